package com.radhaz.web.importing;

import com.radhaz.core.catalog.CatalogGain;
import com.radhaz.core.input.InvalidInputException;
import com.radhaz.core.station.Antenna;
import com.radhaz.persistence.catalog.AntennaDetails;
import com.radhaz.persistence.catalog.Catalog;
import com.radhaz.persistence.register.Names;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.Stored;
import com.radhaz.persistence.study.Draft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Ties a station's Manufacturer and Model to the catalog, which gives what the row leaves out. */
final class CatalogLink {
  static final List<Column> NAME = List.of(AntennaSheet.MANUFACTURER, AntennaSheet.MODEL);

  private static final String ANTENNA = "station.antenna.";

  private final Catalog catalog;
  private final Map<Long, AntennaDetails> byId = new HashMap<>();
  private Map<String, List<Stored<AntennaDetails>>> byName = Map.of();

  CatalogLink(Catalog catalog) {
    this.catalog = catalog;
  }

  void lookUp(Mapping mapping) {
    byName = catalog.named(mapping.keys(NAME));
  }

  /** Adds the name of the draft's catalog entry to its fields. */
  void name(Draft draft, Map<String, String> fields) {
    Long id = draft.catalogAntennaId();
    if (id != null) {
      AntennaDetails entry = byId.computeIfAbsent(id, key -> catalog.get(key).details());
      fields.put(AntennaSheet.MANUFACTURER.path(), entry.manufacturer());
      fields.put(AntennaSheet.MODEL.path(), entry.model());
    }
  }

  /** A row with no diameter takes the entry's aperture. Gives a note for each interpolated gain. */
  List<String> complete(Map<String, String> given) {
    if (!given.containsKey(AntennaSheet.MODEL.path())) {
      return List.of();
    }
    List<String> name = NAME.stream().map(column -> column.in(given, 0)).toList();
    String spelled = String.join(" ", name).strip();
    Optional<Stored<AntennaDetails>> found =
        byName.getOrDefault(Names.key(name), List.of()).stream().findFirst();
    given.put(Draft.CATALOG_ANTENNA, found.map(entry -> Long.toString(entry.id())).orElse(""));
    if (spelled.isEmpty()) {
      return List.of();
    }
    given.putIfAbsent(
        Draft.ANTENNA_NAME.name(), found.map(entry -> entry.details().name()).orElse(spelled));
    boolean ownSize = !StationColumns.DIAMETER.in(given, 0).isEmpty();
    if (!ownSize && found.filter(entry -> !entry.details().archived()).isEmpty()) {
      throw new InvalidInputException(
          AntennaSheet.MODEL.path(),
          "The catalog has no active antenna of this manufacturer and model. Import it first, or"
              + " give its figures.");
    }
    if (found.isEmpty()) {
      return List.of();
    }
    AntennaDetails entry = found.get().details();
    if (!ownSize) {
      // How many stand side by side is the site's business.
      Json.fields(Json.tree(entry.aperture()).without(Antenna.COUNT.name()))
          .forEach(
              (field, value) ->
                  given.merge(
                      ANTENNA + field, value, (own, listed) -> own.isEmpty() ? listed : own));
      if (StationColumns.FREQUENCY.items(given) == 0 && StationColumns.GAIN.items(given) == 0) {
        given.putAll(
            Json.fields(Json.tree(Map.of("station", Map.of("frequencies", entry.gains())))));
      }
    }
    return ownSize && !given.getOrDefault(ANTENNA + Antenna.EFFICIENCY.name(), "").isEmpty()
        ? List.of()
        : fillGains(given, entry);
  }

  private static List<String> fillGains(Map<String, String> given, AntennaDetails entry) {
    List<String> notes = new ArrayList<>();
    int count = StationColumns.FREQUENCY.items(given);
    for (int i = 0; i < count; i++) {
      String frequency = StationColumns.FREQUENCY.in(given, i);
      String path = StationColumns.GAIN.at(i);
      if (frequency.isEmpty()
          || frequency.equals(CellReader.UNREADABLE)
          || !given.getOrDefault(path, "").isEmpty()) {
        continue;
      }
      double ghz = Double.parseDouble(frequency);
      CatalogGain gain =
          CatalogGain.at(ghz, entry.gains())
              .orElseThrow(
                  () -> new InvalidInputException(path, CatalogGain.question(ghz, entry.gains())));
      given.put(path, Double.toString(gain.gainDbi()));
      if (gain.interpolated()) {
        notes.add(gain.sentence());
      }
    }
    return notes;
  }
}
