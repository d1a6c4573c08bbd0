package primejudge.importer;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import primejudge.problem.CaseFinder;
import primejudge.problem.TestCase;
import primejudge.support.encoding.TextFiles;
import primejudge.support.text.NaturalOrder;

/** Reads Luogu's data: cases in one folder, with settings by file name if there are any. */
final class LuoguPackage {
    private static final BigDecimal TOTAL = BigDecimal.valueOf(100);

    private LuoguPackage() {}

    static void read(ImportedProblem imported, TrackedSettings config) {
        imported.addCases(CaseFinder.find(imported.root));
        Map<String, BigDecimal> points = new HashMap<>();
        Map<String, String> subtaskOf = new HashMap<>();
        for (TestCase.Stored stored : imported.cases) {
            String name = stored.name();
            Stream.concat(stored.answer().stream(), Stream.of(stored.input()))
                    .map(imported.files::name)
                    .filter(config::has)
                    .forEach(file -> {
                        TrackedSettings caseSettings = config.object(file).ignoreKeys("isPretest");
                        caseSettings
                                .text("timeLimit")
                                .ifPresent(millis -> imported.setForCase(name, "timeLimit", millis + "ms"));
                        caseSettings
                                .text("memoryLimit")
                                .ifPresent(kilobytes -> imported.setForCase(name, "memoryLimit", kilobytes + "k"));
                        caseSettings.number("score").ifPresent(score -> points.put(name, score));
                        caseSettings.text("subtaskId").ifPresent(id -> subtaskOf.put(name, id));
                    });
        }
        boolean hasPrograms = readPrograms(imported);
        if (!config.keys().isEmpty()
                || hasPrograms
                || imported.cases.stream().allMatch(stored -> stored.name().matches("[^\\d/]*\\d+[^\\d/]*"))) {
            assignPoints(imported, points);
        }
        if (!subtaskOf.isEmpty()) {
            addSubtasks(imported, subtaskOf);
        }
        if (!config.keys().isEmpty() && !imported.everyCaseHas("timeLimit", "memoryLimit")) {
            imported.notes.add(
                    "where " + config.origin()
                            + " states no limit, 2 s and 256 MB apply; set \"timeLimit\" and \"memoryLimit\" to those of the problem's page");
        }
    }

    private static boolean readPrograms(ImportedProblem imported) {
        Path checker = imported.root.resolve("checker.cpp");
        Path library = imported.files.requireInside(imported.root.resolve("interactive_lib.cpp"));
        if (Files.exists(checker)) {
            boolean isInteractor = TextFiles.read(checker).contains("registerInteraction");
            imported.programs.setCheckerOrInteractor(isInteractor ? "interactor" : "checker", checker, "testlib");
        }
        if (Files.exists(library)) {
            // A problem that interacts over the standard streams has an empty library.
            if (TextFiles.read(library).replaceAll("//.*", "").isBlank()) {
                imported.programs.addData(library);
            } else {
                imported.programs.setLinkedSource(library);
            }
        }
        return Files.exists(checker) || Files.exists(library);
    }

    private static void assignPoints(ImportedProblem imported, Map<String, BigDecimal> stated) {
        BigDecimal remaining = stated.values().stream().reduce(TOTAL, BigDecimal::subtract);
        Iterator<BigDecimal> shares =
                ImportedProblem.distributePoints(remaining, imported.cases.size() - stated.size());
        for (TestCase.Stored stored : imported.cases) {
            imported.setForCase(
                    stored.name(),
                    "points",
                    stated.containsKey(stored.name()) ? stated.get(stored.name()) : shares.next());
        }
    }

    private static void addSubtasks(ImportedProblem imported, Map<String, String> subtaskOf) {
        Map<String, List<String>> groups = new TreeMap<>(NaturalOrder::compare);
        for (TestCase.Stored stored : imported.cases) {
            groups.computeIfAbsent(subtaskOf.getOrDefault(stored.name(), "0"), id -> new ArrayList<>())
                    .add(stored.name());
        }
        groups.forEach((id, names) -> imported.subtasks.add(ImportedProblem.subtask(id, "sum", names)));
        imported.notes.add(
                "Luogu keeps a subtask's way of scoring on its page, so each is a sum here; set its \"type\" to \"min\" where all cases must pass");
    }
}
