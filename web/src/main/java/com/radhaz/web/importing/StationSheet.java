package com.radhaz.web.importing;

import static java.util.Objects.requireNonNullElse;

import com.radhaz.core.analysis.Analyzer;
import com.radhaz.core.input.FieldProblem;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.input.InvalidInputException;
import com.radhaz.core.input.Unit;
import com.radhaz.core.station.Station;
import com.radhaz.persistence.catalog.Catalog;
import com.radhaz.persistence.customer.ProjectDetails;
import com.radhaz.persistence.customer.Projects;
import com.radhaz.persistence.register.Names;
import com.radhaz.persistence.register.Proposal;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.store.Slice;
import com.radhaz.persistence.store.Stored;
import com.radhaz.persistence.study.Draft;
import com.radhaz.persistence.study.State;
import com.radhaz.persistence.study.StoredDraft;
import com.radhaz.persistence.study.StoredDrafts;
import com.radhaz.persistence.study.StudyContent;
import com.radhaz.persistence.study.StudyFilter;
import com.radhaz.persistence.study.StudyLists;
import com.radhaz.persistence.study.StudyRow;
import com.radhaz.web.access.Visit;
import com.radhaz.web.editor.DraftInputs;
import com.radhaz.web.sheet.SheetLimits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Studies as a sheet of stations. Further rows of a title give further frequencies and emissions.
 */
final class StationSheet implements SheetKind<StoredDraft> {
  static final String PROJECT = "projectId";

  /** Each is an edit in the workflow, and other writers wait for the last. */
  static final int MOST_STUDIES = 5000;

  private static final List<Column> PLACE = List.of(ProjectSheet.CUSTOMER, ProjectSheet.NUMBER);
  private static final List<Column> PLACED =
      Stream.concat(PLACE.stream(), StationColumns.ALL.stream()).toList();

  private final StoredDrafts drafts;
  private final StudyLists lists;
  private final Projects projects;
  private final CatalogLink catalog;
  private final @Nullable Long projectId;
  private final Set<Long> activeProjects = new HashSet<>();
  private Map<String, List<Stored<ProjectDetails>>> named = Map.of();

  /** With no project, each row names its own. */
  StationSheet(
      StoredDrafts drafts,
      StudyLists lists,
      Projects projects,
      Catalog catalog,
      @Nullable Long projectId) {
    this.drafts = drafts;
    this.lists = lists;
    this.projects = projects;
    this.catalog = new CatalogLink(catalog);
    this.projectId = projectId;
  }

  @Override
  public String name() {
    return "stations";
  }

  @Override
  public List<Column> columns() {
    return projectId == null ? PLACED : StationColumns.ALL;
  }

  @Override
  public List<Map<String, Object>> examples() {
    Map<String, Object> row =
        new HashMap<>(
            Map.of(
                "Title",
                "Example terminal 1",
                "Diameter (m)",
                1.2,
                "Frequency (GHz)",
                14.25,
                "Gain (dBi)",
                43.2,
                "Amplifier power (W)",
                4,
                "Line loss (dB)",
                0.5,
                "Latitude (°)",
                35,
                "Longitude (°)",
                -97,
                "Satellite longitudes (°)",
                "101W",
                "Bandwidth (MHz)",
                2));
    row.put(
        "Mitigation measures", "warning-signs; elevated-mount; transmitter-off-for-maintenance");
    List.of("Manufacturer", "Model", "Efficiency", "Site name or address", "Mount")
        .forEach(heading -> row.put(heading, ""));
    return List.of(row);
  }

  @Override
  public List<Stored<StoredDraft>> all(Visit visit) {
    StudyFilter filter = visit.readQuery(StudyFilter::read);
    // Filters can list several revisions of a study. Its latest is the one that an import meets.
    Set<Long> seen = new HashSet<>();
    List<Stored<StoredDraft>> all = new ArrayList<>();
    for (int page = 1; ; page++) {
      Slice<StudyRow> slice = lists.search(filter, page);
      all.addAll(
          drafts.latest(slice.items().stream().map(StudyRow::id).filter(seen::add).toList()));
      if (!slice.hasNext()) {
        return all;
      }
    }
  }

