package primejudge.importer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import primejudge.problem.CheckerSpec;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;

/** Reads the data folder of a Kattis package: its cases, and the settings that each inherits. */
final class KattisData {
    private static final String IGNORED_KEYS =
            "input_visualizer_args output_visualizer_args answer_validator_args full_feedback hint description";
    private static final String IGNORED_FILES =
            ".*\\.(desc|hint|png|jpe?g|svg|pdf|interaction|statement|download|out|md)";

    private final ImportedProblem imported;
    private final Path data;
    private final Set<TrackedSettings> groupSettings = new LinkedHashSet<>();
    private final Map<Path, List<TrackedSettings>> settingsByFolder = new HashMap<>();

    KattisData(ImportedProblem imported) {
        this.imported = imported;
        data = imported.files.requireInside(imported.root.resolve("data"));
    }

    Path folder() {
        return data;
    }

    /** Returns Kattis's name for a case or group: its path below data/, without ".in". */
    String nameOf(Path inputOrFolder) {
        return imported.files.name(inputOrFolder).replaceFirst("^data/", "").replaceFirst("\\.in$", "");
    }

    /** Returns the input files and the subfolders that have any, in the order in which Kattis runs them. */
    List<Path> partsOf(Path folder) {
        return Folders.list(folder).stream()
                .filter(entry -> folder.equals(data)
                        ? PathNames.name(entry).matches("sample|secret")
                        : !PathNames.extension(entry).equals("files"))
                .filter(entry -> Files.isDirectory(entry)
                        ? !partsOf(entry).isEmpty()
                        : PathNames.extension(entry).equals("in"))
                .sorted(Comparator.comparing(this::nameOf))
                .toList();
    }

    List<Path> inputsBelow(Path folder) {
        return partsOf(folder).stream()
                .flatMap(part -> Files.isDirectory(part) ? inputsBelow(part).stream() : Stream.of(part))
                .toList();
    }

    /** Returns the settings files in this folder. */
    List<TrackedSettings> settingsOf(Path folder) {
        return settingsByFolder.computeIfAbsent(
                folder,
                unused -> Stream.of("test_group.yaml", "testdata.yaml")
                        .map(folder::resolve)
                        .filter(Files::exists)
                        .map(this::readSettings)
                        .toList());
    }

    /** Returns the settings of the folder and of its ancestors, nearest first. */
    List<TrackedSettings> inheritedSettings(Path folder) {
        List<TrackedSettings> chain = new ArrayList<>();
        for (Path ancestor = folder; ancestor.startsWith(data); ancestor = ancestor.getParent()) {
            chain.addAll(settingsOf(ancestor));
        }
        groupSettings.addAll(chain);
        return chain;
    }

    /**
     * Returns the nearest value. The values that it overrides are read too, so that they are not reported as unknown.
     */
    static <T> Optional<T> nearest(
            List<TrackedSettings> chain, String key, BiFunction<TrackedSettings, String, T> reader) {
        return chain.stream()
                .filter(settings -> settings.has(key))
                .map(settings -> reader.apply(settings, key))
                .toList()
                .stream()
                .findFirst();
    }

    void readCases(List<String> commonFlags, boolean hasValidator) {
        for (Path link : imported.files.externalLinks()) {
            if (imported.files.name(link).matches("data/(sample|secret)(/.*)?")
                    && !PathNames.name(link).matches(IGNORED_FILES + "|\\..*")) {
                imported.files.requireInside(link);
            }
        }
        for (Path input : inputsBelow(data)) {
            readCase(input, commonFlags, hasValidator);
        }
        imported.noteUnusedFiles(
                Stream.concat(
                        Folders.list(data).stream()
                                .filter(entry -> !PathNames.name(entry).matches("sample|secret")),
                        Stream.of("sample", "secret").flatMap(name -> Folders.files(data.resolve(name)).stream())),
                IGNORED_FILES);
    }

