package io.busbar.platform.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Part of a list.
 *
 * @param next the offset of the next page, if there is one
 */
public record Page<T>(List<T> items, long total, @Nullable Integer next) {}
