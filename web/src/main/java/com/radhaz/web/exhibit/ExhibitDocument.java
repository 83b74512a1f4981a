package com.radhaz.web.exhibit;

import com.radhaz.core.analysis.Analysis;
import com.radhaz.core.station.Station;
import com.radhaz.persistence.firm.FirmDetails;
import com.radhaz.persistence.study.SignOff;
import com.radhaz.persistence.study.SignatureKind;
import com.radhaz.persistence.study.Snapshot;
import com.radhaz.persistence.study.StudyContent;
import com.radhaz.web.document.Block;
import com.radhaz.web.document.Facts;
import com.radhaz.web.document.Section;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An exhibit as sections of blocks. The revision page and the PDF both render it. */
public record ExhibitDocument(
    StudyContent content, boolean draft, String date, List<Section> sections) {
  /** With no time of issue, the document is a draft. */
  public static ExhibitDocument of(Snapshot snapshot, @Nullable Instant issuedAt) {
    StudyContent content = snapshot.content();
    Station station = content.draft().station();
    Analysis analysis = content.analysis();
    List<Section> sections = new ArrayList<>();
    sections.add(subject(content));
    sections.add(
        new Section(
            "Conclusion", content.conclusion().stream().<Block>map(Block.Paragraph::new).toList()));
    sections.add(ExposureSections.summary(station, analysis));
    sections.add(ExposureSections.safeDistances(station, analysis));
    sections.add(ExposureSections.clearance(station, analysis));
    sections.add(
        Section.of(
            "Mitigation measures",
            content.measures().isEmpty()
                ? new Block.Paragraph("None is chosen yet.")
                : new Block.Bullets(content.measures())));
    sections.add(ParameterSection.of(content.draft()));
    analysis
        .frequencies()
        .forEach(result -> sections.add(CalculationSection.of(station, analysis, result)));
    sections.addAll(FilingSections.of(station, analysis));
    sections.add(signatures(snapshot));
    return new ExhibitDocument(
        content,
        issuedAt == null,
        issuedAt == null ? "DRAFT, not issued" : "Issued " + content.firm().time(issuedAt),
        sections);
  }

  private static Section subject(StudyContent content) {
    String address = content.customer().address();
    return Section.of(
        "Subject",
        new Facts()
            .add(
                "Customer",
                content.customer().name()
                    + (address.isEmpty() ? "" : ", " + address.replace("\n", ", ")))
            .add("Project", content.project().number() + " " + content.project().name())
            .add("Study", content.studyNumber() + ", revision " + content.revision())
            .add("Reason for re-issue", content.reason())
            .add(
                "Method",
                "Prediction for aperture antennas by FCC OET Bulletin 65, edition 97-01 (method"
                    + " version "
                    + content.analysis().methodVersion()
                    + ")")
            .add("Exposure limits", content.draft().station().method().limits().label())
            .toBlock());
  }

  private static Section signatures(Snapshot snapshot) {
    Facts facts = new Facts();
    for (SignatureKind kind : SignatureKind.values()) {
      facts.add(
          kind.label(),
          snapshot.signatures().stream()
              .filter(s -> s.kind() == kind)
              .findFirst()
              .map(s -> signed(s, snapshot.content().firm()))
              .orElse("Not yet signed"));
    }
    return Section.of(
        "Signatures", facts.add("Signed content, SHA-256", snapshot.contentHash()).toBlock());
  }

  private static String signed(SignOff signature, FirmDetails firm) {
    return Stream.of(
            signature.name(),
            signature.title(),
            firm.time(signature.at()),
            signature.ownWork() ? "self-approval by an author" : "")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
