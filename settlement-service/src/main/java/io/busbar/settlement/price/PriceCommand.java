package io.busbar.settlement.price;

import io.busbar.kernel.event.Subject;
import io.busbar.kernel.price.PriceKind;
import io.busbar.platform.command.Command;
import java.time.LocalDate;

/** A command about one node's prices of one kind on one operating day. */
public sealed interface PriceCommand extends Command permits RecordPrices, WithdrawPrices {
    long pnodeId();

    PriceKind kind();

    LocalDate day();

    @Override
    default String stream() {
        return "prices/" + pnodeId() + "/" + day() + "/" + kind().keyword();
    }

    @Override
    default Subject subject() {
        return Subject.node(pnodeId());
    }
}
