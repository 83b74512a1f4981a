package com.radhaz.web.editor;

import com.radhaz.core.analysis.Analysis;
import com.radhaz.core.analysis.Analyzer;
import com.radhaz.core.finding.FindingCode;
import com.radhaz.core.finding.Mitigation;
import com.radhaz.core.input.FieldProblem;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.input.InvalidInputException;
import com.radhaz.core.station.Station;
import com.radhaz.persistence.study.Draft;
import com.radhaz.web.document.Section;
import com.radhaz.web.exhibit.ExposureSections;
import com.radhaz.web.exhibit.FigureSection;
import com.radhaz.web.exhibit.FilingSections;
import com.radhaz.web.form.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the editor shows beside a form, whether or not the form can be saved yet.
 *
 * @param form the form with a note beside each value that was converted or cannot be read
 * @param needs what must be entered or corrected before there are results
 */
public record LiveResults(
    Form form, List<String> needs, @Nullable Analysis analysis, List<Section> sections) {
  public boolean lacksMeasures() {
    return analysis != null
        && analysis.findings().stream()
            .anyMatch(finding -> finding.code() == FindingCode.MITIGATION_MISSING);
  }

  static LiveResults of(Form form) {
    Map<String, String> fields = new HashMap<>(form.values());
    fields
        .keySet()
        .removeIf(name -> !name.startsWith("station.") && !name.startsWith(Draft.MITIGATIONS));
    FieldReader in = new FieldReader(fields);
    Optional<Station> read = in.part("station").attempt(Station::read);
    Set<Mitigation> mitigations = in.choices(Draft.MITIGATIONS, Mitigation.class);
    try {
      in.finish();
    } catch (InvalidInputException e) {
      // A field that is still blank is not yet a mistake.
      List<FieldProblem> typed =
          e.problems().stream().filter(p -> !form.value(p.field()).isBlank()).toList();
      return new LiveResults(
          noted(form, typed, in),
          e.problems().stream().map(FieldProblem::message).toList(),
          null,
          List.of());
    }
    Station station = read.orElseThrow();
    Analysis analysis = Analyzer.analyze(station, mitigations);
    List<Section> sections =
        new ArrayList<>(
            List.of(
                ExposureSections.summary(station, analysis),
                ExposureSections.safeDistances(station, analysis),
                FigureSection.of(station, analysis),
                ExposureSections.clearance(station, analysis)));
    sections.addAll(FilingSections.of(station, analysis));
    return new LiveResults(noted(form, List.of(), in), List.of(), analysis, sections);
  }

  private static Form noted(Form form, List<FieldProblem> problems, FieldReader in) {
    return new Form(
        form.values(),
        form.failed() ? form.problems() : problems,
        in.understood(),
        form.refusal(),
        form.status());
  }
}
