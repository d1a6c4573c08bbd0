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

    static void read(ImportedProblem contents, TrackedSettings config) {
        contents.addCases(CaseFinder.find(contents.root));
        Map<String, BigDecimal> points = new HashMap<>();
        Map<String, String> subtaskOf = new HashMap<>();
        for (TestCase.Stored stored : contents.cases) {
            String name = stored.name();
            Stream.concat(stored.answer().stream(), Stream.of(stored.input()))
                    .map(contents.files::name)
                    .filter(config::has)
                    .forEach(file -> {
                        TrackedSettings own = config.object(file).ignoreKeys("isPretest");
                        own.text("timeLimit")
                                .ifPresent(millis -> contents.setForCase(name, "timeLimit", millis + "ms"));
                        own.text("memoryLimit")
                                .ifPresent(kilobytes -> contents.setForCase(name, "memoryLimit", kilobytes + "k"));
                        own.number("score").ifPresent(score -> points.put(name, score));
                        own.text("subtaskId").ifPresent(id -> subtaskOf.put(name, id));
                    });
        }
        boolean hasPrograms = readPrograms(contents);
        if (!config.keys().isEmpty()
                || hasPrograms
                || contents.cases.stream().allMatch(stored -> stored.name().matches("[^\\d/]*\\d+[^\\d/]*"))) {
            dealPoints(contents, points);
        }
        if (!subtaskOf.isEmpty()) {
            group(contents, subtaskOf);
        }
        if (!config.keys().isEmpty() && !contents.everyCaseHas("timeLimit", "memoryLimit")) {
            contents.notes.add(
                    "where " + config.origin()
                            + " states no limit, 2 s and 256 MB apply; set \"timeLimit\" and \"memoryLimit\" to those of the problem's page");
        }
    }

    private static boolean readPrograms(ImportedProblem contents) {
        Path checker = contents.root.resolve("checker.cpp");
        Path library = contents.files.needed(contents.root.resolve("interactive_lib.cpp"));
        if (Files.exists(checker)) {
            boolean talks = TextFiles.read(checker).contains("registerInteraction");
            contents.programs.referee(talks ? "interactor" : "checker", checker, "testlib");
        }
        if (Files.exists(library)) {
            // A problem that talks over the standard streams has a library with nothing in it.
            if (TextFiles.read(library).replaceAll("//.*", "").isBlank()) {
                contents.programs.data(library);
            } else {
                contents.programs.link(library);
            }
        }
        return Files.exists(checker) || Files.exists(library);
    }

    private static void dealPoints(ImportedProblem contents, Map<String, BigDecimal> stated) {
        BigDecimal left = stated.values().stream().reduce(TOTAL, BigDecimal::subtract);
        Iterator<BigDecimal> dealt = ImportedProblem.deal(left, contents.cases.size() - stated.size());
        for (TestCase.Stored stored : contents.cases) {
            contents.setForCase(
                    stored.name(),
                    "points",
                    stated.containsKey(stored.name()) ? stated.get(stored.name()) : dealt.next());
        }
    }

    private static void group(ImportedProblem contents, Map<String, String> subtaskOf) {
        Map<String, List<String>> groups = new TreeMap<>(NaturalOrder::compare);
        for (TestCase.Stored stored : contents.cases) {
            groups.computeIfAbsent(subtaskOf.getOrDefault(stored.name(), "0"), id -> new ArrayList<>())
                    .add(stored.name());
        }
        groups.forEach((id, names) -> contents.subtasks.add(ImportedProblem.subtask(id, "sum", names)));
        contents.notes.add(
                "Luogu keeps a subtask's way of scoring on its page, so each is a sum here; set its \"type\" to \"min\" where all cases must pass");
    }
}
