package com.radhaz.persistence.site;

import com.radhaz.persistence.study.State;

/** The revision that an antenna's figures were taken from, and its state then. */
public record SourceRevision(long studyId, int revision, State state) {}
