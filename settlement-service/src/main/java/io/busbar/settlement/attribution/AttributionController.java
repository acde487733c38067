package io.busbar.settlement.attribution;

import io.busbar.kernel.time.DayRange;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Permission;
import io.busbar.platform.access.Requires;
import io.busbar.settlement.statement.StatementFilter;
import io.swagger.v3.oas.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/settlement/api/v1")
@Requires(Permission.READ)
class AttributionController {
    private final Attribution attribution;

    AttributionController(Attribution attribution) {
        this.attribution = attribution;
    }

    @Operation(summary = "What changed from an issued version to a later one, or to now, and what caused each dollar")
    @GetMapping("/issued-statements/{version}/difference")
    Difference differenceOfVersions(
            Caller caller,
            @PathVariable int version,
            @RequestParam(required = false) @Nullable Integer toVersion,
            @RequestParam(required = false) @Nullable String owner) {
        return attribution.betweenVersions(caller, owner, version, toVersion);
    }

    @Operation(summary = "What changed in a period since a position or an instant, and what caused each dollar")
    @GetMapping("/difference")
    Difference differenceOfPositions(
            Caller caller, DayRange period, @RequestParam String since, StatementFilter filter) {
        return attribution.betweenPositions(caller, period, since, filter);
    }
}
