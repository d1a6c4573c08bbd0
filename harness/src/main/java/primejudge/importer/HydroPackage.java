package primejudge.importer;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import primejudge.problem.CheckerSpec;
import primejudge.support.UserError;
import primejudge.support.settings.Fields;
import primejudge.support.text.Printable;

/** Reads Hydro's config.yaml, but for its cases. */
final class HydroPackage {
    private HydroPackage() {}

    static void read(ImportedProblem contents, TrackedSettings config) {
        config.ignoreKeys("detail score key");
        contents.settings.put("timeLimit", time(config).orElse("1s"));
        contents.settings.put("memoryLimit", memory(config).orElse("256m"));
        readRates(contents, config.object("time_limit_rate"), "timeFactors");
        readRates(contents, config.object("memory_limit_rate"), "memoryFactors");
        LanguageCodes.allowOnly(config.texts("langs"), contents);
        config.text("filename").ifPresent(name -> {
            contents.settings.put("inputFile", name + ".in");
            contents.settings.put("outputFile", name + ".out");
        });
        HydroCases.read(contents, config);
        readChecking(contents, config);
        readExtraFiles(contents, config);
    }

    /** A bare number is milliseconds. */
    static Optional<String> time(TrackedSettings owner) {
        return owner.text("time").map(time -> time.matches("[\\d.]+") ? time + "ms" : time);
    }

    /** A bare number is megabytes. */
    static Optional<String> memory(TrackedSettings owner) {
        return owner.text("memory").map(memory -> memory.matches("[\\d.]+") ? memory + "m" : memory);
    }

    /** The older config.ini: a count, then "input|output|seconds|points|kilobytes" a line. */
    static Fields fromIni(String text, String origin) {
        List<Map<String, Object>> subtasks = new ArrayList<>();
        for (String line : text.lines().skip(1).filter(line -> !line.isBlank()).toList()) {
            String[] parts = line.strip().split("\\|", -1);
            if (parts.length < 4 || parts.length > 5) {
                throw new UserError(origin + ": '" + Printable.shorten(line, 60)
                        + "' is not input|output|seconds|points|kilobytes");
            }
            subtasks.add(Map.of(
                    "cases",
                    List.of(Map.of("input", parts[0], "output", parts[1])),
                    "time",
                    parts[2] + "s",
                    "score",
                    parts[3],
                    "memory",
                    parts.length == 5 && !parts[4].isEmpty() ? parts[4] + "k" : "256m"));
        }
        return Fields.of(origin, Map.of("subtasks", subtasks));
    }

    /** Of two dialects of one language the stricter counts. */
    private static void readRates(ImportedProblem contents, TrackedSettings rates, String key) {
        Map<String, BigDecimal> factors = new TreeMap<>();
        for (String code : rates.keys()) {
            Optional<BigDecimal> rate = rates.number(code).filter(number -> number.signum() > 0);
            rate.ifPresent(factor ->
                    LanguageCodes.ours(code).forEach(language -> factors.merge(language, factor, BigDecimal::min)));
            if (LanguageCodes.ours(code).isEmpty()) {
                contents.notes.add("the rate for " + code + " was left out, as that language is not known");
            }
        }
        if (!factors.isEmpty()) {
            contents.settings.put(key, factors);
        }
    }

    private static void readChecking(ImportedProblem contents, TrackedSettings config) {
        String type = config.text("type").orElse("default");
        String checkerType = config.text("checker_type").orElse("default");
        Optional<String> checker = program(contents, config, "checker");
        Optional<String> interactor = program(contents, config, "interactor");
        program(contents, config, "validator")
                .ifPresent(name -> contents.programs.validator(contents.files.resolve(name), "testlib"));
        if (config.number("multi_pass").filter(passes -> passes.intValue() > 1).isPresent()) {
            contents.unsupported.add("it is a multi-pass problem");
        }
        if (!type.matches("default|interactive")) {
            contents.unsupported.add("the problem type " + type);
            config.ignoreKeys("subType target answers redirect manager num_processes");
        } else if (type.equals("interactive") || (interactor.isPresent() && !config.has("type"))) {
            interactor.ifPresentOrElse(
                    name -> contents.programs.referee("interactor", contents.files.resolve(name), "testlib"),
                    () -> contents.unsupported.add("it is interactive, but names no interactor"));
        }
        if (checkerType.equals("strict")) {
            contents.settings.put("checker", "exact");
        } else if (checkerType.matches("testlib|kattis")) {
            String name = checker.orElseThrow(() -> config.error("checker", "is missing"));
            if (CheckerSpec.PRESETS.contains(name)) {
                contents.settings.put("checker", name);
            } else {
                contents.programs.referee("checker", contents.files.resolve(name), checkerType);
            }
        } else if (!checkerType.equals("default")) {
            contents.unsupported.add("the checker type " + checkerType);
        } else if (checker.isPresent()) {
            contents.unsupported.add("it names the checker " + checker.get() + ", but no checker_type");
        }
    }

    /** A name, or {file, lang}. */
    private static Optional<String> program(ImportedProblem contents, TrackedSettings config, String key) {
        if (!config.hasObject(key)) {
            return config.text(key);
        }
        String file = config.object(key).requiredText("file");
        config.object(key)
                .text("lang")
                .filter(code -> !code.equals("auto") && file.contains("."))
                .filter(code -> !contents.programs.isInOneOf(contents.files.resolve(file), LanguageCodes.ours(code)))
                .ifPresent(code -> contents.unsupported.add("its " + key + " " + file + " is to be built as " + code));
        return Optional.of(file);
    }

    /** Headers are found beside the programs. A script or a source could change how a solution is built. */
    private static void readExtraFiles(ImportedProblem contents, TrackedSettings config) {
        List<String> given = new ArrayList<>();
        for (String key : List.of("user_extra_files", "judge_extra_files")) {
            for (String name : config.texts(key)) {
                Path file = contents.files.resolve(name);
                String path = contents.programs.data(file);
                boolean isCode =
                        PackagePrograms.isHeader(file) || contents.programs.isSource(file) || name.endsWith(".sh");
                if (key.startsWith("user") && !isCode) {
                    given.add(path);
                } else if (key.startsWith("user") || !PackagePrograms.isHeader(file)) {
                    contents.unsupported.add(key + " has " + name);
                }
            }
        }
        if (!given.isEmpty()) {
            contents.settings.put("files", given);
        }
    }
}
