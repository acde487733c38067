package io.busbar.settlement.attribution;

import io.busbar.kernel.rule.RuleSet;
import io.busbar.kernel.time.DayRange;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One of the two statements compared.
 *
 * @param version null unless it is an issued one
 * @param ruleSet null if each day took the one then in force
 */
public record Side(
        @Nullable Integer version,
        DayRange period,
        long position,
        @Nullable RuleSet ruleSet,
        String engineVersion,
        BigDecimal net) {}