    /** In a pass-fail problem the scoring keys only decide how many cases run, unless they let a failed case pass. */
    void ignoreScoringKeys() {
        for (TrackedSettings settings : groupSettings) {
            settings.ignoreKeys("on_reject accept_score reject_score range");
            if (settings.words("grader_flags").stream()
                    .anyMatch(flag -> flag.matches("always_accept|accept_if_any_accepted|ignore_sample"))) {
                imported.unsupported.add(settings.origin() + " lets a failed case pass");
            }
            checkDefaultGrader(settings);
        }
    }

    void checkDefaultGrader(TrackedSettings settings) {
        if (!settings.text("grading").orElse("default").equals("default")) {
            imported.unsupported.add("it has a grader of its own");
        }
    }

    private void readCase(Path input, List<String> commonFlags, boolean hasValidator) {
        String name = nameOf(input);
        Path answer = sibling(input, ".ans");
        imported.addCase(name, input, Files.exists(answer) ? answer : sibling(input, ".out"));
        List<TrackedSettings> chain = new ArrayList<>(inheritedSettings(input.getParent()));
        if (Files.exists(sibling(input, ".yaml"))) {
            chain.add(0, readSettings(sibling(input, ".yaml")));
        }
        List<String> flags = new ArrayList<>(commonFlags);
        Optional<List<String>> legacyFlags = nearest(chain, "output_validator_flags", TrackedSettings::words);
        flags.addAll(nearest(chain, "output_validator_args", KattisData::arguments)
                .or(() -> legacyFlags)
                .orElse(List.of()));
        if (hasValidator) {
            imported.setForCase(name, "checkerArgs", flags);
        } else {
            imported.setForCase(name, "checker", defaultValidator(flags));
        }
        nearest(chain, "args", TrackedSettings::texts)
                .ifPresent(arguments -> imported.setForCase(name, "args", arguments));
        Optional<Object> legacyInputFlags = nearest(chain, "input_validator_flags", KattisData::validatorArguments);
        nearest(chain, "input_validator_args", KattisData::validatorArguments)
                .or(() -> legacyInputFlags)
                .ifPresent(arguments -> imported.setForCase(name, "validatorArgs", arguments));
        if (!Folders.files(sibling(input, ".files")).isEmpty()) {
            imported.setForCase(name, "files", List.of(imported.programs.addData(sibling(input, ".files"))));
        }
    }

    private String defaultValidator(List<String> flags) {
        String checker = "kattis" + (flags.isEmpty() ? "" : ":" + String.join(" ", flags));
        try {
            CheckerSpec.parse(checker, imported.root);
            return checker;
        } catch (IllegalArgumentException e) {
            imported.unsupported.add(e.getMessage());
            return "kattis";
        }
    }

    /** Reads a list or, as in drafts of the format, one space-separated string. */
    private static List<String> arguments(TrackedSettings settings, String key) {
        return settings.hasList(key) ? settings.texts(key) : settings.words(key);
    }

    /** Returns a list of arguments for all validators, or a map of such lists by validator name. */
    private static Object validatorArguments(TrackedSettings settings, String key) {
        if (!settings.hasObject(key)) {
            return arguments(settings, key);
        }
        TrackedSettings byName = settings.object(key);
        if (byName.has("name") && byName.has("flags")) {
            return Map.of(byName.requiredText("name"), byName.words("flags"));
        }
        return byName.keys().stream()
                .collect(Collectors.toMap(
                        name -> name.replaceFirst("\\.\\w+$", ""),
                        name -> arguments(byName, name),
                        (first, second) -> first,
                        TreeMap::new));
    }

    private TrackedSettings readSettings(Path file) {
        return imported.readSettings(file, (text, origin) -> {
                    String filled = text;
                    for (var constant : imported.programs.substitutions.entrySet()) {
                        filled = filled.replace(constant.getKey(), constant.getValue());
                    }
                    return SettingsSyntax.yaml(filled, origin);
                })
                .ignoreKeys(IGNORED_KEYS);
    }

    private static Path sibling(Path input, String extension) {
        return input.resolveSibling(PathNames.stem(input) + extension);
    }
}
