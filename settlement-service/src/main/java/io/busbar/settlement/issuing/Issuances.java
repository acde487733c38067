package io.busbar.settlement.issuing;

import java.util.List;

/** What came of a request to issue, with an item for each owner that it was for. */
public record Issuances(List<Issuance> items) {}
