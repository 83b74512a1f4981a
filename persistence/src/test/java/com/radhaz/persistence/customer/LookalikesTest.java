package com.radhaz.persistence.customer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.radhaz.core.input.InvalidInputException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookalikesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Acme LLC | Acme L.L.C. | true",
        "Acme Ltd | Acme Co., Ltd. | true",
        "Acme-Sat | The AcmeSat Company | true",
        "Acme Inc. | ACME  inc. | false",
        "Acme Co 東京 | Acme Co 大阪 | false",
        "Acme | Acme Communications | false",
        "Tex | Texco | false"
      })
  void onlyPunctuationAndLegalFormMakeALookalike(String onFile, String typed, boolean refused) {
    Throwable refusal =
        catchThrowable(() -> new Lookalikes(List.of(onFile)).admit("customer", typed));

    assertThat(refusal instanceof InvalidInputException).isEqualTo(refused);
  }
}
