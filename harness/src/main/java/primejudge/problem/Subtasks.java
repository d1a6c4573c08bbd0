package primejudge.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import primejudge.support.settings.Fields;
import primejudge.support.text.Glob;
import primejudge.support.text.Quantities;
import primejudge.support.text.Suggestions;

/** Reads a problem's subtasks, and validates them against its cases. */
final class Subtasks {
    static final List<Setting<?>> LIMITS = List.of(Rules.TIME, Rules.MEMORY, Rules.OUTPUT);

    private Subtasks() {}

    static Optional<List<Subtask>> read(ProblemFile file, String key) {
        List<Subtask> subtasks = read(file, file.fields, "", Rules.NONE);
        Set<String> names = new HashSet<>();
        for (Subtask subtask : flatten(subtasks)) {
            if (!names.add(subtask.name())) {
                throw file.fields.error(key, "has two named '" + subtask.name() + "'");
            }
        }
        for (Subtask subtask : flatten(subtasks)) {
            for (String needed : subtask.needs()) {
                if (!names.contains(needed)) {
                    throw file.fields.error(
                            key, "has none named '" + needed + "', which '" + subtask.name() + "' needs");
                }
            }
        }
        return Optional.of(subtasks);
    }

    static Rules limitsOf(String caseName, List<Subtask> subtasks) {
        for (Subtask subtask : flatten(subtasks)) {
            if (!subtask.limits().isEmpty() && subtask.cases().stream().anyMatch(glob -> glob.matches(caseName))) {
                return subtask.limits();
            }
        }
        return Rules.NONE;
    }

    static Optional<String> error(List<Subtask> subtasks, Set<String> caseNames) {
        Map<String, Subtask> firstSubtaskOfCase = new HashMap<>();
        for (Subtask subtask : flatten(subtasks)) {
            for (Glob glob : subtask.cases()) {
                if (glob.choose(caseNames).isEmpty()) {
                    return Optional.of("the subtask '" + subtask.name() + "' has '" + glob + "', which matches no case."
                            + Suggestions.hint(glob.toString(), List.copyOf(caseNames)));
                }
            }
            for (String name : subtask.matchingCases(caseNames)) {
                Subtask other = firstSubtaskOfCase.computeIfAbsent(name, unused -> subtask);
                if (LIMITS.stream()
                        .anyMatch(limit -> !other.limits()
                                .get(limit)
                                .equals(subtask.limits().get(limit)))) {
                    return Optional.of(
                            "the subtasks '" + other.name() + "' and '" + subtask.name() + "' give the case '" + name
                                    + "' different limits; a case runs once, so give each its own copy");
                }
            }
        }
        return Optional.empty();
    }

    static List<Subtask> flatten(List<Subtask> outermost) {
        return outermost.stream().flatMap(Subtask::selfAndDescendants).toList();
    }

    private static List<Subtask> read(ProblemFile file, Fields owner, String numbering, Rules outerLimits) {
        List<Subtask> subtasks = new ArrayList<>();
        for (Fields entry : owner.objects("subtasks")) {
            Rules limits = file.rulesIn(
                            entry, LIMITS, "name", "cases", "subtasks", "points", "type", "needs", "stopAtFailure")
                    .withFallback(outerLimits);
            String name = entry.text("name").orElse(numbering + (subtasks.size() + 1));
            List<Subtask> parts = read(file, entry, name + ".", limits);
            if (parts.isEmpty() && entry.texts("cases").isEmpty()) {
                throw entry.error("cases", "is missing");
            }
            subtasks.add(new Subtask(
                    name,
                    ProblemFile.globs(entry, "cases"),
                    parts,
                    entry.parsed("points", Quantities::parsePointsOrNone),
                    entry.parsed("type", Subtask.Type::parse)
                            .orElse(parts.isEmpty() ? Subtask.Type.MIN : Subtask.Type.SUM),
                    entry.texts("needs"),
                    entry.flag("stopAtFailure"),
                    limits));
        }
        return List.copyOf(subtasks);
    }
}
