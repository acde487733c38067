package io.busbar.kernel.rule;

import java.util.List;
import java.util.stream.Collectors;

/** Input that Busbar will not take. Nothing of it is stored. It is an answer and not a fault, so it has no trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient List<Problem> problems;

    private Refusal(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")), null, false, false);
        this.problems = List.copyOf(problems);
    }

    public static Refusal of(Problem problem) {
        return new Refusal(List.of(problem));
    }

    public static Refusal of(Rule rule, String message) {
        return of(Problem.of(rule, message));
    }

    public static Refusal of(List<Problem> problems) {
        return new Refusal(problems);
    }

    public static void throwIfAny(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
    }

    public List<Problem> problems() {
        return problems;
    }
}
