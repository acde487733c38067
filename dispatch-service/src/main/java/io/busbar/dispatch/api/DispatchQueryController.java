package io.busbar.dispatch.api;

import io.busbar.dispatch.charge.StateOfCharge;
import io.busbar.dispatch.mustoffer.MustOffer;
import io.busbar.dispatch.offer.DayOffers;
import io.busbar.dispatch.query.DaySchedule;
import io.busbar.dispatch.query.DispatchQueries;
import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.value.Exact;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Permission;
import io.busbar.platform.access.Requires;
import io.busbar.platform.web.Page;
import io.busbar.platform.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/dispatch/api/v1")
@Tag(name = "Dispatch queries")
@Requires(Permission.READ)
class DispatchQueryController {
    private static final String DAY = "/resources/{resource}/days/{day}";

    private final DispatchQueries queries;

    DispatchQueryController(DispatchQueries queries) {
        this.queries = queries;
    }

    @GetMapping(DAY + "/offers")
    @Operation(summary = "Every version of each hour's offer, with the committed and the final one")
    DayOffers dayOffers(Caller caller, @PathVariable String resource, @PathVariable LocalDate day) {
        return queries.offers(caller, resource, day);
    }

    @GetMapping(DAY + "/schedule")
    @Operation(summary = "A day's awards, commitments, instructions, assignments, telemetry and forecasts")
    DaySchedule daySchedule(Caller caller, @PathVariable String resource, @PathVariable LocalDate day) {
        return queries.schedule(caller, resource, day);
    }

    @GetMapping(DAY + "/must-offer")
    @Operation(summary = "The must-offer requirement and any shortfall, by hour")
    MustOffer mustOffer(Caller caller, @PathVariable String resource, @PathVariable LocalDate day) {
        return queries.mustOffer(caller, resource, day);
    }

    @GetMapping(DAY + "/state-of-charge")
    @Operation(summary = "The state of charge that the day's schedule leads to, and the hours that cannot be held")
    StateOfCharge stateOfCharge(
            Caller caller,
            @PathVariable String resource,
            @PathVariable LocalDate day,
            @RequestParam(required = false) @Nullable Exact startMwh) {
        return queries.stateOfCharge(caller, resource, day, startMwh);
    }

    @GetMapping("/findings")
    @Operation(summary = "Dispatch's findings for a month, or from one day to another")
    Page<Finding> dispatchFindings(
            Caller caller, DayRange period, @RequestParam(required = false) @Nullable String resource, Paging paging) {
        return paging.of(queries.findings(caller, period, resource));
    }
}
