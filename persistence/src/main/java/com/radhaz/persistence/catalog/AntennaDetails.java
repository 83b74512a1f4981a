package com.radhaz.persistence.catalog;

import com.radhaz.core.finding.AntennaFindings;
import com.radhaz.core.input.Checks;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.input.TextField;
import com.radhaz.core.station.Antenna;
import com.radhaz.core.station.Frequency;
import com.radhaz.core.station.Station;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A catalog entry. A study takes a copy of its figures, so correcting it changes no study. */
public record AntennaDetails(
    String manufacturer, String model, Antenna aperture, List<Frequency> gains, boolean archived) {
  public static final TextField MANUFACTURER = TextField.line("manufacturer", "Manufacturer", 140);
  public static final TextField MODEL = TextField.line("model", "Model", 140);

  public AntennaDetails {
    gains = List.copyOf(gains);
    Checks checks =
        new Checks()
            .required(MANUFACTURER, manufacturer)
            .required(MODEL, model)
            .atMost("gains", gains, Station.MOST_FREQUENCIES);
    Set<Double> listed = new HashSet<>();
    for (int i = 0; i < gains.size(); i++) {
      Frequency row = gains.get(i);
      String path = "gains[" + i + "].";
      checks
          .refuseIf(row.gainDbi() == null, path + Frequency.GAIN.name(), "Gain is required.")
          .refuseIf(
              !listed.add(row.frequencyGHz()),
              path + Frequency.FREQUENCY.name(),
              "This frequency is listed twice.");
      AntennaFindings.impossibleGain(aperture, row)
          .ifPresent(why -> checks.refuseIf(true, path + Frequency.GAIN.name(), why));
    }
    checks.done();
  }

  public static AntennaDetails read(FieldReader in) {
    String manufacturer = in.requiredText(MANUFACTURER);
    String model = in.requiredText(MODEL);
    Optional<Antenna> aperture = in.attempt(Antenna::read);
    List<Frequency> gains = in.requiredRows("gains", Frequency::read);
    boolean archived = in.flag("archived");
    in.stopIfRefused();
    return new AntennaDetails(manufacturer, model, aperture.orElseThrow(), gains, archived);
  }

  public String name() {
    return manufacturer + " " + model;
  }
}
