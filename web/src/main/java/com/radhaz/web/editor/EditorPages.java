package com.radhaz.web.editor;

import com.radhaz.core.finding.Mitigation;
import com.radhaz.core.input.FieldProblem;
import com.radhaz.core.input.FieldReader;
import com.radhaz.persistence.catalog.AntennaDetails;
import com.radhaz.persistence.catalog.Catalog;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.study.Draft;
import com.radhaz.persistence.study.RevisionRef;
import com.radhaz.persistence.study.RevisionView;
import com.radhaz.persistence.study.Revisions;
import com.radhaz.persistence.study.State;
import com.radhaz.persistence.study.StudyContent;
import com.radhaz.persistence.study.Verb;
import com.radhaz.persistence.study.Workflow;
import com.radhaz.persistence.wording.WordingLibrary;
import com.radhaz.web.access.Visit;
import com.radhaz.web.catalog.TypedGains;
import com.radhaz.web.compare.Differences;
import com.radhaz.web.document.Block;
import com.radhaz.web.form.Control;
import com.radhaz.web.form.Fieldset;
import com.radhaz.web.form.Form;
import com.radhaz.web.form.FormPage;
import com.radhaz.web.register.Pickers;
import com.radhaz.web.reply.Pages;
import com.radhaz.web.study.RevisionPages;
import com.radhaz.web.study.StudyRequests;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** The editor: a draft's inputs beside its live results. */
@Path("/")
public class EditorPages {
  private static final String EDIT = "studies/{id}/revisions/{number}/edit";

  @CheckedTemplate(basePath = "")
  static class Templates {
    private Templates() {}

    static native TemplateInstance editor(FormPage page, LiveResults live);

    static native TemplateInstance conflict(
        String address, Block.Grid differences, Map<String, String> mine);

    static native TemplateInstance live(List<Fieldset> fieldsets, LiveResults live);
  }

  @Inject Visit visit;
  @Inject DraftInputs inputs;
  @Inject Workflow workflow;
  @Inject Revisions revisions;
  @Inject Pickers pickers;
  @Inject Catalog catalog;
  @Inject WordingLibrary wording;

  @GET
  @Path("studies/new")
  public Response blank() {
    visit.actor().require(Permission.WRITE);
    return newPage(Form.of(Map.of()));
  }

  @POST
  @Path("studies/new")
  public Response create() {
    return typed()
        .attempt(() -> saved(StudyRequests.create(workflow, visit, entered())), this::newPage);
  }

  @GET
  @Path(EDIT)
  public Response edit(@RestPath long id, @RestPath int number) {
    RevisionView revision = revisions.get(visit.actor(), new RevisionRef(id, number));
    if (!revision.verbs().contains(Verb.EDIT)) {
      return RevisionPages.redirectTo(revision);
    }
    Map<String, String> fields = DraftInputs.fields(revision.content().draft());
    fields.put("version", Long.toString(revision.version()));
    return editPage(revision.ref(), Form.of(fields));
  }

  /** A new study's form, filled in from a revision. */
  @GET
  @Path("studies/{id}/revisions/{number}/copy")
  public Response copy(@RestPath long id, @RestPath int number) {
    visit.actor().require(Permission.WRITE);
    return newPage(
        Form.of(
            DraftInputs.fields(
                revisions.get(visit.actor(), new RevisionRef(id, number)).content().draft())));
  }

  @POST
  @Path(EDIT)
  public Response save(@RestPath long id, @RestPath int number) {
    RevisionRef ref = new RevisionRef(id, number);
    return typed()
        .attempt(
            () -> {
              Draft draft = FieldReader.read(entered(), Draft::read);
              return saved(
                  workflow.edit(
                      visit.actor(), new RevisionRef(id, number, visit.version()), draft));
            },
            form -> {
              RevisionView now = revisions.get(visit.actor(), ref);
              return form.status() == 409 && now.state() == State.DRAFT
                  ? conflictPage(now)
                  : editPage(ref, form);
            });
  }

