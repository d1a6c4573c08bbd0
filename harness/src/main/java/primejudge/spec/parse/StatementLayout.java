package primejudge.spec.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import primejudge.spec.model.SourceLine;
import primejudge.support.UserError;

/** Turns a statement's first lines, dots and last line into a repetition. */
final class StatementLayout {
    /** Names that stand for a whole query or test, and not for one value. */
    private static final String PLACEHOLDER = "(?i)query|(test)?case|test";

    private StatementLayout() {}

    static List<WrittenLayout> collapse(List<WrittenLayout> written) {
        if (written.stream().noneMatch(WrittenLayout.Gap.class::isInstance)) {
            return written;
        }
        List<WrittenLayout> parts = new ArrayList<>(written);
        for (int at = 0; at < parts.size(); at++) {
            if (parts.get(at) instanceof WrittenLayout.Gap) {
                at = collapseNumbered(parts, at);
            }
        }
        for (int at = 0; at < parts.size(); at++) {
            if (parts.get(at) instanceof WrittenLayout.Gap) {
                at = collapseEqualBlocks(parts, at);
            }
        }
        fillPlaceholder(parts);
        return parts;
    }

    /** Collapses lines such as "l_1 r_1" to "l_Q r_Q". Returns the position of the repetition, or of the dots if the lines are not numbered. */
    private static int collapseNumbered(List<WrittenLayout> parts, int gap) {
        for (int height = 1; height <= gap && gap + height < parts.size(); height++) {
            List<WrittenLayout> last = List.copyOf(parts.subList(gap + 1, gap + 1 + height));
            Optional<List<String>> names = namesOf(last);
            int start = gap;
            while (start >= height
                    && names.isPresent()
                    && namesOf(parts.subList(start - height, start)).equals(names)
                    && !subscriptOf(parts.get(start - height))
                            .equals(subscriptOf(parts.get(start == gap ? gap + 1 : start)))) {
                start -= height;
                // An earlier line with the same names belongs to another repetition.
                if (subscriptOf(parts.get(start)).equals("0")) {
                    break;
                }
            }
            String first = subscriptOf(parts.get(start));
            if (start < gap && first.matches("\\d{1,3}")) {
                List<WrittenLayout> body = parts.subList(start, start + height).stream()
                        .map(StatementLayout::withoutSubscripts)
                        .toList();
                int firstIndex = Integer.parseInt(first);
                WrittenLayout repeat = new WrittenLayout.Repeat(
                        LineParser.countBetween(firstIndex, subscriptOf(last.get(0))),
                        firstIndex,
                        body,
                        false,
                        parts.get(gap).source());
                parts.subList(start, gap + 1 + height).clear();
                parts.add(start, repeat);
                return start;
            }
        }
        return gap;
    }

    /** Collapses lines without subscripts that are written twice, around the dots or before them. Returns the place of the repetition. */
    private static int collapseEqualBlocks(List<WrittenLayout> parts, int gap) {
        for (int height = 1; height < gap; height++) {
            String block = shapeOf(parts.subList(gap - height, gap));
            int start = gap - height;
            while (start > height
                    && shapeOf(parts.subList(start - height, start)).equals(block)) {
                start -= height;
            }
            int end = gap + 1 + height <= parts.size()
                            && shapeOf(parts.subList(gap + 1, gap + 1 + height)).equals(block)
                    ? gap + 1 + height
                    : gap + 1;
            Optional<String> count = end - start > height + 1 ? countAmong(parts.subList(0, start)) : Optional.empty();
            if (count.isPresent()) {
                WrittenLayout repeat = new WrittenLayout.Repeat(
                        count.get(),
                        1,
                        List.copyOf(parts.subList(start, start + height)),
                        false,
                        parts.get(gap).source());
                parts.subList(start, end).clear();
                parts.add(start, repeat);
                return start;
            }
        }
        throw parts.get(gap)
                .source()
                .error("it is not clear which lines these dots repeat, or how often; write 'N times:' and indent them");
    }

    /** The number of unnumbered blocks is a value that stands alone just before them, or else the latest T or Q. */
    private static Optional<String> countAmong(List<WrittenLayout> before) {
        for (int at = before.size() - 1; at >= 0; at--) {
            if (before.get(at) instanceof WrittenLayout.Line line) {
                boolean standsAlone = at == before.size() - 1 && line.items().size() == 1;
                for (WrittenLayout.Item item : line.items()) {
                    if (item.kind() == WrittenLayout.Item.Kind.VALUE
                            && (standsAlone || item.name().whole().matches("[TtQq]"))) {
                        return Optional.of(item.name().whole());
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** After "query_1 ⋮ query_Q" come the forms of a query, and after "case_1 ⋮ case_T" the lines of a test. */
    private static void fillPlaceholder(List<WrittenLayout> parts) {
        for (int at = 0; at < parts.size(); at++) {
            if (parts.get(at) instanceof WrittenLayout.Repeat repeat
                    && repeat.body().size() == 1
                    && repeat.body().get(0) instanceof WrittenLayout.Line line
                    && line.items().size() == 1
                    && isPlaceholder(line.items().get(0).name().base())) {
                String name = line.items().get(0).name().base();
                List<WrittenLayout> rest = parts.subList(at + 1, parts.size());
                if (rest.isEmpty()) {
                    throw undescribed(name, line.source());
                }
                boolean isChoice = name.equalsIgnoreCase("query") && rest.size() > 1;
                WrittenLayout filled = new WrittenLayout.Repeat(
                        repeat.count(), repeat.firstIndex(), List.copyOf(rest), isChoice, repeat.source());
                rest.clear();
                parts.set(at, filled);
            }
        }
    }

    /** Returns the names on each line, or nothing if one of the parts is not a single line. */
    private static Optional<List<String>> namesOf(List<WrittenLayout> parts) {
        List<String> names = new ArrayList<>();
        for (WrittenLayout part : parts) {
            if (!(part instanceof WrittenLayout.Line line)) {
                return Optional.empty();
            }
            names.add(line.items().stream()
                    .map(item -> item.kind() + item.name().base())
                    .collect(Collectors.joining(" ")));
        }
        return Optional.of(names);
    }

    /** The place in the repetition that the line's first subscript gives; empty where it has none. */
    private static String subscriptOf(WrittenLayout part) {
        return part instanceof WrittenLayout.Line line
                ? line.items().stream()
                        .flatMap(item -> item.name().subscripts().stream())
                        .findFirst()
                        .orElse("")
                : "";
    }

    /** Drops each value's first subscript. A second one stays, since it tells a_{i,1} from a_{i,2}. */
    private static WrittenLayout withoutSubscripts(WrittenLayout part) {
        WrittenLayout.Line line = (WrittenLayout.Line) part;
        return new WrittenLayout.Line(
                line.items().stream()
                        .map(item -> item.withSubscripts(
                                item.name().subscripts().stream().skip(1).toList()))
                        .toList(),
                line.source());
    }

    /** Returns a key that is equal for parts that differ only in their line numbers. */
    private static String shapeOf(List<WrittenLayout> parts) {
        return parts.stream()
                .map(part -> part instanceof WrittenLayout.Line line
                        ? line.items().toString()
                        : part instanceof WrittenLayout.Repeat repeat
                                ? repeat.count() + shapeOf(repeat.body())
                                : part.toString())
                .collect(Collectors.joining(";", "(", ")"));
    }

    static boolean isPlaceholder(String name) {
        return name.matches(PLACEHOLDER);
    }

    static UserError undescribed(String placeholder, SourceLine line) {
        return line.error("write below these lines what a " + placeholder + " looks like");
    }
}
