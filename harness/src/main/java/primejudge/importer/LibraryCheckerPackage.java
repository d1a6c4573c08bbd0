package primejudge.importer;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;

/** Reads a problem's folder of Library Checker, after its cases have been generated. */
final class LibraryCheckerPackage {
    private LibraryCheckerPackage() {}

    static void read(ImportedProblem imported) {
        Path root = imported.root;
        TrackedSettings info = imported.readSettings(root.resolve("info.toml"), SettingsSyntax::toml)
                .ignoreKeys("forum params");
        info.text("title").ifPresent(title -> imported.settings.put("title", title));
        imported.settings.put("timeLimit", info.requiredText("timelimit"));
        imported.settings.put("memoryLimit", "1024m");
        for (Path input : Folders.list(imported.files.requireInside(root.resolve("in")))) {
            if (PathNames.extension(input).equals("in")) {
                imported.addCase(
                        PathNames.stem(input), input, root.resolve("out").resolve(PathNames.stem(input) + ".out"));
            }
        }
        long expected = info.objects("tests").stream()
                .mapToLong(test -> test.ignoreKeys("name")
                        .number("number")
                        .orElse(BigDecimal.ZERO)
                        .longValue())
                .sum();
        if (imported.cases.size() < expected) {
            imported.unsupported.add(expected - imported.cases.size() + " of its " + expected
                    + " cases are absent; run its generate.py first");
        }
        imported.programs.addHeadersOf(root);
        Path checker = imported.files.resolve(info.text("checker").orElse("checker.cpp"));
        if (info.has("checker") || Files.exists(checker)) {
            imported.programs.setCheckerOrInteractor("checker", checker, "testlib");
        }
        if (Files.exists(root.resolve("verifier.cpp"))) {
            imported.programs.addValidator(root.resolve("verifier.cpp"), "testlib");
        }
        if (Files.exists(root.resolve("sol/correct.cpp"))) {
            imported.programs.addClaim(root.resolve("sol/correct.cpp"), "AC");
        }
        info.objects("solutions").forEach(solution -> readSolution(imported, solution));
        imported.noteUnusedFiles(
                Folders.files(root).stream(),
                "(gen|sol|grader)/.*|task\\.\\w+|hash\\.json|checker|verifier|.*\\.(md|png|svg|html)");
    }

    private static void readSolution(ImportedProblem imported, TrackedSettings solution) {
        Path source = imported.files.resolve("sol/" + solution.requiredText("name"));
        List<String> verdicts =
                new ArrayList<>(solution.flag("wrong") ? List.of("WA", "PE", "RE", "TLE", "MLE") : List.of());
        solution.text("expect")
                .ifPresent(verdict -> verdicts.addAll(verdict.equals("WA") ? List.of("WA", "PE") : List.of(verdict)));
        if (verdicts.isEmpty()) {
            verdicts.add("AC");
        }
        Stream.of("tle", "wa", "re")
                .filter(kind -> solution.flag("allow_" + kind))
                .forEach(kind -> verdicts.add(kind.toUpperCase(Locale.ROOT)));
        if (solution.flag("function")) {
            imported.notes.add(imported.files.name(source) + " was left out, as it is a function for a grader");
        } else {
            imported.programs.addClaim(source, verdicts.stream().distinct().toArray(String[]::new));
        }
    }
}