  /** Both versions, where they differ. Keeping one's own sends it again, based on theirs. */
  private Response conflictPage(RevisionView theirs) {
    Map<String, String> mine = entered();
    Block.Grid differences =
        Differences.between(
            "Input",
            "Saved meanwhile",
            inputs.labelled(theirs.content().draft()),
            "Yours",
            inputs.labelled(FieldReader.read(mine, Draft::read)));
    mine.put("version", Long.toString(theirs.version()));
    return Pages.html(
        409, Templates.conflict(RevisionPages.address(theirs.ref()), differences, mine));
  }

  private static Response saved(RevisionView revision) {
    return Pages.redirect(RevisionPages.address(revision.ref()) + "?saved=1");
  }

  @POST
  @Path("studies/live")
  public Response live() {
    Form form = Form.of(visit.fields());
    return Pages.html(
        200,
        Templates.live(
            Stream.concat(StationForm.common().stream(), StationForm.rare(form).stream()).toList(),
            results(form)));
  }

  /** What is to be saved: what was typed, and the catalog's gain for each that was left blank. */
  private Map<String, String> entered() {
    visit.actor().require(Permission.WRITE);
    return TypedGains.of(Form.of(visit.fields()), catalog)
        .settle(visit.fields("version", Control.FIND));
  }

  private LiveResults results(Form typed) {
    TypedGains gains = TypedGains.of(typed, catalog);
    LiveResults live = LiveResults.of(gains.filledInto(typed));
    Form form = gains.notedOn(typed, live.form());
    return gains.questions().isEmpty()
        ? new LiveResults(form, live.needs(), live.analysis(), live.sections())
        : new LiveResults(
            form, gains.questions().stream().map(FieldProblem::message).toList(), null, List.of());
  }

  /** What was typed, with the chosen catalog antenna's figures if the user has just picked one. */
  private Form typed() {
    Map<String, String> fields = visit.fields();
    String id = visit.field(Draft.CATALOG_ANTENNA);
    if (visit.field(Form.REDRAW).equals("catalog") && id.matches("\\d{1,18}")) {
      AntennaDetails antenna = catalog.get(Long.parseLong(id)).details();
      fields.keySet().removeIf(name -> name.startsWith("station.frequencies["));
      fields.putAll(
          Json.fields(
              Json.tree(
                  Map.of(
                      Draft.ANTENNA_NAME.name(),
                      antenna.name(),
                      "station",
                      Map.of("antenna", antenna.aperture(), "frequencies", antenna.gains())))));
    }
    return Form.of(fields);
  }

  private Response newPage(Form form) {
    Control project =
        pickers.project(form, "Choose a project").hint("Not listed? Add it under Projects first.");
    return page("New study", "/studies/new", Stream.of(project), form);
  }

  private Response editPage(RevisionRef ref, Form form) {
    return page(
        "Edit " + StudyContent.numberOf(ref.studyId()) + " revision " + ref.number(),
        RevisionPages.address(ref) + "/edit",
        Stream.empty(),
        form);
  }

  private Response page(String title, String action, Stream<Control> first, Form form) {
    Stream<Control> naming =
        Stream.of(
            Control.text(Draft.TITLE).wide(),
            pickers.antenna(form),
            Control.text(Draft.ANTENNA_NAME));
    List<Fieldset> fieldsets = new ArrayList<>();
    fieldsets.add(Fieldset.of("Study", Stream.concat(first, naming).toArray(Control[]::new)));
    fieldsets.addAll(StationForm.common());
    fieldsets.add(
        Fieldset.of(
            "Mitigation measures",
            Control.checks(Draft.MITIGATIONS, "", List.of(Mitigation.values()))));
    fieldsets.addAll(StationForm.rare(form));
    fieldsets.add(ExhibitForm.of(wording.all()));
    return Pages.html(
        form.status(),
        Templates.editor(new FormPage(title, "", action, "Save draft", fieldsets), results(form)));
  }
}
