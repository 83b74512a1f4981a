package com.radhaz.core.diffraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class WaveSumTest {
  /** |a·exp(iα) + b·exp(iβ)|² by the law of cosines, at phases that fall between table entries. */
  @Test
  void addsWavesAsExactlyAsSineAndCosineWould() {
    Random random = new Random(1024);
    for (int i = 0; i < 200; i++) {
      double first = 40 * random.nextDouble() - 20;
      double second = 40 * random.nextDouble() - 20;
      WaveSum sum = new WaveSum();
      sum.add(3, 4, first);
      sum.add(2, 0, second);
      assertThat(sum.squaredMagnitude())
          .isCloseTo(25 + 4 + 20 * Math.cos(first + Math.atan2(4, 3) - second), within(1e-12));
    }
  }
}
