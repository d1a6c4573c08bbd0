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

/** Reads Hydro's config.yaml. {@link HydroCases} reads its cases and subtasks. */
final class HydroPackage {
    private HydroPackage() {}

    static void read(ImportedProblem imported, TrackedSettings config) {
        config.ignoreKeys("detail score key");
        imported.settings.put("timeLimit", time(config).orElse("1s"));
        imported.settings.put("memoryLimit", memory(config).orElse("256m"));
        readRates(imported, config.object("time_limit_rate"), "timeFactors");
        readRates(imported, config.object("memory_limit_rate"), "memoryFactors");
        LanguageCodes.allowOnly(config.texts("langs"), imported);
        config.text("filename").ifPresent(name -> {
            imported.settings.put("inputFile", name + ".in");
            imported.settings.put("outputFile", name + ".out");
        });
        HydroCases.read(imported, config);
        readChecking(imported, config);
        readExtraFiles(imported, config);
    }

    /** A bare number is milliseconds. */
    static Optional<String> time(TrackedSettings owner) {
        return owner.text("time").map(time -> time.matches("[\\d.]+") ? time + "ms" : time);
    }

    /** A bare number is megabytes. */
    static Optional<String> memory(TrackedSettings owner) {
        return owner.text("memory").map(memory -> memory.matches("[\\d.]+") ? memory + "m" : memory);
    }

    /** Parses the older config.ini: a count, then one line of "input|output|seconds|points|kilobytes" for each case. */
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

    /** If two of Hydro's languages map to the same one of ours, the smaller factor applies. */
    private static void readRates(ImportedProblem imported, TrackedSettings rates, String key) {
        Map<String, BigDecimal> factors = new TreeMap<>();
        for (String code : rates.keys()) {
            Optional<BigDecimal> rate = rates.number(code).filter(number -> number.signum() > 0);
            rate.ifPresent(factor -> LanguageCodes.toLanguages(code)
                    .forEach(language -> factors.merge(language, factor, BigDecimal::min)));
            if (LanguageCodes.toLanguages(code).isEmpty()) {
                imported.notes.add("the rate for " + code + " was left out, as that language is not known");
            }
        }
        if (!factors.isEmpty()) {
            imported.settings.put(key, factors);
        }
    }

    private static void readChecking(ImportedProblem imported, TrackedSettings config) {
        String type = config.text("type").orElse("default");
        String checkerType = config.text("checker_type").orElse("default");
        Optional<String> checker = program(imported, config, "checker");
        Optional<String> interactor = program(imported, config, "interactor");
        program(imported, config, "validator")
                .ifPresent(name -> imported.programs.addValidator(imported.files.resolve(name), "testlib"));
        if (config.number("multi_pass").filter(passes -> passes.intValue() > 1).isPresent()) {
            imported.unsupported.add("it is a multi-pass problem");
        }
        if (!type.matches("default|interactive")) {
            imported.unsupported.add("the problem type " + type);
            config.ignoreKeys("subType target answers redirect manager num_processes");
        } else if (type.equals("interactive") || (interactor.isPresent() && !config.has("type"))) {
            interactor.ifPresentOrElse(
                    name -> imported.programs.setCheckerOrInteractor(
                            "interactor", imported.files.resolve(name), "testlib"),
                    () -> imported.unsupported.add("it is interactive, but names no interactor"));
        }
        if (checkerType.equals("strict")) {
            imported.settings.put("checker", "exact");
        } else if (checkerType.matches("testlib|kattis")) {
            String name = checker.orElseThrow(() -> config.error("checker", "is missing"));
            if (CheckerSpec.PRESETS.contains(name)) {
                imported.settings.put("checker", name);
            } else {
                imported.programs.setCheckerOrInteractor("checker", imported.files.resolve(name), checkerType);
            }
        } else if (!checkerType.equals("default")) {
            imported.unsupported.add("the checker type " + checkerType);
        } else if (checker.isPresent()) {
            imported.unsupported.add("it names the checker " + checker.get() + ", but no checker_type");
        }
    }

    /** Returns the program's file name. The value is either that name or an object {file, lang}. */
    private static Optional<String> program(ImportedProblem imported, TrackedSettings config, String key) {
        if (!config.hasObject(key)) {
            return config.text(key);
        }
        String file = config.object(key).requiredText("file");
        config.object(key)
                .text("lang")
                .filter(code -> !code.equals("auto") && file.contains("."))
                .filter(code ->
                        !imported.programs.isInOneOf(imported.files.resolve(file), LanguageCodes.toLanguages(code)))
                .ifPresent(code -> imported.unsupported.add("its " + key + " " + file + " is to be built as " + code));
        return Optional.of(file);
    }

    /** Accepts data files and the checker's headers. Other code is unsupported, since it could change the build. */
    private static void readExtraFiles(ImportedProblem imported, TrackedSettings config) {
        List<String> dataFiles = new ArrayList<>();
        for (String key : List.of("user_extra_files", "judge_extra_files")) {
            for (String name : config.texts(key)) {
                Path file = imported.files.resolve(name);
                String path = imported.programs.addData(file);
                boolean isCode =
                        PackagePrograms.isHeader(file) || imported.programs.isSource(file) || name.endsWith(".sh");
                if (key.startsWith("user") && !isCode) {
                    dataFiles.add(path);
                } else if (key.startsWith("user") || !PackagePrograms.isHeader(file)) {
                    imported.unsupported.add(key + " has " + name);
                }
            }
        }
        if (!dataFiles.isEmpty()) {
            imported.settings.put("files", dataFiles);
        }
    }
}
