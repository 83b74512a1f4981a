package com.radhaz.web.register;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.radhaz.core.input.FieldReader;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.Register;
import com.radhaz.persistence.store.Stored;
import com.radhaz.web.access.Visit;
import com.radhaz.web.document.Cell;
import com.radhaz.web.form.Control;
import com.radhaz.web.form.Fieldset;
import com.radhaz.web.form.Form;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How one kind of record is read, listed and edited. Pages and the API share it. */
interface RecordKind<T> {
  /** The words for a kind, and who may change it. */
  record Naming(
      String one, String many, Permission writers, String whenEmpty, List<String> columns) {}

  Naming naming();

  Register<T> register();

  T read(FieldReader in);

  /** The texts of a row in the list; the first names the record. */
  List<String> row(T details);

  List<Fieldset> fieldsets(Form form);

  /** The pages that belong with a stored record, as links. */
  default List<Control> related(long id) {
    return List.of();
  }

  /** What the list offers beside adding a record. */
  default List<Cell> links(Visit visit) {
    return List.of();
  }

  /** The page that follows a save. */
  default String after(Stored<T> saved, String list) {
    return list;
  }

  /** The details in the shape that {@link #read} takes. */
  default ObjectNode fields(T details) {
    return Json.tree(requireNonNull(details));
  }

  default ObjectNode json(Stored<T> stored) {
    return fields(stored.details()).put("id", stored.id()).put("version", stored.version());
  }

  /** Creates a record from what was sent, or with an id updates it. */
  default Stored<T> save(Visit visit, @Nullable Long id) {
    visit.actor().require(naming().writers());
    T details =
        FieldReader.read(visit.fields("id", "version", "datasheet", Control.FIND), this::read);
    return id == null
        ? register().create(visit.actor(), details)
        : register().update(visit.actor(), id, visit.version(), details);
  }

  static List<Cell> sheetLinks(String name, Visit visit) {
    List<Cell> links = new ArrayList<>();
    if (visit.mayWrite()) {
      links.add(Cell.link("Import", "/import?kind=" + name));
    }
    links.add(Cell.link("Export CSV", visit.linkTo("/" + name + ".csv")));
    links.add(Cell.link("Export XLSX", visit.linkTo("/" + name + ".xlsx")));
    return links;
  }

  static String status(boolean archived) {
    return archived ? "Archived" : "Active";
  }
}
