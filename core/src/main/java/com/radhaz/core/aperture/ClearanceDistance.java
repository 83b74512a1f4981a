package com.radhaz.core.aperture;

import com.radhaz.core.station.Antenna;
import com.radhaz.core.station.Clearance;

/** How far in front of the antenna an object must be to stay one diameter below the beam axis. */
public record ClearanceDistance(double elevationDeg, double distanceM) {
  /** {@code max(0, D/sin α + (h − drop − Hc)/tan α)}. */
  public static ClearanceDistance at(double elevationDeg, Antenna antenna, Clearance clearance) {
    double alpha = Math.toRadians(elevationDeg);
    double aboveCenter =
        clearance.objectHeightM()
            - clearance.groundDropM()
            - clearance.centerHeight(antenna).meters();
    double distance = antenna.diameterM() / Math.sin(alpha) + aboveCenter / Math.tan(alpha);
    return new ClearanceDistance(elevationDeg, Math.max(0, distance));
  }
}
