package io.busbar.benchmark;

import io.busbar.launcher.client.Route;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** The console's pages that grow with the fleet. Those of one resource-day show another on each request. */
final class Pages {
    private Pages() {}

    static Map<String, IntFunction<Route>> of(FleetMonth workload) {
        Map<String, IntFunction<Route>> pages = new LinkedHashMap<>();
        pages.put("overview", run -> month("/settlement/", workload));
        pages.put("statement", run -> month("/settlement/statement", workload));
        pages.put("history", run -> month("/settlement/history", workload));
        pages.put("preview", run -> month("/settlement/issue", workload));
        pages.put("issued version", run -> new Route("/settlement/versions/1", ""));
        pages.put("reconciliation", run -> month("/settlement/reconciliation", workload));
        pages.put("dispute", run -> new Route("/settlement/disputes/1", ""));
        pages.put("what needs attention", run -> month("/settlement/attention", workload));
        pages.put("dispatch's findings", run -> month("/dispatch/findings", workload));
        pages.put("resource day", run -> day("/settlement/day", workload, run));
        pages.put(
                "explanation",
                run -> new Route("/settlement/explanation", "")
                        .with("resource", FleetMonth.id(run))
                        .with("period", workload.month().atDay(run % 28 + 1))
                        .with("item", "balancing-energy"));
        pages.put("offers", run -> day("/dispatch/", workload, run));
        pages.put("facilities", run -> new Route("/registration/", ""));
        pages.put("audit trail", run -> new Route("/settlement/audit/entries", ""));
        return pages;
    }

    /** The parts that a page fetches after it has appeared, because they settle the whole month again. */
    static Map<String, Route> panels(FleetMonth workload) {
        Map<String, Route> panels = new LinkedHashMap<>();
        panels.put(
                "attribution", month("/settlement/history/difference", workload).with("version", 1));
        panels.put("dispute replay", new Route("/settlement/disputes/1/replay", ""));
        return panels;
    }

    private static Route month(String path, FleetMonth workload) {
        return new Route(path, "").with("month", workload.month());
    }

    private static Route day(String path, FleetMonth workload, int run) {
        return new Route(path, "")
                .with("resource", FleetMonth.id(run))
                .with("day", workload.month().atDay(run % 28 + 1));
    }
}
