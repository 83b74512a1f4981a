package com.radhaz.core.input;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;

/** A choice with a stable code for forms, the API and storage, and a label for people. */
public interface Coded {
  /** The constant's name, which every enum supplies. */
  String name();

  String label();

  default String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static <E extends Enum<E> & Coded> Optional<E> find(Class<E> type, String code) {
    return EnumSet.allOf(type).stream().filter(e -> e.code().equalsIgnoreCase(code)).findFirst();
  }
}
