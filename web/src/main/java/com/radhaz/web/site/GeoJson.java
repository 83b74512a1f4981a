package com.radhaz.web.site;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.radhaz.persistence.store.Json;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Features as RFC 7946 has them. Its heights are above the ellipsoid, so ours are a property. */
final class GeoJson {
  private GeoJson() {}

  static byte[] write(String name, List<MapFeature> features) {
    ObjectNode collection = Json.tree(Map.of("type", "FeatureCollection")).put("name", name);
    var list = collection.putArray("features");
    for (MapFeature each : features) {
      ObjectNode feature = list.addObject().put("type", "Feature");
      feature
          .putObject("properties")
          .put("name", each.name())
          .put("kind", each.style())
          .put("heightM", each.heightM())
          .setAll(Json.tree(each.facts()));
      var rings =
          each.rings().stream()
              .map(
                  ring ->
                      ring.stream()
                          .map(vertex -> List.of(vertex.longitude(), vertex.latitude()))
                          .toList())
              .toList();
      feature
          .putObject("geometry")
          .put("type", each.isPoint() ? "Point" : "Polygon")
          .putPOJO("coordinates", each.isPoint() ? rings.get(0).get(0) : rings);
    }
    return Json.write(collection).getBytes(StandardCharsets.UTF_8);
  }
}
