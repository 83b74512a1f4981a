package com.radhaz.core.sitemap;

import com.radhaz.core.contour.Frame;
import com.radhaz.core.limits.ByTier;
import com.radhaz.core.limits.SignCategory;

/**
 * One connected area of a plan in which the public limit is exceeded.
 *
 * @param bounds the smallest rectangle around it, in meters east and north of the center
 * @param highest the greatest summed fraction of each limit in it
 * @param offMap it reaches the edge of the map, and so is larger than shown
 */
public record RestrictedArea(
    Frame bounds, double areaM2, ByTier highest, SignCategory sign, boolean offMap) {}
