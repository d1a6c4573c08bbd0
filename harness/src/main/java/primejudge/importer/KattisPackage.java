package primejudge.importer;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;

/** Reads a Kattis or DOMjudge package: its kind, its limits and its validators. */
final class KattisPackage {
    private static final String IGNORED_FILES =
            "(?i)data|submissions|(problem_)?statement|problem_slide|solution|attachments|generators|\\w+_visualizer\\w*"
                    + "|answer_validators|(input(_format)?|output)_validators?|include|graders|static_validator|problem\\.(pdf|html|txt)|readme.*|licen[cs]e.*";

    private final ImportedProblem imported;
    private final Path root;
    private final TrackedSettings yaml;
    private final TrackedSettings ini;
    private final List<String> kinds = new ArrayList<>();

    private KattisPackage(ImportedProblem imported) {
        this.imported = imported;
        root = imported.root;
        yaml = imported.readSettings(root.resolve("problem.yaml"), SettingsSyntax::yaml)
                .ignoreKeys(
                        "uuid version author credits source source_url license rights_owner embargo_until keywords allow_file_writing");
        ini = imported.readSettings(root.resolve("domjudge-problem.ini"), SettingsSyntax::ini)
                .ignoreKeys("probid short-name externalid color allow_submit allow_judge points");
        kinds.addAll(yaml.words("type"));
        kinds.addAll(yaml.words("validation"));
    }

    static void read(ImportedProblem contents) {
        new KattisPackage(contents).read();
    }

    private void read() {
        String version = yaml.text("problem_format_version").orElse("legacy");
        if (!version.matches("legacy.*|2023-07(-draft)?|2025-09(-draft)?")) {
            imported.unsupported.add("the package format " + version);
        }
        boolean isLegacy = version.startsWith("legacy");
        Optional<String> iniName = ini.text("name");
        (yaml.hasObject("name") ? yaml.object("name").ignoreAllKeys().text("en") : yaml.text("name"))
                .or(() -> iniName)
                .ifPresent(name -> imported.settings.put("title", name));
        readKind();
        readConstants();
        readLimits(yaml.object("limits"), isLegacy);
        LanguageCodes.allowOnly(yaml.words("languages"), imported);
        List<String> flags = new ArrayList<>(yaml.words("validator_flags"));
        flags.addAll(ini.words("special_compare_args"));
        boolean hasValidator = readOutputValidator();
        KattisData data = new KattisData(imported);
        data.readCases(flags, hasValidator);
        if (kinds.contains("scoring") || kinds.contains("score")) {
            KattisScoring.read(imported, data, isLegacy, hasValidator, kinds.contains("score"));
        } else {
            data.ignoreScoringKeys();
        }
        for (String folder : List.of("input_validators", "input_format_validators")) {
            programsIn(folder).forEach(program -> imported.programs.addValidator(program, "kattis"));
        }
        new KattisSubmissions(imported, isLegacy).read();
        imported.noteUnusedFiles(Folders.list(root).stream(), IGNORED_FILES);
    }

    private void readKind() {
        for (String kind : kinds) {
            if (!kind.matches("pass-fail|default|custom|interactive|scoring|score")) {
                imported.unsupported.add("it is a " + kind + " problem");
            }
        }
        for (String key : List.of("scoring", "grading")) {
            if (!yaml.object(key)
                    .ignoreKeys("show_test_data_groups")
                    .text("objective")
                    .orElse("max")
                    .equals("max")) {
                imported.unsupported.add("a lower score is the better one");
            }
        }
        if (Files.exists(root.resolve("include"))) {
            imported.unsupported.add("it adds the files of include/ to every solution");
        }
        if (Files.exists(root.resolve("static_validator"))) {
            imported.unsupported.add("it has a static validator");
        }
    }

