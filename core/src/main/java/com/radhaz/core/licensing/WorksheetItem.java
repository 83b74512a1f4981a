package com.radhaz.core.licensing;

/**
 * One value to copy into Form 312.
 *
 * @param item its Schedule B number; empty for a value that has none
 * @param block its number on older editions of the form; empty if unknown
 */
public record WorksheetItem(String item, String block, String name, String value, String unit) {}
