package com.radhaz.core.finding;

/** Something that an engineer must fix, acknowledge or know, with its figures and what to do. */
public record Finding(FindingCode code, Severity severity, String message) {}
