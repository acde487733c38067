package io.busbar.registration.resource;

import io.busbar.kernel.value.Exact;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Permission;
import io.busbar.platform.access.Requires;
import io.busbar.platform.web.Page;
import io.busbar.platform.web.Paging;
import io.busbar.registration.capacity.ClassSplit;
import io.busbar.registration.capacity.MarginalRating;
import io.busbar.registration.obligation.ReactiveTest;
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
@RequestMapping("/registration/api/v1")
@Requires(Permission.READ)
@Tag(name = "Capacity and obligations")
class ResourceController {
    private final ResourceQueries queries;

    ResourceController(ResourceQueries queries) {
        this.queries = queries;
    }

    @GetMapping("/resources/{id}/capacity")
    @Operation(summary = "Get a resource's effective nameplate and ELCC class")
    ResourceQueries.Capacity getCapacity(
            Caller caller, @PathVariable String id, @RequestParam(required = false) @Nullable LocalDate day) {
        return queries.capacity(caller, id, day);
    }

    @GetMapping("/resources/{id}/elcc/class-split")
    @Operation(summary = "Value a hybrid's capacity by the class split proposed in 2020")
    ResourceQueries.ElccValue getClassSplitElcc(
            Caller caller,
            @PathVariable String id,
            @RequestParam(required = false) @Nullable LocalDate day,
            @RequestParam Exact classTotalMw,
            @RequestParam Exact classGenerationMw,
            @RequestParam Exact classStorageMw,
            @RequestParam Exact generationElcc,
            @RequestParam Exact performanceAdjuster,
            @RequestParam Exact eford) {
        return queries.elcc(
                caller,
                id,
                day,
                new ClassSplit(
                        classTotalMw, classGenerationMw, classStorageMw, generationElcc, performanceAdjuster, eford));
    }

    @GetMapping("/resources/{id}/elcc/marginal")
    @Operation(summary = "Value a resource's capacity by a marginal class rating")
    ResourceQueries.ElccValue getMarginalElcc(
            Caller caller,
            @PathVariable String id,
            @RequestParam(required = false) @Nullable LocalDate day,
            @RequestParam Exact rating,
            @RequestParam Exact performanceAdjustment) {
        return queries.elcc(caller, id, day, new MarginalRating(rating, performanceAdjustment));
    }

    @GetMapping("/resources/{id}/obligations")
    @Operation(summary = "Get a resource's obligations and its reactive test plan")
    ResourceQueries.ResourceObligations getObligations(
            Caller caller, @PathVariable String id, @RequestParam(required = false) @Nullable LocalDate day) {
        return queries.obligations(caller, id, day);
    }

    @GetMapping("/reactive-tests")
    @Operation(summary = "List the reactive capability tests of every unit type")
    Page<ReactiveTest> listReactiveTests(Paging paging) {
        return paging.of(ReactiveTest.table());
    }
}
