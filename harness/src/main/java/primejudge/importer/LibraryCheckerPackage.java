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

    static void read(ImportedProblem contents) {
        Path root = contents.root;
        TrackedSettings info =
                contents.sheet(root.resolve("info.toml"), SettingsSyntax::toml).ignoreKeys("forum params");
        info.text("title").ifPresent(title -> contents.settings.put("title", title));
        contents.settings.put("timeLimit", info.requiredText("timelimit"));
        contents.settings.put("memoryLimit", "1024m");
        for (Path input : Folders.list(contents.files.needed(root.resolve("in")))) {
            if (PathNames.extension(input).equals("in")) {
                contents.addCase(
                        PathNames.stem(input), input, root.resolve("out").resolve(PathNames.stem(input) + ".out"));
            }
        }
        long expected = info.objects("tests").stream()
                .mapToLong(test -> test.ignoreKeys("name")
                        .number("number")
                        .orElse(BigDecimal.ZERO)
                        .longValue())
                .sum();
        if (contents.cases.size() < expected) {
            contents.unsupported.add(expected - contents.cases.size() + " of its " + expected
                    + " cases are absent; run its generate.py first");
        }
        contents.programs.headersOf(root);
        Path checker = contents.files.resolve(info.text("checker").orElse("checker.cpp"));
        if (info.has("checker") || Files.exists(checker)) {
            contents.programs.referee("checker", checker, "testlib");
        }
        if (Files.exists(root.resolve("verifier.cpp"))) {
            contents.programs.validator(root.resolve("verifier.cpp"), "testlib");
        }
        if (Files.exists(root.resolve("sol/correct.cpp"))) {
            contents.programs.claim(root.resolve("sol/correct.cpp"), "AC");
        }
        info.objects("solutions").forEach(solution -> claim(contents, solution));
        contents.nameUnused(
                Folders.files(root).stream(),
                "(gen|sol|grader)/.*|task\\.\\w+|hash\\.json|checker|verifier|.*\\.(md|png|svg|html)");
    }

    private static void claim(ImportedProblem contents, TrackedSettings solution) {
        Path source = contents.files.resolve("sol/" + solution.requiredText("name"));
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
            contents.notes.add(contents.files.name(source) + " was left out, as it is a function for a grader");
        } else {
            contents.programs.claim(source, verdicts.stream().distinct().toArray(String[]::new));
        }
    }
}
