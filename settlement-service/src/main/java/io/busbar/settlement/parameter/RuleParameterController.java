package io.busbar.settlement.parameter;

import io.busbar.kernel.rule.RuleParameter;
import io.busbar.platform.access.Permission;
import io.busbar.platform.access.Requires;
import io.busbar.platform.command.CommandDesk;
import io.busbar.platform.command.Receipt;
import io.busbar.platform.command.Submission;
import io.busbar.platform.web.Page;
import io.busbar.platform.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/settlement/api/v1/rule-parameters")
@Tag(name = "Rule parameters")
class RuleParameterController {
    record ParameterValue(String value) {}

    private final CommandDesk desk;
    private final RuleParameterQueries queries;

    RuleParameterController(CommandDesk desk, RuleParameterQueries queries) {
        this.desk = desk;
        this.queries = queries;
    }

    @GetMapping
    @Requires(Permission.READ)
    @Operation(summary = "List the rules' dates and settings, as shipped and as they stand")
    Page<RuleParameterQueries.RuleSetting> listRuleParameters(Paging paging) {
        return paging.of(queries.parameters());
    }

    @PutMapping("/{parameter}")
    @Requires(Permission.ADMINISTER)
    @Operation(summary = "Override a rule's date or setting")
    Receipt overrideRule(
            Submission submission, @PathVariable RuleParameter parameter, @RequestBody ParameterValue body) {
        return desk.submit(submission, new OverrideRule(parameter, body.value()));
    }

    @DeleteMapping("/{parameter}")
    @Requires(Permission.ADMINISTER)
    @Operation(summary = "Withdraw an override, going back to the shipped value")
    Receipt withdrawOverride(Submission submission, @PathVariable RuleParameter parameter) {
        return desk.submit(submission, OverrideRule.withdrawn(parameter));
    }
}
