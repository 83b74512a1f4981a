package com.radhaz.web.register;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.input.Unit;
import com.radhaz.persistence.catalog.AntennaDetails;
import com.radhaz.persistence.catalog.Catalog;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.Register;
import com.radhaz.web.editor.StationForm;
import com.radhaz.web.form.Control;
import com.radhaz.web.form.Fieldset;
import com.radhaz.web.form.Form;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;

@Singleton
class AntennaKind implements RecordKind<AntennaDetails> {
  @Inject Catalog catalog;

  @Override
  public Naming naming() {
    return new Naming(
        "antenna",
        "Antennas",
        Permission.WRITE,
        "Add an antenna from its datasheet once, and pick it in any study.",
        List.of("Antenna", "Diameter", "Gain", "Status"));
  }

  @Override
  public Register<AntennaDetails> register() {
    return catalog;
  }

  @Override
  public AntennaDetails read(FieldReader in) {
    return AntennaDetails.read(in);
  }

  @Override
  public ObjectNode fields(AntennaDetails antenna) {
    ObjectNode fields = Json.tree(antenna);
    fields.remove("aperture");
    return fields.setAll(Json.tree(antenna.aperture()));
  }

  @Override
  public List<String> row(AntennaDetails antenna) {
    String gains =
        antenna.gains().stream()
            .map(
                row ->
                    Unit.DBI.show(requireNonNull(row.gainDbi()))
                        + " at "
                        + Unit.GIGAHERTZ.show(row.frequencyGHz()))
            .collect(Collectors.joining(", "));
    return List.of(
        antenna.name(),
        Unit.METERS.show(antenna.aperture().diameterM()),
        gains,
        RecordKind.status(antenna.archived()));
  }

  @Override
  public List<Fieldset> fieldsets(Form form) {
    return List.of(
        Fieldset.of(
            "Antenna",
            Control.text(AntennaDetails.MANUFACTURER),
            Control.text(AntennaDetails.MODEL),
            StationForm.DIAMETER,
            StationForm.EFFICIENCY,
            Control.checkbox("archived", "Archived: not offered for new studies")),
        Fieldset.rows(
            "Gain per frequency", form, "gains", 0, StationForm.FREQUENCY, StationForm.GAIN),
        StationForm.antennaDetails());
  }
}
