package com.radhaz.persistence.study;

import static java.util.Objects.requireNonNullElse;

import com.radhaz.core.diffraction.DiffractedField;
import com.radhaz.core.input.Checks;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.input.TextField;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a revision is presented. Each attachment has its exhibit letter, or {@link #OMITTED}.
 *
 * @param wordingId the set from the wording library; left out, the one that suits the mount
 * @param diffraction whether the diffraction cross-check is an appendix
 * @param siteMap whether the map of the study's site is an appendix
 */
public record ExhibitOptions(
    Layout layout,
    Paper paper,
    @Nullable Long wordingId,
    String letter,
    String form312Letter,
    String environmentLetter,
    String faaLetter,
    String notes,
    boolean diffraction,
    @Nullable Double edgeTaperDb,
    boolean siteMap) {

  public static final String OMITTED = "NONE";
  public static final String WORDING = "wordingId";
  public static final String DIFFRACTION = "diffraction";
  public static final String SITE_MAP = "siteMap";
  public static final TextField LETTER = TextField.line("letter", "Letter of the study", 4);
  public static final TextField FORM_312 =
      TextField.line("form312Letter", "Letter of the Form 312 worksheet", 4);
  public static final TextField ENVIRONMENT =
      TextField.line("environmentLetter", "Letter of the environmental statement", 4);
  public static final TextField FAA = TextField.line("faaLetter", "Letter of the FAA statement", 4);
  public static final TextField NOTES = TextField.paragraphs("notes", "Engineer’s notes", 10_000);
  public static final ExhibitOptions DEFAULT = read(new FieldReader(Map.of()));

  public ExhibitOptions {
    Checks checks =
        new Checks()
            .text(NOTES, notes)
            .range(DiffractedField.EDGE_TAPER, edgeTaperDb)
            .refuseIf(
                letter.equals(OMITTED), LETTER.name(), "The study itself cannot be left out.");
    List<TextField> fields = List.of(LETTER, FORM_312, ENVIRONMENT, FAA);
    List<String> letters = List.of(letter, form312Letter, environmentLetter, faaLetter);
    for (int i = 0; i < letters.size(); i++) {
      String each = letters.get(i);
      checks
          .refuseIf(
              !each.matches("[A-Z0-9-]{1,4}"),
              fields.get(i).name(),
              fields.get(i).label() + " must be like B or C-1, or none.")
          .refuseIf(
              !each.equals(OMITTED) && letters.indexOf(each) < i,
              fields.get(i).name(),
              "Two exhibits have the letter " + each + "; change one.");
    }
    checks.done();
  }

  /** With no computed appendix. */
  public ExhibitOptions(
      Layout layout,
      Paper paper,
      @Nullable Long wordingId,
      String letter,
      String form312Letter,
      String environmentLetter,
      String faaLetter,
      String notes) {
    this(
        layout,
        paper,
        wordingId,
        letter,
        form312Letter,
        environmentLetter,
        faaLetter,
        notes,
        false,
        null,
        false);
  }

  public double edgeTaperOrDefault() {
    return requireNonNullElse(edgeTaperDb, DiffractedField.DEFAULT_TAPER_DB);
  }

  static ExhibitOptions read(FieldReader in) {
    return new ExhibitOptions(
        in.choice("layout", Layout.FULL),
        in.choice("paper", Paper.LETTER),
        in.optionalId(WORDING, "Wording"),
        letter(in, LETTER, "A"),
        letter(in, FORM_312, "B"),
        letter(in, ENVIRONMENT, "C"),
        letter(in, FAA, "D"),
        in.text(NOTES),
        in.flag(DIFFRACTION),
        in.optionalNumber(DiffractedField.EDGE_TAPER),
        in.flag(SITE_MAP));
  }

  private static String letter(FieldReader in, TextField field, String fallback) {
    String typed = in.text(field).toUpperCase(Locale.ROOT);
    return typed.isEmpty() ? fallback : typed;
  }
}