  @Override
  public Map<String, List<Stored<StoredDraft>>> find(Set<String> keys, Mapping mapping) {
    if (projectId == null) {
      named = projects.named(mapping.keys(PLACE));
    } else {
      projects.requireActive(projectId);
    }
    catalog.lookUp(mapping);
    return drafts.named(projectId, keys);
  }

  @Override
  public List<String> summary(StoredDraft study) {
    Station station = study.draft().station();
    return List.of(
        Unit.METERS.show(station.antenna().diameterM())
            + ", "
            + Unit.WATTS.show(station.transmitter().powerW())
            + " at "
            + station.frequencies().stream()
                .map(each -> Unit.GIGAHERTZ.show(each.frequencyGHz()))
                .collect(Collectors.joining(", ")));
  }

  @Override
  public Map<String, String> fields(StoredDraft study) {
    Map<String, String> fields = DraftInputs.fields(study.draft());
    fields.put(ProjectSheet.CUSTOMER.path(), study.customer());
    fields.put(ProjectSheet.NUMBER.path(), study.projectNumber());
    catalog.name(study.draft(), fields);
    return fields;
  }

  @Override
  public List<String> complete(Map<String, String> given, @Nullable StoredDraft before) {
    return catalog.complete(given, before == null ? null : before.draft().catalogAntennaId());
  }

  @Override
  public StoredDraft read(Map<String, String> fields, @Nullable StoredDraft before) {
    List<String> place =
        PLACE.stream().map(column -> requireNonNullElse(fields.remove(column.path()), "")).toList();
    CatalogLink.NAME.forEach(column -> fields.remove(column.path()));
    Draft draft = FieldReader.read(fields, Draft::read);
    return before == null
        ? new StoredDraft(
            projectId == null ? project(place) : projectId,
            place.get(0),
            place.get(1),
            1,
            State.DRAFT,
            draft)
        : new StoredDraft(
            before.projectId(),
            before.customer(),
            before.projectNumber(),
            before.revision(),
            before.state(),
            draft);
  }

  @Override
  public void admit(Proposal<StoredDraft> proposal, int earlier) {
    if (earlier == MOST_STUDIES) {
      throw SheetLimits.exceeded(
          "The file would create or change more than the limit of %,d studies. Split it.",
          MOST_STUDIES);
    }
    Stored<StoredDraft> before = proposal.before();
    if (before != null && before.details().state() != State.DRAFT) {
      throw new InvalidInputException(
          StationColumns.TITLE.path(),
          "The row differs from %s, whose state is %s. Only a draft can change: withdraw or re-issue it first."
              .formatted(StudyContent.numberOf(before.id()), before.details().state().code()));
    }
  }

  @Override
  public Line.Verdicts verdicts(StoredDraft study) {
    return Line.Verdicts.of(Analyzer.analyze(study.draft().station(), study.draft().mitigations()));
  }

  @Override
  public List<Long> save(
      Actor actor, List<Proposal<StoredDraft>> proposals, String reason, IntConsumer progress) {
    return drafts.saveAll(actor, proposals, progress);
  }

  @Override
  public FieldProblem missing(Column column, int headerRow) {
    return PLACE.contains(column)
        ? new FieldProblem(
            PROJECT,
            "Choose the project for these stations, or give the sheet the columns Customer and"
                + " Project number.")
        : SheetKind.super.missing(column, headerRow);
  }

  private long project(List<String> place) {
    List<Stored<ProjectDetails>> found = named.getOrDefault(Names.key(place), List.of());
    if (found.size() != 1) {
      throw new InvalidInputException(
          ProjectSheet.NUMBER.path(),
          found.isEmpty()
              ? "This customer has no such project. Import the projects first, or choose one for"
                  + " all the rows."
              : "Several customers of this name have such a project. Choose one for all the rows.");
    }
    long id = found.get(0).id();
    if (!activeProjects.contains(id) && !projects.isActive(id)) {
      throw new InvalidInputException(
          ProjectSheet.CUSTOMER.path(), "This customer is archived, and takes no new studies.");
    }
    activeProjects.add(id);
    return id;
  }
}
