package com.radhaz.core.licensing;

import org.jspecify.annotations.Nullable;

/**
 * One figure held against a rule for routine licensing.
 *
 * @param margin how far inside the limit the figure is, in dB or degrees; negative outside it
 * @param highestCarrierPowerW for input density, the highest power at the flange that would pass
 * @param remark the result in a sentence, or why there is none
 */
public record RuleCheck(
    LicensingRule rule,
    double frequencyGHz,
    Outcome outcome,
    @Nullable Double value,
    @Nullable Double limit,
    String unit,
    @Nullable Double margin,
    @Nullable Double highestCarrierPowerW,
    String remark) {

  static RuleCheck without(LicensingRule rule, double frequencyGHz, Outcome outcome, String why) {
    return new RuleCheck(rule, frequencyGHz, outcome, null, null, "", null, null, why);
  }
}
