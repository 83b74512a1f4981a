package com.radhaz.web.editor;

import com.radhaz.core.diffraction.DiffractedField;
import com.radhaz.core.quantity.Figures;
import com.radhaz.persistence.store.Stored;
import com.radhaz.persistence.study.ExhibitOptions;
import com.radhaz.persistence.wording.WordingDetails;
import com.radhaz.web.form.Control;
import com.radhaz.web.form.Fieldset;
import com.radhaz.web.form.Option;
import java.util.List;
import java.util.stream.Stream;

/** The editor's inputs for how the exhibit is presented. */
final class ExhibitForm {
  private ExhibitForm() {}

  static Fieldset of(List<Stored<WordingDetails>> library) {
    ExhibitOptions defaults = ExhibitOptions.DEFAULT;
    Stream<Option> sets =
        library.stream().map(set -> new Option(Long.toString(set.id()), set.details().name()));
    String optional = "Type none to leave it out.";
    return Fieldset.of(
            "Exhibit and notes",
            Control.choice("layout", "Layout", defaults.layout()).wide(),
            Control.choice("paper", "Paper", defaults.paper()),
            Control.select(ExhibitOptions.WORDING, "Wording", "To suit the mount", sets),
            Control.text(ExhibitOptions.LETTER).fallback(defaults.letter()),
            Control.text(ExhibitOptions.FORM_312).fallback(defaults.form312Letter()).hint(optional),
            Control.text(ExhibitOptions.ENVIRONMENT)
                .fallback(defaults.environmentLetter())
                .hint(optional),
            Control.text(ExhibitOptions.FAA).fallback(defaults.faaLetter()).hint(optional),
            Control.checkbox(ExhibitOptions.DIFFRACTION, "Add the diffraction cross-check")
                .hint("The true field beside the bulletin’s figures. Save the draft to see it."),
            Control.number(DiffractedField.EDGE_TAPER)
                .fallback(Figures.plain(DiffractedField.DEFAULT_TAPER_DB))
                .hint("For the cross-check; 0 is uniform."),
            Control.checkbox(
                    ExhibitOptions.SITE_MAP, "Add the map of the site that this study stands on")
                .hint("Place the study under Sites first."),
            Control.text(ExhibitOptions.NOTES))
        .in("exhibit")
        .fold();
  }
}
