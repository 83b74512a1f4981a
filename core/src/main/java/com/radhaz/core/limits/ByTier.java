package com.radhaz.core.limits;

import java.util.function.ToDoubleFunction;

/** One figure for each tier. In JSON {@code publicTier} is {@code public}, a Java keyword. */
public record ByTier(double publicTier, double occupational) {
  public static ByTier of(ToDoubleFunction<Tier> figure) {
    return new ByTier(figure.applyAsDouble(Tier.PUBLIC), figure.applyAsDouble(Tier.OCCUPATIONAL));
  }

  public double get(Tier tier) {
    return tier == Tier.PUBLIC ? publicTier : occupational;
  }
}
