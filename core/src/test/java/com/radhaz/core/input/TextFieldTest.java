package com.radhaz.core.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TextFieldTest {
  private static final TextField LINE = TextField.line("name", "Name", 5);

  @Test
  void takesTextUpToItsLength() {
    assertThat(LINE.problem("Five.")).isEmpty();
    assertThat(LINE.problem("Sixth."))
        .hasValueSatisfying(why -> assertThat(why).contains("at most 5"));
  }

  @Test
  void onlyParagraphsMayBreakALine() {
    assertThat(TextField.paragraphs("notes", "Notes", 5).problem("a\nb")).isEmpty();
    assertThat(LINE.problem("a\nb")).contains("Name must be a single line.");
  }

  @Test
  void aValueBuiltInCodeIsCheckedToo() {
    assertThatThrownBy(() -> new Checks().text(LINE, "a\0b").done())
        .hasMessageContainingAll("name: ", "control character");
  }
}
