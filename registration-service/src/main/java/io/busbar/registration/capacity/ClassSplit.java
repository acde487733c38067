package io.busbar.registration.capacity;

import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.rule.Evidence;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.rule.RuleParameter;
import io.busbar.kernel.value.Exact;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * The method proposed in 2020: a hybrid class's total is split between its generation and its storage, and each part
 * among the class's units.
 *
 * @param generationElcc the ELCC of that generation alone, as a fraction
 * @param eford the storage's forced outage rate, as a fraction
 */
public record ClassSplit(
        Exact classTotalMw,
        Exact classGenerationMw,
        Exact classStorageMw,
        Exact generationElcc,
        Exact performanceAdjuster,
        Exact eford)
        implements ElccMethod {
    private static final List<Exact> DURATIONS = List.of(Exact.of(4), Exact.of(6), Exact.of(10));

    @Override
    public String title() {
        return "Split of a class total, as proposed in 2020";
    }

    @Override
    public CapacityFigure value(Resource resource) {
        checkFigures();
        requireCovered(resource);
        Exact generationPart = classGenerationMw.times(generationElcc);
        Exact storagePart = classTotalMw.minus(generationPart);
        if (storagePart.isNegative()) {
            throw Refusal.of(Problem.of(
                            Rule.ELCC,
                            "the class total, %s MW, must be at least its generation part, %s MW"
                                    .formatted(classTotalMw, generationPart))
                    .inColumn("classTotalMw"));
        }
        Exact storageMw = resource.mwOf(Technology.Kind.STORAGE);
        Exact generationMw = resource.mwOf(Technology.Kind.INTERMITTENT)
                .plus(resource.mwOf(Technology.Kind.NON_INVERTER_GENERATION));
        Exact fromGeneration =
                generationPart.over(classGenerationMw).times(generationMw).times(performanceAdjuster);
        Exact fromStorage = storagePart.over(classStorageMw).times(storageMw).times(Exact.ONE.minus(eford));
        Exact unit = fromGeneration.plus(fromStorage);
        return CapacityFigure.of(
                Rule.ELCC,
                unit,
                List.of(
                        "generation part = %s × %s = %s MW"
                                .formatted(classGenerationMw, generationElcc, generationPart),
                        "storage part = %s − %s = %s MW".formatted(classTotalMw, generationPart, storagePart),
                        "from generation = %s / %s × %s × %s = %s MW"
                                .formatted(
                                        generationPart,
                                        classGenerationMw,
                                        generationMw,
                                        performanceAdjuster,
                                        fromGeneration.display()),
                        "from storage = %s / %s × %s × (1 − %s) = %s MW"
                                .formatted(storagePart, classStorageMw, storageMw, eford, fromStorage.display()),
                        "unit = %s + %s = %s MW"
                                .formatted(fromGeneration.display(), fromStorage.display(), unit.display())),
                Evidence.STATED);
    }

    @Override
    public Optional<String> caution(LocalDate day, RuleBook rules) {
        return rules.inForce(RuleParameter.MARGINAL_ELCC_FROM, day)
                ? Optional.of("PJM has rated marginally since %s, so this figure is for comparison only"
                        .formatted(rules.date(RuleParameter.MARGINAL_ELCC_FROM)))
                : Optional.empty();
    }

    private void checkFigures() {
        requirePositive("classGenerationMw", classGenerationMw);
        requirePositive("classStorageMw", classStorageMw);
        ElccMethod.requireRatio("generationElcc", generationElcc, 1);
        ElccMethod.requireRatio("performanceAdjuster", performanceAdjuster, 3);
        ElccMethod.requireRatio("eford", eford, 1);
    }

    private static void requirePositive(String field, Exact mw) {
        if (!mw.isPositive()) {
            throw Refusal.of(Problem.input(mw + " must be above 0").inColumn(field));
        }
    }

    private static void requireCovered(Resource resource) {
        if (!resource.participation().hybrid()
                || resource.only(Technology.Kind.STORAGE)
                || ElccClass.durationOf(resource).filter(DURATIONS::contains).isEmpty()) {
            throw Refusal.of(
                    Rule.ELCC,
                    "the class split covers only a hybrid of generation with storage of 4, 6 or 10 hours, and %s is not one; use the marginal rating"
                            .formatted(resource.id()));
        }
    }
}
