package primejudge.problem;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import primejudge.support.text.Glob;

/**
 * A group of cases, or of nested subtasks, that is scored together.
 *
 * @param needs the subtasks that must pass, or this one earns nothing
 * @param stopsAtFailure whether the parts after the first failure earn nothing
 * @param limits the limits for its cases, including those inherited from enclosing subtasks
 */
public record Subtask(
        String name,
        List<Glob> cases,
        List<Subtask> subtasks,
        Optional<BigDecimal> points,
        Type type,
        List<String> needs,
        boolean stopsAtFailure,
        Rules limits) {

    /** How the points of the parts are combined. */
    public enum Type {
        SUM,
        MIN,
        MAX,
        AVG;

        public double combine(DoubleStream parts) {
            return switch (this) {
                case SUM -> parts.sum();
                case MIN -> parts.min().orElse(0);
                case MAX -> parts.max().orElse(0);
                case AVG -> parts.average().orElse(0);
            };
        }

        static Type parse(String text) {
            if (!text.matches("sum|min|max|avg")) {
                throw new IllegalArgumentException("'" + text + "' is not sum, min, max or avg");
            }
            return valueOf(text.toUpperCase(Locale.ROOT));
        }
    }

    /** Returns its direct cases among those names, in the order in which it lists them. */
    public List<String> matchingCases(Set<String> names) {
        return cases.stream()
                .flatMap(glob -> glob.choose(names).stream())
                .distinct()
                .toList();
    }

    public Stream<Subtask> selfAndDescendants() {
        return Stream.concat(Stream.of(this), subtasks.stream().flatMap(Subtask::selfAndDescendants));
    }

    Subtask withoutLimits(Collection<Setting<?>> settings) {
        return new Subtask(
                name,
                cases,
                subtasks.stream().map(part -> part.withoutLimits(settings)).toList(),
                points,
                type,
                needs,
                stopsAtFailure,
                limits.without(settings));
    }
}
