package io.busbar.dispatch.offer;

import io.busbar.dispatch.day.ResourceDay;
import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.offer.Offer;
import io.busbar.kernel.offer.OfferBook;
import io.busbar.kernel.offer.OfferVersion;
import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.value.Keyword;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Judges the offers on file by what is known now: a later award, correction or registration can undo a sound one. */
public final class OfferReview {
    private OfferReview() {}

    /** Of every version that has not been corrected or withdrawn. */
    public static List<Finding> findings(ResourceDay day) {
        OfferBook book = day.dispatch().offers();
        Set<Offer> offers = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int hour = 0; hour < day.day().hours(); hour++) {
            standing(book, hour).forEach(version -> offers.add(version.offer()));
        }
        List<Finding> findings = new ArrayList<>(windowFindings(day));
        for (Offer offer : offers) {
            findings.addAll(findings(offer, day));
            problems(offer, day)
                    .forEach(problem -> findings.add(day.finding(
                            Keyword.parse(Rule.class, problem.rule()).orElseThrow(),
                            "an offer on file would now be refused: " + problem.message())));
        }
        return findings;
    }

    /** The part of {@link #findings} that an award, a correction or a withdrawal can change. */
    public static List<Finding> windowFindings(ResourceDay day) {
        record Made(Instant at, OfferWindow.Breach breach) {}
        OfferWindow window = new OfferWindow(day);
        OfferBook book = day.dispatch().offers();
        Map<Made, BitSet> breaches = new LinkedHashMap<>();
        for (int hour = 0; hour < day.day().hours(); hour++) {
            for (OfferVersion version : standing(book, hour)) {
                Optional<OfferWindow.Breach> breach = window.breach(book, hour, version.submittedAt(), version.offer());
                if (breach.isPresent()) {
                    breaches.computeIfAbsent(new Made(version.submittedAt(), breach.get()), first -> new BitSet())
                            .set(hour);
                }
            }
        }
        List<Finding> findings = new ArrayList<>();
        breaches.forEach((made, hours) -> findings.add(day.finding(
                Rule.OFFER_WINDOW,
                "PJM may not have accepted an offer for %s, which still counts here: %s"
                        .formatted(
                                day.day().describe(day.hoursWhere(hours::get)),
                                window.explain(made.breach(), made.at(), hours.nextSetBit(0))))));
        return findings;
    }

    /** Modes can be judged only on a day when the resource takes part in the market. */
    static List<Problem> problems(Offer offer, ResourceDay day) {
        List<Problem> problems = new ArrayList<>(OfferCurveRule.problems(offer, day.facility(), day.rules()));
        Resource resource = day.resource();
        if (resource != null) {
            problems.addAll(OfferModeRule.problems(offer, resource));
        }
        return problems;
    }

    static List<Finding> findings(Offer offer, ResourceDay day) {
        List<Finding> findings = new ArrayList<>(OfferCurveRule.findings(offer, day));
        Resource resource = day.resource();
        if (resource != null) {
            findings.addAll(OfferModeRule.findings(offer, resource, day));
        }
        return findings;
    }

    /** An hour's versions, less those that a later one of the same submission time corrected. */
    static List<OfferVersion> standing(OfferBook book, int hour) {
        List<OfferVersion> versions = book.versions(hour);
        return versions.size() < 2
                ? versions
                : IntStream.range(0, versions.size())
                        .filter(index -> index == versions.size() - 1
                                || !versions.get(index)
                                        .submittedAt()
                                        .equals(versions.get(index + 1).submittedAt()))
                        .mapToObj(versions::get)
                        .toList();
    }
}
