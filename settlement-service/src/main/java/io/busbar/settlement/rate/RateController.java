package io.busbar.settlement.rate;

import io.busbar.kernel.tariff.Rate;
import io.busbar.kernel.tariff.TariffCharge;
import io.busbar.platform.access.Permission;
import io.busbar.platform.access.Requires;
import io.busbar.platform.command.CommandDesk;
import io.busbar.platform.command.Receipt;
import io.busbar.platform.command.Submission;
import io.busbar.platform.web.Page;
import io.busbar.platform.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/settlement/api/v1/rates")
@Tag(name = "Rates")
class RateController {
    private final CommandDesk desk;
    private final RateQueries queries;

    RateController(CommandDesk desk, RateQueries queries) {
        this.desk = desk;
        this.queries = queries;
    }

    @GetMapping
    @Requires(Permission.READ)
    @Operation(summary = "List the rates of tariff charges")
    Page<Rate> listRates(Paging paging) {
        return paging.of(queries.rates());
    }

    @PostMapping
    @Requires(Permission.SETTLE)
    @Operation(summary = "Set a rate, or correct the one with the same charge, zone and first day")
    Receipt setRate(Submission submission, @RequestBody Rate rate) {
        return desk.submit(submission, new SetRate(rate, 0));
    }

    @DeleteMapping("/{charge}/{from}")
    @Requires(Permission.SETTLE)
    @Operation(summary = "Withdraw a rate that was entered by mistake")
    Receipt withdrawRate(
            Submission submission,
            @PathVariable TariffCharge charge,
            @PathVariable LocalDate from,
            @RequestParam(required = false) @Nullable String zone) {
        return desk.submit(submission, new WithdrawRate(charge, zone, from));
    }
}
