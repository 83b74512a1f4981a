package com.radhaz.web.exhibit;

import com.radhaz.core.aperture.Beam;
import com.radhaz.core.input.Unit;
import com.radhaz.core.limits.LimitSet;
import com.radhaz.core.limits.SignCategory;
import com.radhaz.core.limits.Tier;
import com.radhaz.core.pointing.Coordinates;
import com.radhaz.core.quantity.Figures;
import com.radhaz.core.sitemap.Grounds;
import com.radhaz.core.sitemap.PlanView;
import com.radhaz.core.sitemap.RestrictedArea;
import com.radhaz.core.sitemap.SiteAntenna;
import com.radhaz.core.sitemap.SiteMap;
import com.radhaz.persistence.site.SiteReport;
import com.radhaz.persistence.site.SourceRevision;
import com.radhaz.persistence.study.StudyContent;
import com.radhaz.web.document.Block;
import com.radhaz.web.document.Cell;
import com.radhaz.web.document.Section;
import com.radhaz.web.figure.Drawing;
import com.radhaz.web.figure.SitePlots;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A site's map as the exhibit and the site's page both show it. */
public final class SiteSections {
  private final SiteReport report;
  private final SiteMap site;
  private final List<Tier> tiers;
  private final long ownStudyId;
  private int figures;

  private SiteSections(SiteReport report, List<Tier> tiers, long ownStudyId) {
    this.report = report;
    this.tiers = tiers;
    this.ownStudyId = ownStudyId;
    site = report.map();
  }

  /** With the maps colored by one tier. */
  public static List<Section> forPage(SiteReport report, Tier tier) {
    return new SiteSections(report, List.of(tier), 0).parts();
  }

