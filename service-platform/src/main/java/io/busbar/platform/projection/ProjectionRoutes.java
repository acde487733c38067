package io.busbar.platform.projection;

import io.busbar.platform.Service;
import io.busbar.platform.access.Permission;
import io.busbar.platform.access.Requires;
import io.busbar.platform.command.Submission;
import io.busbar.platform.web.NotFound;
import io.busbar.platform.web.Page;
import io.busbar.platform.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Service.ANY_API + "/projections")
@Requires(Permission.ADMINISTER)
class ProjectionRoutes {
    private final Projections projections;

    ProjectionRoutes(Projections projections) {
        this.projections = projections;
    }

    @Operation(summary = "The service's projections, and how far each has come")
    @GetMapping
    Page<ProjectionStatus> listProjections(@PathVariable Service service, Paging paging) {
        return paging.of(of(service).map(projections::status).toList());
    }

    @Operation(summary = "How far one projection has come")
    @GetMapping("/{name}")
    ProjectionStatus projectionStatus(@PathVariable Service service, @PathVariable String name) {
        return projections.status(named(service, name));
    }

    @Operation(summary = "Empty a projection and start it again from the log; its status shows the progress")
    @PostMapping("/{name}/rebuild")
    @ResponseStatus(HttpStatus.ACCEPTED)
    ProjectionStatus rebuildProjection(
            @PathVariable Service service, @PathVariable String name, Submission submission) {
        Projection projection = named(service, name);
        if (!submission.dryRun()) {
            projections.rebuild(projection);
        }
        return projections.status(projection);
    }

    private Projection named(Service service, String name) {
        return of(service)
                .filter(projection -> projection.name().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new NotFound("the %s service has no projection '%s'".formatted(service.keyword(), name)));
    }

    private Stream<Projection> of(Service service) {
        return projections.all().stream().filter(projection -> projection.service() == service);
    }
}
