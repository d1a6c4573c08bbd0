package primejudge.importer;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import primejudge.problem.Catalog;
import primejudge.problem.Problem;
import primejudge.problem.TestCase;
import primejudge.support.encoding.TextFiles;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;

/** What a package's reader has found, in the terms of problem.json. */
final class ImportedProblem {
    private static final int MOST_NAMED = 6;

    final PackageFiles files;
    final Path root;
    final PackagePrograms programs;
    final Map<String, Object> settings = new LinkedHashMap<>(Map.of("format", Fields.FORMAT));
    final List<TestCase.Stored> cases = new ArrayList<>();
    final List<Map<String, Object>> subtasks = new ArrayList<>();

    /** Rules that keep the problem from being judged. */
    final Set<String> unsupported = new LinkedHashSet<>();

    /** What was left out or assumed without changing the rules. */
    final Set<String> notes = new LinkedHashSet<>();

    private final Map<String, Map<String, Object>> caseRules = new LinkedHashMap<>();
    private final Map<Path, TrackedSettings> sheets = new LinkedHashMap<>();
    private final Set<TrackedSettings> labelSheets = new HashSet<>();

    ImportedProblem(PackageFiles files, Catalog catalog) {
        this.files = files;
        root = files.root();
        programs = new PackagePrograms(this, catalog);
    }

    /** The settings in that file; none if it is absent. */
    TrackedSettings sheet(Path file, BiFunction<String, String, Fields> syntax) {
        return sheets.computeIfAbsent(
                files.needed(file),
                unused -> new TrackedSettings(
                        files.name(file),
                        Files.exists(file) ? syntax.apply(TextFiles.read(file), files.name(file)) : Fields.EMPTY));
    }

    /** For settings that are not read from text. */
    TrackedSettings sheet(Path file, Fields fields) {
        return sheets.computeIfAbsent(file, unused -> new TrackedSettings(files.name(file), fields));
    }

    /** For settings that speak only of the package's own solutions, and so cannot change the user's verdict. */
    TrackedSettings labelSheet(Path file, BiFunction<String, String, Fields> syntax) {
        TrackedSettings sheet =
                files.outside().stream().anyMatch(file::startsWith) ? sheet(file, Fields.EMPTY) : sheet(file, syntax);
        labelSheets.add(sheet);
        return sheet;
    }

    void addCase(String name, Path input, Path answer) {
        if (Files.exists(files.needed(input))) {
            cases.add(new TestCase.Stored(
                    name, input, Optional.of(files.needed(answer)).filter(Files::exists)));
        } else {
            unsupported.add("some generated tests are absent");
        }
    }

    void addCases(List<TestCase.Stored> found) {
        for (TestCase.Stored stored : found) {
            files.needed(stored.input());
            stored.answer().ifPresent(files::needed);
            cases.add(stored);
        }
    }

    void setForCase(String name, String key, Object value) {
        caseRules.computeIfAbsent(name, unused -> new LinkedHashMap<>()).put(key, value);
    }

    boolean everyCaseHas(String... keys) {
        return cases.stream()
                .allMatch(stored ->
                        caseRules.getOrDefault(stored.name(), Map.of()).keySet().containsAll(List.of(keys)));
    }

    /** An entry of "subtasks", to which more can be added. */
    static Map<String, Object> subtask(String name, String type, List<String> caseNames) {
        Map<String, Object> subtask = new LinkedHashMap<>();
        subtask.put("name", name);
        subtask.put("type", type);
        if (!caseNames.isEmpty()) {
            subtask.put("cases", caseNames);
        }
        return subtask;
    }

    /** Whole points for each of that many, the last ones getting what is left over, as Luogu and Hydro deal them. */
    static Iterator<BigDecimal> deal(BigDecimal points, long count) {
        long total = Math.max(0, points.longValue());
        return LongStream.range(0, count)
                .mapToObj(i -> BigDecimal.valueOf(total / count + (i >= count - total % count ? 1 : 0)))
                .iterator();
    }

    /** Names the files that the reader has neither used nor knows to be harmless. */
    void nameUnused(Stream<Path> candidates, String harmless) {
        Set<Path> used = new HashSet<>(sheets.keySet());
        used.addAll(programs.files);
        for (TestCase.Stored stored : cases) {
            used.addAll(List.of(stored.input(), stored.noAnswerMark()));
            stored.answer().ifPresent(used::add);
        }
        Pattern known = Pattern.compile(harmless);
        List<String> unused = candidates
                .filter(file ->
                        !used.contains(file) && !known.matcher(files.name(file)).matches())
                .filter(file -> !files.outside().contains(file))
                .map(files::name)
                .toList();
        if (!unused.isEmpty()) {
            notes.add("not used: " + some(unused));
        }
    }

    /** The text of problem.json. Only now is it known which keys nobody has read. */
    String finish() {
        for (TrackedSettings sheet : sheets.values()) {
            List<String> unread =
                    sheet.unread().distinct().map(key -> "\"" + key + "\"").toList();
            if (!unread.isEmpty()) {
                (labelSheets.contains(sheet) ? notes : unsupported)
                        .add(sheet.origin() + " has " + some(unread) + ", which Primejudge does not know");
            }
        }
        List<String> links = files.outside().stream()
                .filter(link -> link.startsWith(root))
                .map(files::name)
                .sorted()
                .toList();
        if (!links.isEmpty()) {
            notes.add("links that leave the package were not followed: " + some(links));
        }
        liftCommonRules();
        if (!caseRules.isEmpty()) {
            settings.put("cases", caseRules);
        }
        if (!subtasks.isEmpty()) {
            settings.put("subtasks", subtasks);
        }
        programs.writeTo(settings);
        settings.put("unsupported", unsupported);
        return Json.format(settings);
    }

    static String some(List<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    /** What all cases have alike is the problem's, and so holds for cases that the user adds. */
    private void liftCommonRules() {
        caseRules.keySet().retainAll(Problem.namesOf(cases));
        if (!caseRules.isEmpty() && caseRules.size() == cases.size()) {
            new LinkedHashMap<>(caseRules.values().iterator().next()).forEach((key, value) -> {
                if (!key.equals("points") && caseRules.values().stream().allMatch(own -> value.equals(own.get(key)))) {
                    settings.put(key, value);
                }
            });
        }
        caseRules
                .values()
                .forEach(own -> own.entrySet()
                        .removeIf(rule -> !rule.getKey().equals("points")
                                && rule.getValue().equals(settings.get(rule.getKey()))));
        caseRules.values().removeIf(Map::isEmpty);
    }
}
