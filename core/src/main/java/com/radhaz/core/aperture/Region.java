package com.radhaz.core.aperture;

import com.radhaz.core.input.Coded;
import java.util.Locale;
import java.util.regex.Pattern;

/** The places around an aperture antenna for which Bulletin 65 gives a density. */
public enum Region implements Coded {
  SURFACE("Reflector surface"),
  SUBREFLECTOR("Subreflector"),
  FEED("Feed"),
  NEAR_FIELD("Near field"),
  TRANSITION("Transition region"),
  FAR_FIELD("Far field"),
  GROUND("Between reflector and ground"),
  OFF_AXIS_NEAR("Off axis, near field"),
  OFF_AXIS_FAR("Off axis, far field");

  private final String label;

  Region(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }

  /** The name in camel case, as in {@code nearField}. */
  @Override
  public String code() {
    return Pattern.compile("_(.)")
        .matcher(name().toLowerCase(Locale.ROOT))
        .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
  }

  public boolean inBeam() {
    return this == NEAR_FIELD || this == TRANSITION || this == FAR_FIELD;
  }

  public boolean offAxis() {
    return this == OFF_AXIS_NEAR || this == OFF_AXIS_FAR;
  }
}
