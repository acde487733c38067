package io.busbar.settlement.console;

import static java.util.Objects.requireNonNull;

import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Permission;
import io.busbar.platform.access.Requires;
import io.busbar.platform.console.Link;
import io.busbar.platform.log.LogEntry;
import io.busbar.platform.web.NotFound;
import io.busbar.platform.web.Periods;
import io.busbar.settlement.engine.Item;
import io.busbar.settlement.engine.Line;
import io.busbar.settlement.engine.Outcome;
import io.busbar.settlement.statement.Explained;
import io.busbar.settlement.statement.Statement;
import io.busbar.settlement.statement.StatementQueries;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@RequestMapping("/settlement")
@Requires(Permission.READ)
class StatementPages {
    private final Views views;
    private final StatementQueries queries;

    StatementPages(Views views, StatementQueries queries) {
        this.views = views;
        this.queries = queries;
    }

    @GetMapping("/statement")
    String statement(Caller caller, Address address, @RequestParam(required = false) @Nullable Item item, Model model) {
        View view = views.open(caller, address, model);
        Statement statement = queries.statement(caller, view.period(), view.filter());
        StatementSheet sheet = StatementSheet.of(statement);
        Optional.ofNullable(item)
                .or(sheet::firstItem)
                .ifPresent(chosen -> model.addAttribute("breakdown", Breakdown.of(statement, chosen)));
        model.addAttribute("statement", statement)
                .addAttribute("sheet", sheet)
                .addAttribute(
                        "withMemos",
                        statement.resources().stream()
                                .filter(resource -> !resource.memos().isEmpty())
                                .toList());
        return "settlement/statement";
    }

    /** @param step the step to open; with {@code part}, only what is inside it is given */
    @GetMapping("/explanation")
    String explanation(
            Caller caller,
            Address address,
            @RequestParam String resource,
            @RequestParam String period,
            @RequestParam Item item,
            @RequestParam(required = false) @Nullable String step,
            @RequestParam(defaultValue = "false") boolean part,
            Model model) {
        View view = new View(Periods.dayOrMonth(period), address.filter());
        Explained explained = queries.explain(caller, resource, view.period(), item, view.filter());
        // Steps load later, so they are held to this position: a correction meanwhile must not mix two versions.
        Link self = view.explanation(resource, period, item).with("asOf", explained.position());
        model.addAttribute("self", self)
                .addAttribute(
                        "sources",
                        explained.sources().stream().collect(Collectors.toMap(LogEntry::position, entry -> entry)));
        if (explained.outcome() instanceof Outcome.Settled settled) {
            model.addAttribute("settled", settled).addAttribute("timeline", Timeline.of(settled));
            Optional<Line> line = settled.line(item);
            line.ifPresent(found -> model.addAttribute("line", found));
            Optional<Branch> root = line.map(found -> Branch.root(requireNonNull(found.explanation()), step));
            if (part) {
                model.addAttribute(
                        "branch",
                        root.flatMap(Branch::wanted).orElseThrow(() -> new NotFound("there is no such step")));
                return "settlement/steps :: part";
            }
            root.ifPresent(found -> model.addAttribute("root", found));
        } else {
            model.addAttribute("unsettled", List.of(explained.outcome()));
        }
        views.open(caller, view, model);
        model.addAttribute("item", item).addAttribute("period", period).addAttribute("resource", resource);
        return "settlement/explanation";
    }
}
