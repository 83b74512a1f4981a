package com.radhaz.core.recheck;

import org.jspecify.annotations.Nullable;

/**
 * A printed figure against the computed one.
 *
 * @param unsafe the error makes the hazard look smaller than it is
 */
public record FigureCheck(
    PrintedFigure name,
    double printed,
    double computed,
    boolean agrees,
    @Nullable Mistake likelyCause,
    String explanation,
    boolean unsafe) {}
