package com.radhaz.core.sitemap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.radhaz.core.contour.Contour;
import com.radhaz.core.contour.Frame;
import com.radhaz.core.contour.Ring;
import com.radhaz.core.limits.SignCategory;
import com.radhaz.core.limits.Tier;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteMapTest {
  private static final String SMALL =
      "antenna.diameterM=0.6&frequencies[0].gainDbi=37&transmitter.powerW=5";

  @Test
  void aRoofAddsASecondPlanAboveIt() {
    // A level beam 12 m up passes through the plan over the roof, and far above the other.
    SiteMap map =
        SiteMap.of(
            new Grounds(40, -100, 100, 2, 10.0),
            List.of(
                SiteFieldTest.antenna(SMALL, new Position(0, 0, 12), SiteFieldTest.fixed(0, 0))),
            List.of(new PointOfInterest("Hatch", 0, 3, 12)),
            0);
    assertThat(map.plans())
        .extracting(PlanView::heightM, plan -> plan.areas().size())
        .containsExactly(tuple(2.0, 0), tuple(12.0, 1));
    // √(5 W × 10^3.7 / (4π × 10 W/m²)) is 14.12 m, and a boundary errs outward by two steps of 0.25
    // m.
    assertThat(map.plans().get(1).areas().get(0).bounds().top()).isBetween(14.12, 14.62);
    // Snf is 4.416 mW/cm².
    assertThat(map.points()).extracting(PointExposure::sign).containsExactly(SignCategory.NOTICE);
  }

  /** It is 100 by 40 m, from a quarter behind the antenna, and starts at the ground if it can. */
  @ParameterizedTest
  @CsvSource({"3, 0", "50, 30", "-5, -5"})
  void theSideViewFollowsTheChosenAntennasBeam(double heightM, double floorM) {
    List<SiteAntenna> antennas =
        List.of(
            SiteFieldTest.antenna(SMALL, new Position(-40, 40, 2), SiteFieldTest.fixed(0, 45)),
            SiteFieldTest.antenna(
                SMALL, new Position(10, -20, heightM), SiteFieldTest.fixed(120, 30)));
    Grounds grounds = new Grounds(40, -100, 100, 2, null);
    Cutaway side = Cutaway.of(new SiteField(grounds, antennas), grounds, antennas, 1);
    assertThat(side.azimuthDeg()).isEqualTo(120);
    assertThat(side.map(Tier.PUBLIC).frame()).isEqualTo(new Frame(-25, 75, floorM, floorM + 40));
    // The beam reaches 14.12 m, and 0.6 m aside: 14.12·cos 27.6° ahead, and 14.12·sin 32.4° up.
    Frame beam = side.map(Tier.PUBLIC).publicTier().rings().get(0).bounds();
    // Across a slanting beam, the boundary errs outward by up to three steps of 0.25 m.
    assertThat(beam.right()).isBetween(12.51, 12.51 + 0.75);
    assertThat(beam.top() - heightM).isBetween(7.57, 7.57 + 0.75);
  }

  @Test
  void theBoundariesEncloseEveryPointThatExceeds() {
    Grounds grounds = new Grounds(40, -100, 60, 2, null);
    // Neither beam is over the occupational limit alone, but they are where they cross.
    SiteField field =
        new SiteField(
            grounds,
            List.of(
                SiteFieldTest.antenna(SMALL, new Position(-3, 1, 2), SiteFieldTest.fixed(100, 0)),
                SiteFieldTest.antenna(
                    SMALL,
                    new Position(1, 4, 1.5),
                    new Pointing(null, null, List.of(), -172.0, -28.0)),
                SiteFieldTest.antenna(SMALL, new Position(1, -4, 2), SiteFieldTest.fixed(350, 1))));
    PlanView plan = PlanView.of(field, grounds, 2);
    Random random = new Random(65);
    List<PointExposure> points =
        Stream.generate(
                () ->
                    field.at(
                        new PointOfInterest(
                            "Place", 4 * random.nextGaussian(), 4 * random.nextGaussian(), 2)))
            .limit(5000)
            .toList();
    for (Tier tier : Tier.values()) {
      Path2D inside = outline(plan.map(tier).over(tier));
      assertThat(points)
          .filteredOn(each -> each.total().get(tier) > 1)
          .hasSizeGreaterThan(50)
          .allMatch(each -> inside.contains(each.point().eastM(), each.point().northM()));
    }
  }

  private static Path2D outline(Contour contour) {
    Path2D path = new Path2D.Double();
    for (Ring ring : contour.rings()) {
      path.moveTo(ring.x(0), ring.y(0));
      IntStream.rangeClosed(1, ring.size()).forEach(i -> path.lineTo(ring.x(i), ring.y(i)));
    }
    return path;
  }
}
