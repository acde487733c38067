package io.busbar.settlement;

import io.busbar.kernel.billing.BillRecorded;
import io.busbar.kernel.billing.StatementIssued;
import io.busbar.kernel.billing.StatementLinesIssued;
import io.busbar.kernel.dispatch.AssignmentsRecorded;
import io.busbar.kernel.dispatch.AwardsRecorded;
import io.busbar.kernel.dispatch.CommitmentRecorded;
import io.busbar.kernel.dispatch.CommitmentWithdrawn;
import io.busbar.kernel.dispatch.InstructionsRecorded;
import io.busbar.kernel.dispatch.TelemetryRecorded;
import io.busbar.kernel.dispute.DisputeAccepted;
import io.busbar.kernel.dispute.DisputeInstructionsHandled;
import io.busbar.kernel.dispute.DisputeNoted;
import io.busbar.kernel.dispute.DisputeOpened;
import io.busbar.kernel.dispute.DisputeRejected;
import io.busbar.kernel.dispute.DisputeSubmitted;
import io.busbar.kernel.dispute.DisputeValuesProposed;
import io.busbar.kernel.dispute.DisputeWithdrawn;
import io.busbar.kernel.meter.MeterIntervalsRecorded;
import io.busbar.kernel.meter.UtilityFigureRecorded;
import io.busbar.kernel.meter.UtilityFigureWithdrawn;
import io.busbar.kernel.offer.OfferSubmitted;
import io.busbar.kernel.offer.OfferWithdrawn;
import io.busbar.kernel.price.PricesRecorded;
import io.busbar.kernel.rule.RulesOverridden;
import io.busbar.kernel.series.ValuesWithdrawn;
import io.busbar.kernel.tariff.RateSet;
import io.busbar.kernel.tariff.RateWithdrawn;
import io.busbar.platform.Service;
import io.busbar.platform.ServiceDefinition;
import io.busbar.platform.projection.EventIndex;
import io.busbar.platform.projection.EventIndexes;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

/** The settlement service, to be hosted alone or beside the others. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
public class SettlementService {
    private static final ServiceDefinition DEFINITION = new ServiceDefinition(
            Service.SETTLEMENT,
            List.of(
                    OfferSubmitted.class,
                    OfferWithdrawn.class,
                    AwardsRecorded.class,
                    CommitmentRecorded.class,
                    CommitmentWithdrawn.class,
                    InstructionsRecorded.class,
                    AssignmentsRecorded.class,
                    TelemetryRecorded.class,
                    MeterIntervalsRecorded.class,
                    PricesRecorded.class,
                    ValuesWithdrawn.class,
                    RateSet.class,
                    RateWithdrawn.class,
                    UtilityFigureRecorded.class,
                    UtilityFigureWithdrawn.class,
                    RulesOverridden.class,
                    StatementLinesIssued.class,
                    StatementIssued.class,
                    BillRecorded.class,
                    DisputeOpened.class,
                    DisputeNoted.class,
                    DisputeValuesProposed.class,
                    DisputeSubmitted.class,
                    DisputeAccepted.class,
                    DisputeRejected.class,
                    DisputeWithdrawn.class,
                    DisputeInstructionsHandled.class));

    @Bean
    ServiceDefinition settlementDefinition() {
        return DEFINITION;
    }

    @Bean
    EventIndex settlementIndex(EventIndexes indexes) {
        return indexes.of(DEFINITION);
    }
}
