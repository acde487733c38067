package io.busbar.launcher.query;

import io.busbar.dispatch.offer.DayOffers;
import io.busbar.kernel.offer.Offer;
import io.busbar.kernel.offer.OfferCurve;
import io.busbar.kernel.offer.OfferVersion;
import io.busbar.launcher.terminal.Table;
import java.io.IOException;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

@Command(name = "offers", description = "Show every version of a day's offers, marking the committed and the final.")
public final class OffersCommand extends DispatchDayCommand {
    @Override
    public Integer call() throws IOException {
        return show(route("offers"), DayOffers.class, OffersCommand::table);
    }

    private static Table table(DayOffers offers) {
        Table table = new Table("lrllllrrl")
                .heading(
                        "Hour",
                        "Award",
                        "Submitted",
                        "Counts as",
                        "Status",
                        "Mode",
                        "Min",
                        "Max",
                        "Curve (MW at $/MWh)");
        for (DayOffers.OfferHour hour : offers.hours()) {
            if (hour.versions().isEmpty()) {
                table.row(hour.clock(), hour.awardMw(), "no offer");
            }
            for (OfferVersion version : hour.versions()) {
                Offer offer = version.offer();
                table.row(
                        hour.clock(),
                        hour.awardMw(),
                        version.submittedAt(),
                        role(hour, version),
                        offer.status(),
                        offer.mode(),
                        offer.minimum(),
                        offer.maximum(),
                        curve(offer.curve()));
            }
        }
        return table;
    }

    private static String role(DayOffers.OfferHour hour, OfferVersion version) {
        boolean committed = version.equals(hour.committedOffer());
        if (version.equals(hour.finalOffer())) {
            return committed ? "committed, final" : "final";
        }
        return committed ? "committed" : "";
    }

    private static String curve(OfferCurve curve) {
        return curve.points().stream()
                .map(point -> point.mw() + " at " + point.price())
                .collect(Collectors.joining(", ", "", curve.sloped() ? " (sloped)" : ""));
    }
}
