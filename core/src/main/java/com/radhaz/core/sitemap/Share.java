package com.radhaz.core.sitemap;

import com.radhaz.core.limits.ByTier;

/**
 * What one antenna adds at a point, in its worst pointing and at its worst frequency.
 *
 * @param fraction of that antenna's own limits
 */
public record Share(double mwPerCm2, ByTier fraction) {
  /**
   * 47 CFR 1.1307(b): where a limit is exceeded, each licensee above this shares the duty to put it
   * right.
   */
  public static final double RESPONSIBLE = 0.05;
}
