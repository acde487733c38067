package io.busbar.kernel.offer;

import io.busbar.kernel.event.Origin;
import java.time.Instant;

/** One submission for an hour. */
public record OfferVersion(Offer offer, Instant submittedAt, Origin origin) {}
