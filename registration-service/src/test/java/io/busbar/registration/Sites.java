package io.busbar.registration;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.kernel.facility.Classification;
import io.busbar.kernel.facility.ClassificationElected;
import io.busbar.kernel.facility.Coupling;
import io.busbar.kernel.facility.Election;
import io.busbar.kernel.facility.Facilities;
import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.facility.FacilityHistory;
import io.busbar.kernel.facility.Metering;
import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.value.Keyword;
import io.busbar.platform.json.Json;
import java.time.LocalDate;
import java.util.List;

/** Facilities in few words. */
public final class Sites {
    private Sites() {}

    /** From technologies and traits, such as {@code tracking-solar battery dc}. Each component has 100 MW. */
    public static Facilities of(String words) {
        Facilities site = Facilities.named("SITE");
        int count = 0;
        for (String word : words.split(" +")) {
            switch (word) {
                case "dc" -> site.coupling = Coupling.DC;
                case "cannot-charge" -> site.canChargeFromGrid = false;
                case "on-site-only" -> site.onSiteChargingOnly = true;
                case "shared-limit" -> site.significantInteraction = true;
                case "capacity" -> site.capacityResource = true;
                case "opted-out" -> site.storageModel = false;
                case "beside-load" -> site.metering = new Metering(Metering.Case.CASE_1B, null, true, false);
                default ->
                    site.with(
                            "c" + ++count, Keyword.parse(Technology.class, word).orElseThrow(), 100);
            }
        }
        return site;
    }

    /** A facility's data with one piece of its JSON replaced. */
    public static Facility edited(Facilities site, String before, String after) {
        String json = Json.MAPPER.writeValueAsString(site.build());
        assertThat(json).contains(before);
        return Json.MAPPER.readValue(json.replace(before, after), Facility.class);
    }

    public static List<Resource> resources(Facility facility, Classification classification) {
        FacilityHistory history = FacilityHistory.of(1, facility);
        if (classification != null) {
            history = history.apply(
                    2, new ClassificationElected(facility.id(), election(classification, "2024-01-01", "2025-01-01")));
        }
        return history.resourcesOn(Facilities.MARKET_START, RuleBook.SHIPPED);
    }

    public static Resource resource(String words, Classification classification) {
        return resources(of(words).build(), classification).get(0);
    }

    public static Election election(Classification classification, String notice, String effective) {
        return new Election(classification, LocalDate.parse(notice), LocalDate.parse(effective));
    }
}
