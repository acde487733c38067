package io.busbar.dispatch.console;

import io.busbar.dispatch.query.DispatchQueries;
import io.busbar.kernel.offer.Mode;
import io.busbar.kernel.offer.OfferStatus;
import io.busbar.kernel.offer.OfferSubmitted;
import io.busbar.kernel.time.DayRange;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Permission;
import io.busbar.platform.access.Requires;
import io.busbar.platform.console.Defaults;
import io.busbar.platform.projection.EventIndex;
import io.busbar.platform.web.Periods;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@RequestMapping("/dispatch")
@Requires(Permission.READ)
class OfferPages {
    private final DispatchQueries queries;
    private final Defaults defaults;
    private final EventIndex index;

    OfferPages(DispatchQueries queries, Defaults defaults, @Qualifier("dispatchIndex") EventIndex index) {
        this.queries = queries;
        this.defaults = defaults;
        this.index = index;
    }

    /** @param hour counted from 0 in elapsed time; by default the first whose offer changed after commitment */
    @GetMapping("/")
    String offers(
            Caller caller,
            @RequestParam(required = false) @Nullable String resource,
            @RequestParam(required = false) @Nullable LocalDate day,
            @RequestParam(required = false) @Nullable Integer hour,
            Model model) {
        LocalDate date = day == null
                ? defaults.latestDay(caller, index, OfferSubmitted.class)
                : Periods.dayOrMonth(day.toString()).from();
        List<String> present = defaults.resourcesOn(caller, date);
        String id = resource == null && !present.isEmpty() ? present.get(0) : resource;
        model.addAttribute("resources", defaults.resources(caller))
                .addAttribute("resource", id)
                .addAttribute("day", date)
                .addAttribute("month", YearMonth.from(date));
        if (id != null) {
            model.addAttribute("sheet", OfferSheet.of(queries.offers(caller, id, date), hour))
                    .addAttribute("mustOffer", queries.mustOffer(caller, id, date))
                    .addAttribute("findings", queries.findings(caller, DayRange.of(date), id))
                    .addAttribute("statuses", OfferStatus.values())
                    .addAttribute("modes", Mode.values());
        }
        return "dispatch/offers";
    }

    @GetMapping("/findings")
    String findings(Caller caller, DayRange period, Model model) {
        model.addAttribute("findings", queries.findings(caller, period, null));
        return "console/findings :: ofService";
    }
}
