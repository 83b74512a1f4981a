package com.radhaz.core.pointing;

import static java.util.Objects.requireNonNullElse;

import com.radhaz.core.station.Site;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a geostationary satellite is seen from a site: azimuth from true north, no refraction. */
public record LookAngle(
    double satelliteLongitudeDeg, double azimuthDeg, double elevationDeg, double rangeKm) {
  private static final double GEOSTATIONARY_RADIUS_KM = 42_164.17;

  /** The look angles to each satellite and arc end; none for a site with no coordinates. */
  public static List<LookAngle> from(Site site) {
    Double latitude = site.latitudeDeg();
    Double longitude = site.longitudeDeg();
    if (latitude == null || longitude == null) {
      return List.of();
    }
    double height = requireNonNullElse(site.groundElevationM(), 0.0);
    return site.pointingLongitudes().stream()
        .map(s -> toward(s, latitude, longitude, height))
        .toList();
  }

  public static LookAngle toward(
      double satelliteLongitudeDeg, double latitudeDeg, double longitudeDeg, double heightM) {
    double sin = Math.sin(Math.toRadians(latitudeDeg));
    double cos = Math.cos(Math.toRadians(latitudeDeg));
    double normal = Wgs84.normalKm(latitudeDeg);
    double apart = Math.toRadians(satelliteLongitudeDeg - longitudeDeg);

    // From site to satellite, in earth-fixed axes turned so that x lies in the site's meridian.
    double x = GEOSTATIONARY_RADIUS_KM * Math.cos(apart) - (normal + heightM / 1000) * cos;
    double east = GEOSTATIONARY_RADIUS_KM * Math.sin(apart);
    double z = -(normal * (1 - Wgs84.ECCENTRICITY_SQUARED) + heightM / 1000) * sin;

    double north = z * cos - x * sin;
    double up = x * cos + z * sin;
    double level = Math.hypot(east, north);
    return new LookAngle(
        satelliteLongitudeDeg,
        (Math.toDegrees(Math.atan2(east, north)) + 360) % 360,
        Math.toDegrees(Math.atan2(up, level)),
        Math.hypot(level, up));
  }

  /** The lowest of the look angles and the site's stated minimum; null if it has neither. */
  public static @Nullable Double lowestElevation(Site site, List<LookAngle> lookAngles) {
    return Stream.concat(
            lookAngles.stream().map(LookAngle::elevationDeg),
            Stream.ofNullable(site.minimumElevationDeg()))
        .min(Comparator.naturalOrder())
        .orElse(null);
  }
}
