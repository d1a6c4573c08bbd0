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
 * Cases, or smaller subtasks, that earn points together.
 *
 * @param needs subtasks that must pass, or this one earns nothing
 * @param stopsAtFailure whether what comes after the first failure earns nothing
 * @param limits for its cases, with those of the subtasks around it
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

    /** How the parts' points become the subtask's. */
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

    /** Its own cases, in the order in which it lists them. */
    public List<String> matchingCases(Set<String> names) {
        return cases.stream()
                .flatMap(glob -> glob.choose(names).stream())
                .distinct()
                .toList();
    }

    /** Itself, and then all within it. */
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
