package primejudge.importer;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import primejudge.support.settings.Fields;

/** Reads a Polygon testset: its limits, tests, points and groups. */
final class PolygonTests {
    private static final TrackedSettings NO_SETTINGS = new TrackedSettings("", Fields.EMPTY);

    private PolygonTests() {}

    /** Returns true if every test states 0 points, so that only the checker can know the real ones. */
    static boolean read(ImportedProblem imported, TrackedSettings testset) {
        imported.settings.put("timeLimit", testset.requiredText("time-limit") + "ms");
        imported.settings.put("memoryLimit", testset.requiredText("memory-limit") + "b");
        String count = testset.ignoreKeys("name output-path-pattern").requiredText("test-count");
        if (!count.matches("\\d{1,4}")) {
            throw testset.error("test-count", "must be below 10,000");
        }
        boolean inPercent = testset.flag("treat-points-from-checker-as-percent");
        List<TrackedSettings> tests = testset.object("tests").objects("test");
        boolean isScored = tests.stream().anyMatch(PolygonTests::hasPoints);
        Map<String, List<String>> members = new LinkedHashMap<>();
        Map<String, BigDecimal> points = new HashMap<>();
        for (int number = 1; number <= Integer.parseInt(count); number++) {
            String name = Integer.toString(number);
            imported.addCase(
                    name, testFile(imported, testset, "input", number), testFile(imported, testset, "answer", number));
            TrackedSettings test = (number <= tests.size() ? tests.get(number - 1) : NO_SETTINGS)
                    .ignoreKeys("method cmd from-file sample description");
            String group = test.text("group").orElse("");
            members.computeIfAbsent(group, unused -> new ArrayList<>()).add(name);
            points.put(name, test.number("points").orElse(BigDecimal.ZERO));
            if (!group.isEmpty()) {
                imported.setForCase(name, "validatorArgs", List.of("--testset", "tests", "--group", group));
            }
            if (inPercent || points.get(name).signum() > 0) {
                imported.setForCase(name, "fullPoints", inPercent ? BigDecimal.valueOf(100) : points.get(name));
            }
        }
        Map<String, TrackedSettings> groups = new HashMap<>();
        testset.object("groups").objects("group").forEach(group -> groups.put(group.requiredText("name"), group));
        isScored |= groups.values().stream().anyMatch(PolygonTests::hasPoints);
        groups.forEach((name, group) -> {
            if (!members.containsKey(name)) {
                group.ignoreAllKeys();
            }
        });
        if (isScored && imported.cases.size() == points.size()) {
            members.forEach((name, cases) ->
                    addGroup(imported, name, groups.getOrDefault(name, NO_SETTINGS), cases, points, members.keySet()));
        } else {
            groups.values().forEach(TrackedSettings::ignoreAllKeys);
        }
        return !isScored && !inPercent && tests.stream().anyMatch(test -> test.has("points"));
    }

    private static boolean hasPoints(TrackedSettings owner) {
        return owner.number("points").filter(points -> points.signum() > 0).isPresent();
    }

    private static void addGroup(
            ImportedProblem imported,
            String name,
            TrackedSettings group,
            List<String> cases,
            Map<String, BigDecimal> points,
            Set<String> allGroups) {
        String policy =
                group.ignoreKeys("feedback-policy").text("points-policy").orElse("each-test");
        if (!policy.matches("each-test|complete-group")) {
            imported.unsupported.add("the points policy " + policy);
        }
        boolean isAllOrNothing = policy.equals("complete-group");
        Map<String, Object> subtask =
                ImportedProblem.subtask(name.isEmpty() ? "other" : name, isAllOrNothing ? "min" : "sum", cases);
        BigDecimal groupPoints =
                group.number("points").orElse(cases.stream().map(points::get).reduce(BigDecimal.ZERO, BigDecimal::add));
        if (isAllOrNothing) {
            subtask.put("points", groupPoints);
        } else {
            cases.forEach(test -> imported.setForCase(test, "points", points.get(test)));
        }
        List<String> needs = group.object("dependencies").objects("dependency").stream()
                .map(dependency -> dependency.requiredText("group"))
                .filter(allGroups::contains)
                .toList();
        if (!needs.isEmpty()) {
            subtask.put("needs", needs);
        }
        if (!allGroups.equals(Set.of(""))) {
            imported.subtasks.add(subtask);
        }
    }

    private static Path testFile(ImportedProblem imported, TrackedSettings testset, String kind, int number) {
        return imported.files.resolve(Pattern.compile("%(0[1-9])?d")
                .matcher(testset.requiredText(kind + "-path-pattern"))
                .replaceAll(field -> String.format(Locale.ROOT, field.group(), number)));
    }
}
