package com.radhaz.web.exhibit;

import com.radhaz.core.analysis.Analysis;
import com.radhaz.core.input.FieldProblem;
import com.radhaz.core.station.Station;
import com.radhaz.persistence.study.Layout;
import com.radhaz.persistence.study.Snapshot;
import com.radhaz.persistence.study.StudyContent;
import com.radhaz.web.document.Block;
import com.radhaz.web.document.Section;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An exhibit as sections of blocks. The revision page, the PDF and the Word file all render it.
 *
 * @param logo a PNG in Base64, or empty
 * @param stamp the study, revision and date that every page carries
 */
public record ExhibitDocument(
    StudyContent content, String logo, boolean draft, String stamp, List<Section> sections) {
  /** With no time of issue, the document is a draft. */
  public static ExhibitDocument of(Snapshot snapshot, @Nullable Instant issuedAt) {
    StudyContent content = snapshot.content();
    List<Section> sections =
        content.draft().exhibit().layout() == Layout.FULL
            ? full(snapshot, issuedAt)
            : brief(snapshot, issuedAt);
    List<FieldProblem> missing = content.appendices().problems();
    if (!missing.isEmpty()) {
      sections.add(
          new Section(
              "Missing from this draft", paragraphs(missing.stream().map(FieldProblem::message))));
    }
    sections.addAll(FilingSections.attachments(content.draft(), content.analysis()));
    String date =
        issuedAt == null
            ? "Draft of " + content.firm().time(Instant.now())
            : "Issued " + content.firm().time(issuedAt);
    return new ExhibitDocument(
        content,
        snapshot.logo(),
        issuedAt == null,
        content.studyNumber() + " revision " + content.revision() + " · " + date,
        sections);
  }

  public String heading() {
    return "Exhibit " + content.draft().exhibit().letter() + ": Radiation hazard study";
  }

  public boolean hasCover() {
    return content.draft().exhibit().layout() == Layout.FULL;
  }

  private static List<Section> full(Snapshot snapshot, @Nullable Instant issuedAt) {
    StudyContent content = snapshot.content();
    Station station = content.draft().station();
    List<Block> summary = paragraphs(content.conclusion().stream());
    summary.addAll(ExposureSections.summary(station, content.analysis()).blocks());
    summary.addAll(ExposureSections.safeDistances(station, content.analysis()).blocks());
    if (content.exhibitVersion() > 0) {
      // The conclusion has just said it.
      summary.remove(ExposureSections.FEED_SPACE);
    }
    List<Section> body = new ArrayList<>(List.of(new Section("Summary", summary).onNewPage()));
    body.addAll(workings(content));
    body.addAll(ending(snapshot, issuedAt));
    body.add(RecordSections.references(station));
    List<Section> sections = numbered(content, body);
    sections.addAll(appendices(computed(content)));
    return sections;
  }

  private static List<Section> brief(Snapshot snapshot, @Nullable Instant issuedAt) {
    StudyContent content = snapshot.content();
    Station station = content.draft().station();
    List<Section> body =
        new ArrayList<>(
            List.of(
                ExposureSections.summary(station, content.analysis()),
                ExposureSections.safeDistances(station, content.analysis())));
    body.addAll(ending(snapshot, issuedAt));
    List<Section> sections = numbered(content, body);
    List<Section> appendices = workings(content);
    appendices.addAll(computed(content));
    sections.addAll(appendices(appendices));
    return sections;
  }

  private static List<Section> computed(StudyContent content) {
    return Stream.concat(
            Stream.ofNullable(content.appendices().diffraction())
                .map(
                    check ->
                        DiffractionSection.of(
                            check, content.draft().station(), content.analysis())),
            Stream.ofNullable(content.appendices().site()).map(SiteSections::forExhibit))
        .map(Section::onNewPage)
        .toList();
  }

  private static List<Section> appendices(List<Section> sections) {
    return IntStream.range(0, sections.size())
        .mapToObj(i -> sections.get(i).prefixed("Appendix " + (i + 1) + ". "))
        .toList();
  }

  private static List<Section> workings(StudyContent content) {
    Station station = content.draft().station();
    Analysis analysis = content.analysis();
    Section parameters = ParameterSection.of(content.draft());
    List<Block> noted = new ArrayList<>(parameters.blocks());
    noted.addAll(paragraphs(content.interpolations().stream()));
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section(parameters.title(), noted).onNewPage(),
                CalculationSection.of(station, analysis),
                ExposureSections.clearance(station, analysis, content.exhibitVersion())));
    sections.addAll(FilingSections.pointingAndLicensing(station, analysis));
    sections.add(FigureSection.of(station, analysis));
    return sections;
  }

  private static List<Section> ending(Snapshot snapshot, @Nullable Instant issuedAt) {
    StudyContent content = snapshot.content();
    return Stream.of(
            new Section(
                "Conclusion",
                paragraphs(
                    Stream.concat(content.conclusion().stream(), content.closing().lines()))),
            Section.of(
                "Mitigation measures",
                content.measures().isEmpty()
                    ? new Block.Paragraph("None is chosen yet.")
                    : new Block.Bullets(content.measures())),
            new Section("Licensee’s undertaking", paragraphs(content.undertaking().lines())),
            new Section("Notes", paragraphs(content.draft().exhibit().notes().lines())),
            RecordSections.certification(snapshot),
            RecordSections.revisions(content, issuedAt))
        .filter(section -> !section.blocks().isEmpty())
        .toList();
  }

  private static List<Section> numbered(StudyContent content, List<Section> body) {
    List<Section> sections = new ArrayList<>(List.of(RecordSections.subject(content)));
    for (Section section : body) {
      sections.add(section.prefixed(sections.size() + ". "));
    }
    return sections;
  }

  private static List<Block> paragraphs(Stream<String> texts) {
    return texts
        .filter(text -> !text.isBlank())
        .map(Block.Paragraph::new)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
