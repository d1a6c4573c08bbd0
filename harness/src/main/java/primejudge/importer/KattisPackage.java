package primejudge.importer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.problem.CaseFinder;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.settings.Fields;
import primejudge.support.text.PathNames;

/** Reads a Kattis or DOMjudge package, legacy or 2025-09. */
final class KattisPackage {
    private static final Map<String, String> LABELS = Map.of(
            "accepted",
            "AC",
            "wrong_answer",
            "WA",
            "time_limit_exceeded",
            "TLE WA",
            "run_time_error",
            "RE MLE",
            "rejected",
            "WA TLE RE MLE OLE",
            "brute_force",
            "TLE RE MLE");

    private KattisPackage() {}

    static void read(Contents contents) {
        Path root = contents.root;
        Fields yaml = Contents.yaml(root.resolve("problem.yaml"));
        String version = yaml.text("problem_format_version").orElse("legacy");
        if (!version.matches("legacy.*|2023-07(-draft)?|2025-09")) {
            contents.unsupported.add("the package format " + version);
        }
        (yaml.hasObject("name") ? yaml.object("name").text("en") : yaml.text("name"))
                .ifPresent(name -> contents.settings.put("title", name));
        List<String> kinds = words(yaml, "type", "validation");
        kinds.stream()
                .filter(kind -> !kind.matches("pass-fail|default|custom|interactive"))
                .forEach(kind -> contents.unsupported.add(kind.equals("score") ? "scoring" : kind));
        if (Files.exists(root.resolve("include")) || yaml.has("constants")) {
            contents.unsupported.add("included code or constants");
        }
        readLimits(contents, yaml.object("limits"));
        contents.cases.addAll(CaseFinder.find(root.resolve("data")).stream()
                .filter(testCase -> testCase.name().matches("(sample|secret)/.*"))
                .toList());
        readChecking(contents, kinds, yaml);
        for (String folder : List.of("input_validators", "input_format_validators")) {
            Folders.list(root.resolve(folder)).stream()
                    .filter(file -> !PathNames.extension(file).equals("h"))
                    .forEach(program -> contents.validator(program, "kattis", List.of()));
        }
        for (Path folder : Folders.list(root.resolve("submissions"))) {
            String verdicts = LABELS.get(PathNames.name(folder));
            if (verdicts == null) {
                contents.notes.add("submissions/" + PathNames.name(folder) + " was left out");
            } else {
                Folders.list(folder).forEach(program -> contents.claim(program, verdicts.split(" ", -1)));
            }
        }
    }

    private static void readLimits(Contents contents, Fields limits) {
        Path stated = contents.root.resolve(".timelimit");
        Optional<String> time = limits.text("time_limit")
                .or(() -> Optional.of(stated)
                        .filter(Files::exists)
                        .map(file -> TextFiles.read(file).strip()));
        time.ifPresentOrElse(
                seconds -> contents.settings.put("timeLimit", seconds),
                () -> contents.notes.add(
                        "the package derives its time limit from runs; 2 s applies until you set \"timeLimit\""));
        contents.settings.put("memoryLimit", limits.text("memory").orElse("2048") + "m");
        contents.settings.put("outputLimit", limits.text("output").orElse("8") + "m");
    }

    private static void readChecking(Contents contents, List<String> kinds, Fields yaml) {
        List<List<String>> perCase = contents.cases.stream()
                .map(testCase -> flagsOf(testCase.input(), contents.root))
                .distinct()
                .toList();
        if (perCase.size() > 1) {
            contents.unsupported.add("validator flags that differ between cases");
        }
        List<String> flags = new ArrayList<>(words(yaml, "validator_flags"));
        perCase.stream().findFirst().ifPresent(flags::addAll);
        List<Path> programs = Files.isDirectory(contents.root.resolve("output_validator"))
                ? List.of(contents.root.resolve("output_validator"))
                : kinds.contains("custom") || kinds.contains("interactive")
                        ? Folders.list(contents.root.resolve("output_validators")).stream()
                                .filter(file -> !PathNames.extension(file).equals("h"))
                                .toList()
                        : List.of();
        if (programs.size() == 1) {
            contents.referee(kinds.contains("interactive") ? "interactor" : "checker", programs.get(0), "kattis");
            contents.settings.put("checkerArgs", flags);
        } else if (kinds.contains("custom") || kinds.contains("interactive")) {
            contents.unsupported.add("it needs exactly one output validator");
        } else {
            contents.settings.put("checker", "kattis" + (flags.isEmpty() ? "" : ":" + String.join(" ", flags)));
        }
    }

    /** From the nearest settings file that has them. */
    private static List<String> flagsOf(Path input, Path root) {
        List<Path> candidates = new ArrayList<>(List.of(input.resolveSibling(PathNames.stem(input) + ".yaml")));
        for (Path folder = input.getParent(); !folder.equals(root); folder = folder.getParent()) {
            candidates.addAll(List.of(folder.resolve("test_group.yaml"), folder.resolve("testdata.yaml")));
        }
        return candidates.stream()
                .map(Contents::yaml)
                .filter(yaml -> yaml.has("output_validator_args") || yaml.has("output_validator_flags"))
                .findFirst()
                .map(yaml -> words(yaml, "output_validator_args", "output_validator_flags"))
                .orElse(List.of());
    }

    private static List<String> words(Fields yaml, String... keys) {
        return Stream.of(keys)
                .flatMap(key -> yaml.texts(key).stream())
                .flatMap(text -> Stream.of(text.split("\\s+", -1)))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
