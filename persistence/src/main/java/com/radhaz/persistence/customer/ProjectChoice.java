package com.radhaz.persistence.customer;

/** A project as it is offered for a new study. */
public record ProjectChoice(long id, String label) {}
