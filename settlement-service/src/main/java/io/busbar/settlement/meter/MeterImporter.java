package io.busbar.settlement.meter;

import io.busbar.kernel.facility.Fleet;
import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.time.Eastern;
import io.busbar.kernel.time.Span;
import io.busbar.kernel.value.Exact;
import io.busbar.platform.access.Caller;
import io.busbar.platform.command.CommandSink;
import io.busbar.platform.imports.FileImporter;
import io.busbar.platform.intake.FileKind;
import io.busbar.platform.intake.Intake;
import io.busbar.platform.intake.Row;
import io.busbar.platform.intake.series.Codec;
import io.busbar.platform.intake.series.DayCollector;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** Reads meter files: plain, in the style of PJM's reports, or as an upload for Power Meter. */
@Component
class MeterImporter implements FileImporter {
    private static final String ACCOUNT = "meter_account_id";

    @Override
    public FileKind kind() {
        return FileKind.METER;
    }

    @Override
    public Fleet knownTo(Caller caller, Fleet fleet) {
        return fleet.ownedBy(caller::seesOwner);
    }

    @Override
    public Consumer<CommandSink> read(Intake file, Fleet fleet) {
        DayCollector<Meter, Exact> values = DayCollector.of(file, Codec.EXACT);
        MeterAccounts accounts = new MeterAccounts(fleet);
        boolean byAccount = file.hasColumn(ACCOUNT) && !file.hasColumn("resource");
        AtomicInteger empty = new AtomicInteger();
        file.forEachRow(row -> {
            Span span = row.span();
            Meter meter = byAccount ? ofAccount(row, accounts) : new Meter(row.resource(), channel(row, Channel.M1));
            Exact mw = row.optionalNumber("mw").orElse(null);
            if (mw == null) {
                empty.incrementAndGet();
                return;
            }
            Optional<Problem> wrongSign = MeterRules.signProblem(meter.channel(), mw);
            if (wrongSign.isPresent()) {
                throw row.refusal("mw", wrongSign.get());
            }
            values.add(meter, span, mw, row.line());
        });
        if (empty.get() > 0) {
            file.note("Rows with no value, which record nothing and never count as zero: " + empty);
        }
        return FileImporter.eachDay(values, Meter::command);
    }

    private static Meter ofAccount(Row row, MeterAccounts accounts) {
        String account = row.text(ACCOUNT);
        Set<Meter> meters = accounts.on(Eastern.dateOf(row.span().start()), account);
        if (meters.size() != 1) {
            throw row.refusal(
                    ACCOUNT,
                    Problem.of(
                            "unknown-resource",
                            "%s facility lists the account '%s' under meterAccounts"
                                    .formatted(meters.isEmpty() ? "no" : "more than one", account)));
        }
        Meter meter = meters.iterator().next();
        return new Meter(meter.resource(), channel(row, meter.channel()));
    }

    private static Channel channel(Row row, Channel otherwise) {
        return row.optionalKeyword("channel", Channel.class).orElse(otherwise);
    }
}
