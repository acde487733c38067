package io.busbar.platform.trail;

import io.busbar.kernel.time.DayRange;
import io.busbar.platform.Service;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Permission;
import io.busbar.platform.access.Requires;
import io.busbar.platform.web.Page;
import io.busbar.platform.web.Paging;
import io.busbar.platform.web.Periods;
import io.swagger.v3.oas.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Requires(Permission.AUDIT)
class TrailRoutes {
    private final AuditTrail trail;

    TrailRoutes(AuditTrail trail) {
        this.trail = trail;
    }

    @Operation(summary = "Who changed what, with old and new values, in log order")
    @GetMapping(Service.ANY_API + "/audit")
    Page<TrailEntry> auditTrail(
            @PathVariable Service service,
            @RequestParam(required = false) @Nullable String resource,
            @RequestParam(required = false) @Nullable Long node,
            @RequestParam(required = false) @Nullable String month,
            @RequestParam(required = false) @Nullable String from,
            @RequestParam(required = false) @Nullable String to,
            @RequestParam(required = false) @Nullable String user,
            @RequestParam(required = false) @Nullable String file,
            @RequestParam(required = false) @Nullable String type,
            @RequestParam(defaultValue = "0") long after,
            Caller caller,
            Paging paging) {
        DayRange days = month == null && from == null && to == null ? null : Periods.parse(month, from, to);
        return trail.page(service, caller, new TrailFilter(resource, node, days, user, file, type, after), paging);
    }
}
