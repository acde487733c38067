package io.busbar.settlement.console;

import static java.util.Objects.requireNonNull;

import io.busbar.settlement.explanation.Explanation;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A step of an explanation, at its place in the tree. Only the steps on the way to one target are drawn open, since a
 * day's tree can have thousands.
 *
 * @param path such as {@code t0.n2.}: the third note of the first term
 */
record Branch(Explanation step, String path, String target) {
    /** With no target, it opens down to the largest term at each level, so that a formula and its inputs are in view. */
    static Branch root(Explanation tree, @Nullable String target) {
        return new Branch(tree, "", target == null ? largest(tree) : target);
    }

    public boolean open() {
        return target.startsWith(path);
    }

    public List<Branch> terms() {
        return branches("t", step.terms());
    }

    public List<Branch> notes() {
        return branches("n", step.notes());
    }

    Optional<Branch> wanted() {
        return path.equals(target)
                ? Optional.of(this)
                : Stream.concat(terms().stream(), notes().stream())
                        .filter(Branch::open)
                        .findFirst()
                        .flatMap(Branch::wanted);
    }

    private List<Branch> branches(String mark, List<Explanation> steps) {
        return IntStream.range(0, steps.size())
                .mapToObj(index -> new Branch(steps.get(index), path + mark + index + ".", target))
                .toList();
    }

    private static String largest(Explanation tree) {
        List<Explanation> terms = tree.terms();
        return IntStream.range(0, terms.size())
                .boxed()
                .max(Comparator.comparing(index ->
                        requireNonNull(terms.get(index).figure()).value().abs()))
                .map(index -> "t" + index + "." + largest(terms.get(index)))
                .orElse("");
    }
}
