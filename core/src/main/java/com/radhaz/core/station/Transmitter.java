package com.radhaz.core.station;

import com.radhaz.core.input.Checks;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.input.NumberField;
import com.radhaz.core.input.Unit;
import com.radhaz.core.quantity.Power;

/**
 * The amplifier and the line to the antenna.
 *
 * @param powerW per carrier
 * @param dutyCycle the fraction of its worst six minutes that the equipment can transmit
 */
public record Transmitter(
    double powerW, int carriers, double powerFraction, double lineLossDb, double dutyCycle) {
  public static final NumberField POWER = NumberField.power("powerW", "Amplifier power");
  public static final NumberField CARRIERS =
      new NumberField("carriers", "Carriers", Unit.COUNT, 1, 10_000);
  public static final NumberField POWER_FRACTION =
      NumberField.fraction("powerFraction", "Fraction of power used");
  public static final NumberField LINE_LOSS = NumberField.loss("lineLossDb", "Line loss");
  public static final NumberField DUTY_CYCLE = NumberField.fraction("dutyCycle", "Duty cycle");

  public Transmitter {
    new Checks()
        .range(POWER, powerW)
        .range(CARRIERS, carriers)
        .range(POWER_FRACTION, powerFraction)
        .range(LINE_LOSS, lineLossDb)
        .range(DUTY_CYCLE, dutyCycle)
        .done();
  }

  static Transmitter read(FieldReader in) {
    return new Transmitter(
        in.number(POWER),
        in.count(CARRIERS, 1),
        in.number(POWER_FRACTION, 1),
        in.number(LINE_LOSS, 0),
        in.number(DUTY_CYCLE, 1));
  }

  /** The power of all carriers at the antenna flange. */
  public Power feedPower() {
    return new Power(powerW * carriers * powerFraction).afterLoss(lineLossDb);
  }
}
