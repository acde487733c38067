package io.busbar.platform.feed;

import java.util.List;

/**
 * Part of the feed.
 *
 * @param next the position to ask after next time. It moves past events that are not for this reader, too.
 * @param more whether the log already goes on beyond it. A page may be empty and still say so.
 */
public record FeedPage(List<FeedEvent> items, long next, boolean more) {}
