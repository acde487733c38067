package io.busbar.settlement.rate;

import io.busbar.kernel.facility.Fleet;
import io.busbar.kernel.tariff.Rate;
import io.busbar.kernel.tariff.TariffCharge;
import io.busbar.platform.command.CommandSink;
import io.busbar.platform.command.FileCommands;
import io.busbar.platform.imports.FileImporter;
import io.busbar.platform.intake.FileKind;
import io.busbar.platform.intake.Intake;
import java.util.Locale;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

@Component
class RateImporter implements FileImporter {
    @Override
    public FileKind kind() {
        return FileKind.RATES;
    }

    @Override
    public Consumer<CommandSink> read(Intake file, Fleet fleet) {
        FileCommands commands = new FileCommands();
        file.forEachRow(row -> {
            Rate rate = new Rate(
                    row.keyword("charge", TariffCharge.class),
                    row.optionalText("zone").orElse(null),
                    row.date("from"),
                    row.optionalDate("to").orElse(null),
                    row.number("rate"),
                    row.keyword("unit", Rate.Unit.class));
            String zone = rate.zone() == null ? "all zones" : rate.zone().toUpperCase(Locale.ROOT);
            commands.add(
                    "%s in %s from %s".formatted(rate.charge().keyword(), zone, rate.from()),
                    RateSchedule.termsOf(rate),
                    "rate",
                    new SetRate(rate, row.line()),
                    row.line());
        });
        return commands::sendTo;
    }
}
