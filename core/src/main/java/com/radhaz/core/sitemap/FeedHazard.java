package com.radhaz.core.sitemap;

import com.radhaz.core.limits.SignCategory;
import org.jspecify.annotations.Nullable;

/**
 * The density at an antenna's feed, and its sign. With neither, the feed is taken to exceed both
 * limits.
 */
public record FeedHazard(@Nullable Double mwPerCm2, @Nullable SignCategory sign) {}
