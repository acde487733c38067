package io.busbar.settlement.dispute;

import io.busbar.platform.command.Receipt;

/** The answer to a request about a dispute. After a dry run of opening one, no dispute has that number yet. */
public record DisputeReceipt(int dispute, Receipt receipt) {}
