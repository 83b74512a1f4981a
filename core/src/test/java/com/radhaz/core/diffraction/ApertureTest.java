package com.radhaz.core.diffraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The rates that decide how many nodes an integral gets. Too few give a wrong field. */
class ApertureTest {
  private static final Aperture PANEL = new Aperture(true, 2, 0.5, 0, 100);

  @Test
  void thePhaseTurnsFastestAtTheFarEdge() {
    // From (6, 0, 6) the far edge is 8 m aside and 10 m away, and d(kR)/dx is k·8/10.
    assertThat(PANEL.phaseRateX(6, 6)).isCloseTo(80, within(1e-9));
  }

  @Test
  void acrossThePlaneItTurnsFastestAtTheNearEdge() {
    // From (6, 0, 3) the near edge is 5 m away, and d(kR)/dy is at most k·0.5/5.
    assertThat(PANEL.phaseRateY(6, 3)).isCloseTo(10, within(1e-9));
  }
}