    private void readConstants() {
        TrackedSettings constants = yaml.object("constants");
        Map<String, String> substitutions = imported.programs.substitutions;
        for (String name : constants.keys()) {
            boolean hasVariants = constants.hasObject(name);
            String value = hasVariants ? constants.object(name).requiredText("value") : constants.requiredText(name);
            substitutions.put("{{" + name + "}}", value);
            substitutions.put("{{" + name + ".value}}", value);
            for (String variant : hasVariants ? constants.object(name).keys() : List.<String>of()) {
                substitutions.put(
                        "{{" + name + "." + variant + "}}",
                        constants.object(name).requiredText(variant));
            }
        }
    }

    private void readLimits(TrackedSettings limits, boolean isLegacy) {
        limits.ignoreKeys(
                "time_safety_margin compilation_time compilation_memory validation_memory validation_output validation_passes");
        Path timeLimitFile = imported.files.requireInside(root.resolve(".timelimit"));
        Optional<String> iniTime = ini.text("timelimit");
        Optional<String> time = limits.text("time_limit")
                .or(() -> Optional.of(timeLimitFile)
                        .filter(Files::exists)
                        .map(file -> TextFiles.read(file).strip()))
                .or(() -> iniTime);
        Optional<BigDecimal> legacyFactor = limits.number("time_multiplier");
        Map<String, Object> rule = new TreeMap<>(Map.of(
                "factor",
                limits.object("time_multipliers")
                        .ignoreKeys("time_limit_to_tle")
                        .number("ac_to_time_limit")
                        .or(() -> legacyFactor)
                        .orElse(BigDecimal.valueOf(isLegacy ? 5 : 2)),
                "step",
                limits.text("time_resolution").orElse("1") + "s"));
        if (time.isPresent()) {
            imported.settings.put("timeLimit", time.get());
        } else {
            imported.settings.put("deriveTimeLimit", rule);
            imported.notes.add(
                    "the package states no time limit; 2 s applies until 'judge verify' derives one from the accepted solutions");
        }
        imported.settings.put("memoryLimit", limits.text("memory").orElse("2048") + "m");
        imported.settings.put("outputLimit", limits.text("output").orElse("8") + "m");
        imported.settings.put("checkerTimeLimit", limits.text("validation_time").orElse("60") + "s");
        limits.text("code").ifPresent(kilobytes -> imported.settings.put("sourceLimit", kilobytes + "k"));
    }

    /** Returns whether the package has a custom output validator. */
    private boolean readOutputValidator() {
        List<String> serverPrograms = Stream.of("special_run", "special_compare")
                .filter(key -> ini.text(key).isPresent())
                .toList();
        serverPrograms.forEach(
                key -> imported.unsupported.add("its " + key + " names a program of the DOMjudge server"));
        boolean isNeeded = kinds.contains("custom") || kinds.contains("interactive");
        Path single = imported.files.requireInside(root.resolve("output_validator"));
        List<Path> programs = Files.isDirectory(single)
                ? List.of(PackagePrograms.innermost(single))
                : programsIn("output_validators");
        if (programs.isEmpty() && !isNeeded) {
            return false;
        }
        if (!isNeeded && !Files.isDirectory(single)) {
            if (kinds.contains("default")) {
                imported.notes.add("output_validators/ was left out, as problem.yaml asks for the default validation");
            } else {
                imported.unsupported.add("it has output_validators/, but problem.yaml does not ask for them");
            }
            return false;
        }
        if (programs.size() == 1) {
            imported.programs.setCheckerOrInteractor(
                    kinds.contains("interactive") ? "interactor" : "checker", programs.get(0), "kattis");
        } else {
            imported.unsupported.add("it needs exactly one output validator, and has " + programs.size());
        }
        return true;
    }

    private List<Path> programsIn(String folder) {
        Path path =
                folder.startsWith("output") ? imported.files.requireInside(root.resolve(folder)) : root.resolve(folder);
        return Folders.list(path).stream()
                .filter(file -> !PackagePrograms.isHeader(file))
                .map(PackagePrograms::innermost)
                .toList();
    }
}