  /**
   * As one section, with maps for both tiers. A revision's side view is through its own antenna.
   */
  static Section forExhibit(SiteReport report) {
    Grounds grounds = report.map().grounds();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Paragraph(
            "This map adds up every antenna of the site “%s”. Its center is at %s %s. It changes no verdict on this station alone."
                .formatted(
                    report.name(),
                    Coordinates.latitude(grounds.latitudeDeg()),
                    Coordinates.longitude(grounds.longitudeDeg()))));
    long own = report.sources().get(report.map().side().antenna()).studyId();
    for (Section part : new SiteSections(report, List.of(Tier.values()), own).parts()) {
      blocks.add(new Block.Heading(part.title()));
      blocks.addAll(part.blocks());
    }
    return new Section("Site map", blocks);
  }

  /** A revision's antennas and points by label, so that two revisions can be compared. */
  public static Map<String, String> inputs(@Nullable SiteReport report) {
    Map<String, String> texts = new LinkedHashMap<>();
    if (report != null) {
      for (int i = 0; i < report.sources().size(); i++) {
        SiteAntenna antenna = report.map().antennas().get(i);
        texts.merge(
            "On the site: " + StudyContent.numberOf(report.sources().get(i).studyId()),
            String.join(
                "; ", figures(antenna), antenna.center().describe(), antenna.pointing().describe()),
            (first, next) -> first + "\n" + next);
      }
      report
          .map()
          .points()
          .forEach(
              each ->
                  texts.merge(
                      "On the site: " + each.point().name(),
                      each.point().position().describe(),
                      (first, next) -> first + "\n" + next));
    }
    return texts;
  }

  private List<Section> parts() {
    List<Section> parts = new ArrayList<>();
    for (int i = 0; i < site.plans().size(); i++) {
      parts.add(plan(site.plans().get(i), i > 0));
    }
    parts.add(side());
    if (!site.points().isEmpty()) {
      parts.add(SitePoints.of(site));
    }
    parts.add(antennas());
    parts.add(assumptions());
    return parts;
  }

  private Section plan(PlanView plan, boolean roof) {
    String height = Unit.METERS.show(plan.heightM());
    List<Block> blocks = new ArrayList<>();
    if (plan.areas().isEmpty()) {
      blocks.add(new Block.Paragraph("At this height, the whole map is within both limits."));
    } else {
      blocks.add(
          new Block.Grid(
              List.of(
                  "Restricted area",
                  "East to west",
                  "North to south",
                  "Area",
                  "Highest, of the limit",
                  "Sign"),
              IntStream.range(0, plan.areas().size())
                  .mapToObj(i -> area(i, plan.areas().get(i)))
                  .toList()));
    }
    if (plan.areas().stream().anyMatch(RestrictedArea::offMap)) {
      blocks.add(
          new Block.Notice(
              "A restricted area reaches the edge of the map, and so is larger than shown. Widen"
                  + " the map."));
    }
    double floor = plan.heightM() - site.grounds().planHeightM();
    String lower =
        IntStream.range(0, site.antennas().size())
            .filter(i -> beneath(site.antennas().get(i), floor, plan.heightM()))
            .mapToObj(i -> Integer.toString(i + 1))
            .collect(Collectors.joining(", "));
    if (!lower.isEmpty()) {
      blocks.add(
          new Block.Notice(
              "This plan passes above antenna"
                  + (lower.contains(",") ? "s " : " ")
                  + lower
                  + ". Nearer the floor, the restricted area may be larger: draw a lower plan"
                  + " too."));
    }
    for (Tier tier : tiers) {
      blocks.add(figure("Plan at " + height, tier, SitePlots.plan(site, plan, tier)));
    }
    return new Section(
        "Plan at "
            + height
            + (roof
                ? ": " + Unit.METERS.show(site.grounds().planHeightM()) + " above the roof"
                : " above the ground"),
        blocks);
  }

  private static boolean beneath(SiteAntenna antenna, double floor, double plan) {
    return antenna.center().heightM() >= floor
        && antenna.center().heightM() + antenna.antenna().diameterM() / 2 < plan;
  }

  private static List<Cell> area(int index, RestrictedArea area) {
    return List.of(
        Cell.of(
            "%s: %s east, %s north"
                .formatted(
                    SitePlots.areaName(index),
                    span(area.bounds().left(), area.bounds().right()),
                    span(area.bounds().bottom(), area.bounds().top()))),
        Cell.of(Figures.distanceUp(area.bounds().width())),
        Cell.of(Figures.distanceUp(area.bounds().height())),
        Cell.figure(Figures.up(area.areaM2()) + " m²"),
        Cell.of(
            SitePoints.percent(area.highest().publicTier())
                + " public, "
                + SitePoints.percent(area.highest().occupational())
                + " occupational"),
        Cell.of(area.sign().label() + ", " + area.sign().signalWord()));
  }

  /** Rounded outward, since a fence may be staked out by it. */
  private static String span(double from, double to) {
    return Figures.fixed(from, 1, RoundingMode.FLOOR)
        + " to "
        + Figures.fixed(to, 1, RoundingMode.CEILING)
        + " m";
  }

  private Section side() {
    List<Block> blocks = new ArrayList<>();
    for (Tier tier : tiers) {
      blocks.add(
          figure(
              "The upright plane through the lowest beam of antenna " + (site.side().antenna() + 1),
              tier,
              SitePlots.side(site, tier)));
    }
    return new Section("Side view", blocks);
  }

  private Block figure(String what, Tier tier, Drawing drawing) {
    figures++;
    return new Block.Figure(
        "Figure S%d. %s, colored by the summed percentage of the %s limit."
            .formatted(figures, what, tier.code()),
        drawing);
  }

  private Section antennas() {
    return Section.of(
        "Antennas",
        new Block.Grid(
            List.of("Antenna", "Figures", "Center", "Pointing", "Feed"),
            IntStream.range(0, site.antennas().size()).mapToObj(this::antenna).toList()),
        new Block.Paragraph("Each feed is a hazard of its own, whatever the map shows around it."));
  }

  private List<Cell> antenna(int index) {
    SiteAntenna antenna = site.antennas().get(index);
    SourceRevision source = report.sources().get(index);
    String study = StudyContent.numberOf(source.studyId()) + " rev. " + source.revision();
    String name =
        "%d. %s (%s, %s)"
            .formatted(
                index + 1,
                antenna.name(),
                study,
                source.studyId() == ownStudyId
                    ? "this study"
                    : source.state().label().toLowerCase(Locale.ROOT));
    Double feed = site.feeds().get(index).mwPerCm2();
    SignCategory sign = site.feeds().get(index).sign();
    return List.of(
        ownStudyId == 0
            ? Cell.link(name, "/studies/" + source.studyId() + "/revisions/" + source.revision())
            : Cell.of(name),
        Cell.of(figures(antenna)),
        Cell.of(antenna.center().describe()),
        Cell.of(antenna.pointing().describe()),
        Cell.of(
            feed == null || sign == null
                ? "Taken to exceed both limits"
                : Figures.up(feed) + " mW/cm², " + sign.signalWord()));
  }

  private static String figures(SiteAntenna antenna) {
    Beam beam = antenna.beams().get(0);
    return antenna.beams().stream()
        .map(
            each ->
                Figures.fixed(each.gain().dbi(), 1)
                    + " dBi at "
                    + Unit.GIGAHERTZ.show(each.frequency().frequencyGHz()))
        .collect(
            Collectors.joining(
                ", ",
                Unit.METERS.show(antenna.antenna().diameterM())
                    + ", "
                    + Figures.significant(beam.powerInBeam().watts())
                    + " W in the beam, ",
                antenna.limits() == LimitSet.FCC ? "" : "; limits of " + antenna.limits().label()));
  }

  private Section assumptions() {
    String step = Figures.significant(site.grounds().sizeM() / (PlanView.GRID - 1));
    return Section.of(
        "Assumptions",
        new Block.Bullets(
            List.of(
                "Within one diameter of its axis, an antenna gives the on-axis density of Bulletin"
                    + " 65, and at least 4P/A up to one diameter in front. Beside and behind it, up"
                    + " to one diameter away, it gives P/A.",
                "Elsewhere it gives a hundredth of the on-axis density, and in the far field it"
                    + " follows the envelope of 47 CFR 25.209.",
                "All antennas transmit at once, each at its worst frequency and, for each point,"
                    + " toward its worst satellite or part of its arc. They add as fractions of"
                    + " their own limits, and a point complies up to 100%.",
                "The grid step is "
                    + step
                    + " m. Each node takes the highest value around it, so that no beam is missed;"
                    + " a boundary errs outward, by about two steps.",
                "The ground is level. Walls and roofs neither shield nor reflect.")));
  }
}
