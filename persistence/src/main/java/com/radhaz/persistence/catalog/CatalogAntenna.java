package com.radhaz.persistence.catalog;

import com.radhaz.core.station.Antenna;
import com.radhaz.core.station.Frequency;
import com.radhaz.persistence.register.Described;
import com.radhaz.persistence.store.FileRef;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.Stored;
import com.radhaz.persistence.store.Versioned;
import jakarta.persistence.Entity;
import java.util.List;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

@Entity
class CatalogAntenna extends Versioned implements Described<AntennaDetails> {
  private String manufacturer;
  private String model;

  @ColumnTransformer(write = "?::jsonb")
  private String aperture;

  @ColumnTransformer(write = "?::jsonb")
  private String gains;

  private boolean archived;
  private String source;

  @ColumnTransformer(write = "?::jsonb")
  private @Nullable String datasheet;

  CatalogAntenna() {}

  @Override
  public void describe(AntennaDetails details) {
    manufacturer = details.manufacturer();
    model = details.model();
    aperture = Json.write(details.aperture());
    gains = Json.write(details.gains());
    archived = details.archived();
    source = details.source();
    FileRef file = details.datasheet();
    datasheet = file == null ? null : Json.write(file);
  }

  @Override
  public Stored<AntennaDetails> stored() {
    return with(
        new AntennaDetails(
            manufacturer,
            model,
            Json.read(aperture, Antenna.class),
            List.of(Json.read(gains, Frequency[].class)),
            archived,
            source,
            datasheet == null ? null : Json.read(datasheet, FileRef.class)));
  }
}
