package com.radhaz.core.statement;

import static org.assertj.core.api.Assertions.assertThat;

import com.radhaz.core.Cases;
import com.radhaz.core.station.EnvironmentalQuestion;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UNDETERMINED | faa={}
          UNDETERMINED | site.antennaTopM=5&faa={}
          NOT_REQUIRED | site.antennaTopM=6.1&faa.addsToAntennaStructure=false
          UNDETERMINED | site.antennaTopM=6.2&site.mount=ground&faa.addsToAntennaStructure=false
          NOT_REQUIRED | site.antennaTopM=60.96&faa.airfield=none
          REQUIRED | site.antennaTopM=61&site.mount=ground&faa.airfield=none
          UNDETERMINED | site.antennaTopM=70&site.mount=roof&faa.addsToAntennaStructure=false
          NOT_REQUIRED | site.antennaTopM=70&site.mount=roof&site.buildingHeightM=65&faa.addsToAntennaStructure=false
          REQUIRED | site.antennaTopM=70&site.mount=roof&site.buildingHeightM=65&faa.addsToAntennaStructure=true
          NOT_REQUIRED | site.antennaTopM=70&faa.shielded=true
          REQUIRED | site.antennaTopM=7&site.mount=ground&faa.onAirfield=true
          REQUIRED | site.antennaTopM=7&site.mount=ground&faa.requestedByFaa=true
          UNDETERMINED | site.antennaTopM=7&site.mount=ground&faa.airfield=heliport&faa.runwayDistanceM=900
          """)
  void theFaaStatementAssumesNothing(Determination expected, String station) {
    assertThat(Cases.analyze(station).faa().notice()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "long-runway, 110, 2000",
    "short-runway, 110, 1000",
    "heliport, 110, 500",
    "long-runway, 900, 6101",
    "short-runway, 900, 3051",
    "heliport, 900, 1525"
  })
  void eachSlopeEndsWhereTheRuleSays(String airfield, int ground, int clearAt) {
    String station =
        "site.mount=ground&site.antennaTopM=10&faa.runwayElevationM=100&site.groundElevationM=%d&faa.airfield=%s&faa.runwayDistanceM="
            .formatted(ground, airfield);
    assertThat(Cases.analyze(station + clearAt).faa().notice())
        .isEqualTo(Determination.NOT_REQUIRED);
    assertThat(Cases.analyze(station + (clearAt - 1)).faa().notice())
        .isEqualTo(Determination.REQUIRED);
  }

  @Test
  void onlyEightAnswersOfNoSpareTheAssessment() {
    String allNo =
        Stream.of(EnvironmentalQuestion.values())
            .map(q -> "environment." + q.code() + "=no")
            .collect(Collectors.joining("&"));
    assertThat(Cases.analyze(allNo).environment().assessment())
        .isEqualTo(Determination.NOT_REQUIRED);
    assertThat(Cases.analyze(allNo + "&environment.floodplain=").environment().conclusion())
        .contains("undetermined", "1.1307(a)(6)");
    assertThat(Cases.analyze("").environment()).isNull();
  }
}
