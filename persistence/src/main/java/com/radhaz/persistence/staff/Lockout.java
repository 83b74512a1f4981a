package com.radhaz.persistence.staff;

/** The event that an attempt was refused unheard, with the seconds until the next will be heard. */
public record Lockout(long seconds) {}
