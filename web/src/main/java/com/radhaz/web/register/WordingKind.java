package com.radhaz.web.register;

import com.radhaz.core.finding.Mitigation;
import com.radhaz.core.input.FieldReader;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.Register;
import com.radhaz.persistence.wording.Placeholder;
import com.radhaz.persistence.wording.WordingDetails;
import com.radhaz.persistence.wording.WordingLibrary;
import com.radhaz.web.form.Control;
import com.radhaz.web.form.Fieldset;
import com.radhaz.web.form.Form;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@Singleton
class WordingKind implements RecordKind<WordingDetails> {
  @Inject WordingLibrary library;

  @Override
  public Naming naming() {
    return new Naming(
        "wording", "Wording", Permission.APPROVE, "", List.of("Name", "Closing paragraph"));
  }

  @Override
  public Register<WordingDetails> register() {
    return library;
  }

  @Override
  public WordingDetails read(FieldReader in) {
    return WordingDetails.read(in);
  }

  @Override
  public List<String> row(WordingDetails wording) {
    return List.of(wording.name(), wording.closing());
  }

  @Override
  public List<Fieldset> fieldsets(Form form) {
    String placeholders =
        Stream.of(Placeholder.values())
            .map(p -> "{" + p.code() + "} is " + p.label())
            .collect(Collectors.joining("; ", "In the texts below, ", "."));
    return List.of(
        Fieldset.of(
            "Wording", Control.text(WordingDetails.NAME).needed().hint(placeholders).wide()),
        Fieldset.of(
            "Mitigation measures",
            Stream.of(Mitigation.values())
                .map(m -> Control.text(WordingDetails.fieldOf(m)).needed())
                .toArray(Control[]::new)),
        Fieldset.of(
            "Conclusion",
            Control.text(WordingDetails.CLOSING)
                .hint("It follows the verdict sentences, which cannot be edited."),
            Control.text(WordingDetails.UNDERTAKING).needed()));
  }
}
