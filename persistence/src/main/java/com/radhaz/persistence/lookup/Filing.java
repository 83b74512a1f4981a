package com.radhaz.persistence.lookup;

import com.radhaz.core.input.FieldReader;
import com.radhaz.core.input.TextField;
import com.radhaz.persistence.store.DateField;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where and when a study was filed with the FCC. Any part may be unknown. */
public record Filing(String callSign, String fileNumber, @Nullable LocalDate filedOn) {
  public static final Filing NONE = new Filing("", "", null);
  public static final TextField CALL_SIGN = TextField.line("callSign", "Call sign", 40);
  public static final TextField FILE_NUMBER = TextField.line("fileNumber", "FCC file number", 60);
  public static final DateField FILED_ON = new DateField("filedOn", "Filed on");

  public static Filing read(FieldReader in) {
    return new Filing(
        in.text(CALL_SIGN).toUpperCase(Locale.ROOT),
        in.text(FILE_NUMBER).toUpperCase(Locale.ROOT),
        FILED_ON.read(in));
  }

  /** What is known of it, in one line. */
  public String summary() {
    return Stream.of(callSign, fileNumber, Objects.toString(filedOn, ""))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
