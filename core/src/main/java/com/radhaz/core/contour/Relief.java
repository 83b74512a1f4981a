package com.radhaz.core.contour;

import com.radhaz.core.limits.Tier;
import java.util.List;

/**
 * A color map as it is stored and drawn: the contours between its colors, lowest first, and where
 * each limit is exceeded.
 */
public record Relief(Frame frame, List<Contour> bands, Contour publicTier, Contour occupational) {
  public Relief {
    bands = List.copyOf(bands);
  }

  public Contour over(Tier tier) {
    return tier == Tier.PUBLIC ? publicTier : occupational;
  }
}
