package primejudge.importer;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import primejudge.problem.CaseFinder;
import primejudge.problem.TestCase;
import primejudge.support.path.PathNames;
import primejudge.support.settings.Fields;
import primejudge.support.text.NaturalOrder;

/** Reads Hydro's cases and subtasks. If the settings list no cases, file names such as 2-1.in give the subtask. */
final class HydroCases {
    private static final BigDecimal TOTAL = BigDecimal.valueOf(100);
    private static final Pattern NUMBERED = Pattern.compile("(?:.*\\D)?(\\d{1,9})[-_]\\d+");
    private static final TrackedSettings NO_SETTINGS = new TrackedSettings("", Fields.EMPTY);

    private record Entry(String name, Path input, Path answer, TrackedSettings settings) {}

    private record Group(String id, String type, TrackedSettings settings, List<Entry> entries) {}

    private final ImportedProblem imported;

    /**
     * Case names by input, answer and rules. A case that two subtasks list with different rules is run once for each.
     */
    private final Map<List<Object>, String> variants = new HashMap<>();

    private final Set<String> names = new HashSet<>();

    private HydroCases(ImportedProblem imported) {
        this.imported = imported;
    }

    static void read(ImportedProblem contents, TrackedSettings config) {
        HydroCases reader = new HydroCases(contents);
        List<Group> groups = reader.groups(config);
        Iterator<BigDecimal> points =
                points(groups.stream().map(Group::settings).toList(), TOTAL);
        for (Group group : groups) {
            reader.add(group, points.next(), groups.size() > 1 || !group.type().equals("sum"));
        }
    }

    private List<Group> groups(TrackedSettings config) {
        if (!config.objects("cases").isEmpty()) {
            config.ignoreKeys("subtasks");
            return List.of(new Group("1", "sum", NO_SETTINGS, listedCases(config)));
        }
        Map<String, Group> groups = new TreeMap<>(NaturalOrder::compare);
        for (TrackedSettings settings : config.objects("subtasks")) {
            String id = settings.text("id").orElse(Integer.toString(groups.size() + 1));
            if (groups.put(id, new Group(id, settings.text("type").orElse("min"), settings, listedCases(settings)))
                    != null) {
                throw settings.error("id", "is " + id + " twice");
            }
        }
        Set<Path> listed = groups.values().stream()
                .flatMap(group -> group.entries().stream())
                .map(Entry::input)
                .collect(Collectors.toSet());
        Set<String> withoutCases = groups.keySet().stream()
                .filter(id -> groups.get(id).entries().isEmpty())
                .collect(Collectors.toSet());
        for (TestCase.Stored found : CaseFinder.find(imported.root)) {
            Matcher numbered = NUMBERED.matcher(found.name());
            String id = numbered.matches() ? Integer.valueOf(numbered.group(1)).toString() : "1";
            if (listed.isEmpty() || (withoutCases.contains(id) && !listed.contains(found.input()))) {
                groups.computeIfAbsent(
                                id,
                                unused -> new Group(
                                        id, numbered.matches() ? "min" : "sum", NO_SETTINGS, new ArrayList<>()))
                        .entries()
                        .add(new Entry(
                                found.name(), found.input(), found.answer().orElse(noAnswer()), NO_SETTINGS));
            }
        }
        return List.copyOf(groups.values());
    }

    private List<Entry> listedCases(TrackedSettings owner) {
        List<Entry> entries = new ArrayList<>();
        for (TrackedSettings settings : owner.objects("cases")) {
            Path input = imported.files.resolve(settings.ignoreKeys("id").requiredText("input"));
            Path answer = settings.text("output")
                    .filter(name -> !name.equals("/dev/null"))
                    .map(imported.files::resolve)
                    .orElse(noAnswer());
            entries.add(new Entry(PathNames.stem(input), input, answer, settings));
        }
        return entries;
    }

    private void add(Group group, BigDecimal groupPoints, boolean alwaysAddSubtask) {
        if (!group.type().matches("sum|min|max")) {
            throw group.settings().error("type", "must be sum, min or max");
        }
        boolean isSum = group.type().equals("sum");
        Iterator<BigDecimal> shares =
                points(group.entries().stream().map(Entry::settings).toList(), groupPoints);
        Optional<String> time = HydroPackage.time(group.settings());
        Optional<String> memory = HydroPackage.memory(group.settings());
        List<String> caseNames = new ArrayList<>();
        for (Entry entry : group.entries()) {
            Map<String, Object> rules = new LinkedHashMap<>();
            HydroPackage.time(entry.settings()).or(() -> time).ifPresent(limit -> rules.put("timeLimit", limit));
            HydroPackage.memory(entry.settings()).or(() -> memory).ifPresent(limit -> rules.put("memoryLimit", limit));
            (isSum ? Optional.of(shares.next()) : statedScore(entry.settings()))
                    .ifPresent(points -> rules.put("points", points));
            caseNames.add(variants.computeIfAbsent(
                    List.of(entry.input(), entry.answer(), rules), unused -> addCase(entry, rules)));
        }
        List<String> needs = group.settings().texts("if");
        if (caseNames.isEmpty()) {
            imported.unsupported.add("the subtask " + group.id() + " has no cases");
        }
        if (alwaysAddSubtask || !needs.isEmpty()) {
            Map<String, Object> subtask =
                    ImportedProblem.subtask(group.id(), group.type(), caseNames.isEmpty() ? List.of("*") : caseNames);
            if (!isSum) {
                subtask.put("points", groupPoints);
            }
            if (!needs.isEmpty()) {
                subtask.put("needs", needs);
            }
            imported.subtasks.add(subtask);
        }
    }

    private String addCase(Entry entry, Map<String, Object> rules) {
        String name = entry.name();
        for (int copy = 2; !names.add(name); copy++) {
            name = entry.name() + "~" + copy;
        }
        imported.addCase(name, entry.input(), entry.answer());
        for (var rule : rules.entrySet()) {
            imported.setForCase(name, rule.getKey(), rule.getValue());
        }
        return name;
    }

    /** Returns each owner's stated score, or an equal share of what the stated scores leave of the total. */
    private static Iterator<BigDecimal> points(List<TrackedSettings> owners, BigDecimal total) {
        List<Optional<BigDecimal>> stated =
                owners.stream().map(HydroCases::statedScore).toList();
        Iterator<BigDecimal> shares = ImportedProblem.distributePoints(
                stated.stream().flatMap(Optional::stream).reduce(total, BigDecimal::subtract),
                stated.stream().filter(Optional::isEmpty).count());
        return stated.stream()
                .map(settings -> settings.orElseGet(shares::next))
                .toList()
                .iterator();
    }

    /** Hydro treats a score of 0 as not set. */
    private static Optional<BigDecimal> statedScore(TrackedSettings owner) {
        return owner.number("score").filter(score -> score.signum() != 0);
    }

    private Path noAnswer() {
        return imported.root.resolve(".no answer");
    }
}
