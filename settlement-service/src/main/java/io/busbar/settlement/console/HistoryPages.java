package io.busbar.settlement.console;

import static java.util.Objects.requireNonNullElse;

import io.busbar.kernel.rule.RuleSet;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Permission;
import io.busbar.platform.access.Requires;
import io.busbar.platform.console.Link;
import io.busbar.platform.console.Scale;
import io.busbar.platform.web.Paging;
import io.busbar.settlement.attribution.Attribution;
import io.busbar.settlement.attribution.Difference;
import io.busbar.settlement.issuing.IssuedStatements;
import io.busbar.settlement.issuing.Standing;
import io.busbar.settlement.issuing.VersionSummary;
import io.busbar.settlement.statement.Comparison;
import io.busbar.settlement.statement.StatementFilter;
import io.busbar.settlement.statement.StatementQueries;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Issued versions, what changed between them, and what another rule set would change. */
@Controller
@RequestMapping("/settlement")
@Requires(Permission.READ)
class HistoryPages {
    private static final Paging ALL = new Paging(0, Paging.DEFAULT_LIMIT);

    private final Views views;
    private final StatementQueries queries;
    private final IssuedStatements issued;
    private final Attribution attribution;

    HistoryPages(Views views, StatementQueries queries, IssuedStatements issued, Attribution attribution) {
        this.views = views;
        this.queries = queries;
        this.issued = issued;
        this.attribution = attribution;
    }

    /** Compares a {@code version} with a {@code later} one, or the moment {@code since} with now. */
    @GetMapping("/history")
    String history(
            Caller caller,
            Address address,
            @RequestParam(required = false) @Nullable Integer version,
            @RequestParam(required = false) @Nullable Integer later,
            @RequestParam(required = false) @Nullable String since,
            Model model) {
        View view = views.open(caller, address, model);
        List<Standing> versions =
                issued.list(caller, address.owner(), view.period(), ALL).items();
        List<VersionSummary> summaries =
                versions.stream().map(Standing::summary).toList();
        boolean oneOwner =
                summaries.stream().map(VersionSummary::owner).distinct().count() == 1;
        Link difference = view.link("history/difference");
        if (since != null) {
            model.addAttribute("difference", difference.with("since", Address.moment(since)));
        } else if (oneOwner) {
            int from = requireNonNullElse(
                    version, summaries.get(summaries.size() - 1).version());
            model.addAttribute("version", from)
                    .addAttribute(
                            "difference",
                            difference
                                    .with("owner", summaries.get(0).owner())
                                    .with("version", from)
                                    .with("later", later));
        }
        model.addAttribute("versions", versions).addAttribute("later", later).addAttribute("oneOwner", oneOwner);
        return "settlement/history";
    }

    @GetMapping("/history/difference")
    String difference(
            Caller caller,
            Address address,
            @RequestParam(required = false) @Nullable Integer version,
            @RequestParam(required = false) @Nullable Integer later,
            @RequestParam(defaultValue = "0") String since,
            Model model) {
        View view = views.open(caller, address, model);
        Difference difference = version == null
                ? attribution.betweenPositions(caller, view.period(), since, view.filter())
                : attribution.betweenVersions(caller, address.owner(), version, later);
        model.addAttribute("difference", difference).addAttribute("waterfall", Waterfall.of(difference));
        return "settlement/difference :: difference";
    }

    @GetMapping("/history/rules")
    String ruleSets(Caller caller, Address address, Model model) {
        View view = views.open(caller, address, model);
        StatementFilter first =
                new StatementFilter(RuleSet.STATUS_QUO, view.filter().asOf(), address.owner(), address.resource());
        Comparison comparison = queries.compare(caller, view.period(), first, RuleSet.TRACKING);
        model.addAttribute("comparison", comparison)
                .addAttribute("scale", Scale.over(comparison.rows().stream().map(Comparison.Row::difference)));
        return "settlement/rule-sets";
    }
}
