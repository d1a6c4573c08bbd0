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

/** Collects what a package reader finds, in the terms of problem.json. */
final class ImportedProblem {
    private static final int MAX_LISTED_NAMES = 6;

    final PackageFiles files;
    final Path root;
    final PackagePrograms programs;
    final Map<String, Object> settings = new LinkedHashMap<>(Map.of("format", Fields.FORMAT));
    final List<TestCase.Stored> cases = new ArrayList<>();
    final List<Map<String, Object>> subtasks = new ArrayList<>();

    /** Rules of the package that we cannot apply, and that therefore prevent judging. */
    final Set<String> unsupported = new LinkedHashSet<>();

    /** What was left out or assumed without changing the rules. */
    final Set<String> notes = new LinkedHashSet<>();

    private final Map<String, Map<String, Object>> caseRules = new LinkedHashMap<>();
    private final Map<Path, TrackedSettings> settingsFiles = new LinkedHashMap<>();
    private final Set<TrackedSettings> solutionSettings = new HashSet<>();

    ImportedProblem(PackageFiles files, Catalog catalog) {
        this.files = files;
        root = files.root();
        programs = new PackagePrograms(this, catalog);
    }

    /** Parses and tracks a settings file. A missing file gives empty settings. */
    TrackedSettings readSettings(Path file, BiFunction<String, String, Fields> syntax) {
        return settingsFiles.computeIfAbsent(
                files.requireInside(file),
                unused -> new TrackedSettings(
                        files.name(file),
                        Files.exists(file) ? syntax.apply(TextFiles.read(file), files.name(file)) : Fields.EMPTY));
    }

    /** Tracks settings that have already been parsed. */
    TrackedSettings readSettings(Path file, Fields fields) {
        return settingsFiles.computeIfAbsent(file, unused -> new TrackedSettings(files.name(file), fields));
    }

    /**
     * Reads settings that describe only the package's own solutions. Unknown keys there give a note and do not prevent
     * judging, since they cannot change the user's verdict.
     */
    TrackedSettings readSolutionSettings(Path file, BiFunction<String, String, Fields> syntax) {
        TrackedSettings tracked = files.externalLinks().stream().anyMatch(file::startsWith)
                ? readSettings(file, Fields.EMPTY)
                : readSettings(file, syntax);
        solutionSettings.add(tracked);
        return tracked;
    }

    void addCase(String name, Path input, Path answer) {
        if (Files.exists(files.requireInside(input))) {
            cases.add(new TestCase.Stored(
                    name, input, Optional.of(files.requireInside(answer)).filter(Files::exists)));
        } else {
            unsupported.add("some generated tests are absent");
        }
    }

    void addCases(List<TestCase.Stored> found) {
        for (TestCase.Stored stored : found) {
            files.requireInside(stored.input());
            stored.answer().ifPresent(files::requireInside);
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

    /** Creates a mutable entry for "subtasks". */
    static Map<String, Object> subtask(String name, String type, List<String> caseNames) {
        Map<String, Object> subtask = new LinkedHashMap<>();
        subtask.put("name", name);
        subtask.put("type", type);
        if (!caseNames.isEmpty()) {
            subtask.put("cases", caseNames);
        }
        return subtask;
    }

    /** Splits the points into whole shares, giving the remainder to the last ones, as Luogu and Hydro do. */
    static Iterator<BigDecimal> distributePoints(BigDecimal points, long count) {
        long total = Math.max(0, points.longValue());
        return LongStream.range(0, count)
                .mapToObj(i -> BigDecimal.valueOf(total / count + (i >= count - total % count ? 1 : 0)))
                .iterator();
    }

    /** Adds a note that lists the files that were not used and do not match the pattern. */
    void noteUnusedFiles(Stream<Path> candidates, String ignoredPattern) {
        Set<Path> used = new HashSet<>(settingsFiles.keySet());
        used.addAll(programs.files);
        for (TestCase.Stored stored : cases) {
            used.addAll(List.of(stored.input(), stored.noAnswerMarker()));
            stored.answer().ifPresent(used::add);
        }
        Pattern ignored = Pattern.compile(ignoredPattern);
        List<String> unused = candidates
                .filter(file -> !used.contains(file)
                        && !ignored.matcher(files.name(file)).matches())
                .filter(file -> !files.externalLinks().contains(file))
                .map(files::name)
                .toList();
        if (!unused.isEmpty()) {
            notes.add("not used: " + abbreviate(unused));
        }
    }

    /** Returns the text of problem.json. Call it last, since it reports the keys that were never read. */
    String toProblemJson() {
        for (TrackedSettings tracked : settingsFiles.values()) {
            List<String> unread = tracked.unreadKeys()
                    .distinct()
                    .map(key -> "\"" + key + "\"")
                    .toList();
            if (!unread.isEmpty()) {
                (solutionSettings.contains(tracked) ? notes : unsupported)
                        .add(tracked.origin() + " has " + abbreviate(unread) + ", which Primejudge does not know");
            }
        }
        List<String> links = files.externalLinks().stream()
                .filter(link -> link.startsWith(root))
                .map(files::name)
                .sorted()
                .toList();
        if (!links.isEmpty()) {
            notes.add("links that leave the package were not followed: " + abbreviate(links));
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

    /** Joins the first few names, and says how many more there are. */
    static String abbreviate(List<String> names) {
        return names.stream().limit(MAX_LISTED_NAMES).collect(Collectors.joining(", "))
                + (names.size() > MAX_LISTED_NAMES ? " and " + (names.size() - MAX_LISTED_NAMES) + " more" : "");
    }

    /** Moves the rules that all cases share to the problem, so that they also apply to cases that the user adds. */
    private void liftCommonRules() {
        caseRules.keySet().retainAll(Problem.namesOf(cases));
        if (!caseRules.isEmpty() && caseRules.size() == cases.size()) {
            new LinkedHashMap<>(caseRules.values().iterator().next()).forEach((key, value) -> {
                if (!key.equals("points")
                        && caseRules.values().stream().allMatch(rules -> value.equals(rules.get(key)))) {
                    settings.put(key, value);
                }
            });
        }
        caseRules
                .values()
                .forEach(rules -> rules.entrySet()
                        .removeIf(rule -> !rule.getKey().equals("points")
                                && rule.getValue().equals(settings.get(rule.getKey()))));
        caseRules.values().removeIf(Map::isEmpty);
    }
}
