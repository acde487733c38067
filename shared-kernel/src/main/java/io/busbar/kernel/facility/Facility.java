package io.busbar.kernel.facility;

import io.busbar.kernel.value.Exact;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The components behind one point of interconnection, with every default filled in.
 *
 * @param id holds no dot, which is kept for the resources of a co-located facility
 * @param onSiteChargingOnly declared at interconnection that it would charge on site only
 * @param significantInteraction the owner declares a restrictive shared limit
 * @param scada follows PJM's basepoints by SCADA
 * @param storageModel storage alone takes part in the storage participation model
 * @param firmMw power firmly promised elsewhere
 * @param firmMwh energy firmly promised elsewhere
 * @param aggregatePnodeId the node of the load-serving entity, at which a load reconciliation is valued
 * @param meterAccounts its accounts in PJM's Power Meter
 */
public record Facility(
        String id,
        String owner,
        long pnodeId,
        String zone,
        Exact maxOutputMw,
        LocalDate marketStart,
        List<Component> components,
        Coupling coupling,
        boolean canChargeFromGrid,
        boolean onSiteChargingOnly,
        boolean significantInteraction,
        boolean capacityResource,
        boolean scada,
        boolean storageModel,
        Exact inverterMw,
        Exact networkPeakMw,
        Exact blackStartMw,
        Exact firmMw,
        Exact firmMwh,
        Operating operating,
        Metering metering,
        @Nullable Long aggregatePnodeId,
        List<MeterAccount> meterAccounts) {

    /** The facility to which a resource id belongs. */
    public static String idOf(String resourceId) {
        int dot = resourceId.indexOf('.');
        return dot < 0 ? resourceId : resourceId.substring(0, dot);
    }

    /** Whether it has two or more technologies, and so must elect a classification. */
    public boolean mixedTechnology() {
        return components.stream().map(Component::technology).distinct().count() > 1;
    }

    public boolean has(Technology.Kind kind) {
        return components.stream().anyMatch(component -> component.ofKind(kind));
    }

    /** The id of a component's resource while the facility is co-located. */
    public String resourceId(Component component) {
        return id + "." + component.id();
    }
}
