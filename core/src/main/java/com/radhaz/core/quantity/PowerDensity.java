package com.radhaz.core.quantity;

/** Power per area. 1 mW/cm² is 10 W/m², and mixing them up is a tenfold error. */
public record PowerDensity(double wattsPerSquareMeter) {
  public static PowerDensity ofMwPerCm2(double mwPerCm2) {
    return new PowerDensity(mwPerCm2 * 10);
  }

  public double mwPerCm2() {
    return wattsPerSquareMeter / 10;
  }

  public PowerDensity times(double factor) {
    return new PowerDensity(wattsPerSquareMeter * factor);
  }

  /** Equal to the limit complies. */
  public boolean exceeds(PowerDensity limit) {
    return wattsPerSquareMeter > limit.wattsPerSquareMeter;
  }
}
