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
    private static final String HARMLESS_KEYS =
            "input_visualizer_args output_visualizer_args answer_validator_args full_feedback hint description";
    private static final String HARMLESS_FILES =
            ".*\\.(desc|hint|png|jpe?g|svg|pdf|interaction|statement|download|out|md)";

    private final ImportedProblem contents;
    private final Path data;
    private final Set<TrackedSettings> groupSheets = new LinkedHashSet<>();
    private final Map<Path, List<TrackedSettings>> byFolder = new HashMap<>();

    KattisData(ImportedProblem contents) {
        this.contents = contents;
        data = contents.files.needed(contents.root.resolve("data"));
    }

    Path top() {
        return data;
    }

    /** As Kattis names a case or a group. */
    String nameOf(Path inputOrFolder) {
        return contents.files.name(inputOrFolder).replaceFirst("^data/", "").replaceFirst("\\.in$", "");
    }

    /** The inputs and the folders of further ones, in the order in which Kattis runs them. */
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

    /** The folder's own settings files. */
    List<TrackedSettings> sheetsOf(Path folder) {
        return byFolder.computeIfAbsent(
                folder,
                unused -> Stream.of("test_group.yaml", "testdata.yaml")
                        .map(folder::resolve)
                        .filter(Files::exists)
                        .map(this::sheet)
                        .toList());
    }

    /** Those of the folder and of all above it, the nearest first. */
    List<TrackedSettings> inheritedBy(Path folder) {
        List<TrackedSettings> sheets = new ArrayList<>();
        for (Path above = folder; above.startsWith(data); above = above.getParent()) {
            sheets.addAll(sheetsOf(above));
        }
        groupSheets.addAll(sheets);
        return sheets;
    }

    /** The nearest value. Those that it hides have been dealt with too. */
    static <T> Optional<T> nearest(
            List<TrackedSettings> sheets, String key, BiFunction<TrackedSettings, String, T> reader) {
        return sheets.stream().filter(sheet -> sheet.has(key)).map(sheet -> reader.apply(sheet, key)).toList().stream()
                .findFirst();
    }

    void readCases(List<String> commonFlags, boolean hasValidator) {
        for (Path link : contents.files.outside()) {
            if (contents.files.name(link).matches("data/(sample|secret)(/.*)?")
                    && !PathNames.name(link).matches(HARMLESS_FILES + "|\\..*")) {
                contents.files.needed(link);
            }
        }
        for (Path input : inputsBelow(data)) {
            readCase(input, commonFlags, hasValidator);
        }
        contents.nameUnused(
                Stream.concat(
                        Folders.list(data).stream()
                                .filter(entry -> !PathNames.name(entry).matches("sample|secret")),
                        Stream.of("sample", "secret").flatMap(name -> Folders.files(data.resolve(name)).stream())),
                HARMLESS_FILES);
    }

    /** In a problem that is passed or failed these decide only how much is run, unless they let a failure through. */
    void passOverScoring() {
        for (TrackedSettings sheet : groupSheets) {
            sheet.ignoreKeys("on_reject accept_score reject_score range");
            if (sheet.words("grader_flags").stream()
                    .anyMatch(flag -> flag.matches("always_accept|accept_if_any_accepted|ignore_sample"))) {
                contents.unsupported.add(sheet.origin() + " lets a failed case pass");
            }
            refuseGrader(sheet);
        }
    }

    void refuseGrader(TrackedSettings sheet) {
        if (!sheet.text("grading").orElse("default").equals("default")) {
            contents.unsupported.add("it has a grader of its own");
        }
    }

    private void readCase(Path input, List<String> commonFlags, boolean hasValidator) {
        String name = nameOf(input);
        Path answer = sibling(input, ".ans");
        contents.addCase(name, input, Files.exists(answer) ? answer : sibling(input, ".out"));
        List<TrackedSettings> sheets = new ArrayList<>(inheritedBy(input.getParent()));
        if (Files.exists(sibling(input, ".yaml"))) {
            sheets.add(0, sheet(sibling(input, ".yaml")));
        }
        List<String> flags = new ArrayList<>(commonFlags);
        Optional<List<String>> older = nearest(sheets, "output_validator_flags", TrackedSettings::words);
        flags.addAll(nearest(sheets, "output_validator_args", KattisData::arguments)
                .or(() -> older)
                .orElse(List.of()));
        if (hasValidator) {
            contents.setForCase(name, "checkerArgs", flags);
        } else {
            contents.setForCase(name, "checker", defaultValidator(flags));
        }
        nearest(sheets, "args", TrackedSettings::texts)
                .ifPresent(arguments -> contents.setForCase(name, "args", arguments));
        Optional<Object> olderInput = nearest(sheets, "input_validator_flags", KattisData::validatorArguments);
        nearest(sheets, "input_validator_args", KattisData::validatorArguments)
                .or(() -> olderInput)
                .ifPresent(arguments -> contents.setForCase(name, "validatorArgs", arguments));
        if (!Folders.files(sibling(input, ".files")).isEmpty()) {
            contents.setForCase(name, "files", List.of(contents.programs.data(sibling(input, ".files"))));
        }
    }

    private String defaultValidator(List<String> flags) {
        String checker = "kattis" + (flags.isEmpty() ? "" : ":" + String.join(" ", flags));
        try {
            CheckerSpec.parse(checker, contents.root);
            return checker;
        } catch (IllegalArgumentException e) {
            contents.unsupported.add(e.getMessage());
            return "kattis";
        }
    }

    /** A list, or in the drafts of the format one text with spaces in it. */
    private static List<String> arguments(TrackedSettings sheet, String key) {
        return sheet.hasList(key) ? sheet.texts(key) : sheet.words(key);
    }

    /** For all validators, or by their names. */
    private static Object validatorArguments(TrackedSettings sheet, String key) {
        if (!sheet.hasObject(key)) {
            return arguments(sheet, key);
        }
        TrackedSettings byName = sheet.object(key);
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

    private TrackedSettings sheet(Path file) {
        return contents.sheet(file, (text, origin) -> {
                    String filled = text;
                    for (var constant : contents.programs.substitutions.entrySet()) {
                        filled = filled.replace(constant.getKey(), constant.getValue());
                    }
                    return SettingsSyntax.yaml(filled, origin);
                })
                .ignoreKeys(HARMLESS_KEYS);
    }

    private static Path sibling(Path input, String extension) {
        return input.resolveSibling(PathNames.stem(input) + extension);
    }
}
