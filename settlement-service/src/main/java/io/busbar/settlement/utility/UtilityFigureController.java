package io.busbar.settlement.utility;

import io.busbar.kernel.meter.UtilityQuantity;
import io.busbar.kernel.time.DayRange;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Permission;
import io.busbar.platform.access.Requires;
import io.busbar.platform.command.CommandDesk;
import io.busbar.platform.command.Receipt;
import io.busbar.platform.command.Submission;
import io.busbar.platform.web.Page;
import io.busbar.platform.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.YearMonth;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/settlement/api/v1/utility-figures")
@Tag(name = "Utility figures")
class UtilityFigureController {
    private final CommandDesk desk;
    private final UtilityFigureQueries queries;

    UtilityFigureController(CommandDesk desk, UtilityFigureQueries queries) {
        this.desk = desk;
        this.queries = queries;
    }

    @GetMapping
    @Requires(Permission.READ)
    @Operation(summary = "List the utility's figures for the months of a period")
    Page<UtilityFigure> listUtilityFigures(Caller caller, DayRange period, Paging paging) {
        return paging.of(queries.figures(caller, period));
    }

    @PostMapping
    @Requires(Permission.SETTLE)
    @Operation(summary = "Record or correct a utility's figure for a month")
    Receipt recordUtilityFigure(Submission submission, @RequestBody UtilityFigure figure) {
        return desk.submit(submission, new RecordUtilityFigure(figure, 0));
    }

    @DeleteMapping("/{resource}/{month}/{quantity}")
    @Requires(Permission.SETTLE)
    @Operation(summary = "Withdraw a utility's figure that was entered by mistake")
    Receipt withdrawUtilityFigure(
            Submission submission,
            @PathVariable String resource,
            @PathVariable YearMonth month,
            @PathVariable UtilityQuantity quantity) {
        return desk.submit(submission, new WithdrawUtilityFigure(resource, month, quantity));
    }
}
