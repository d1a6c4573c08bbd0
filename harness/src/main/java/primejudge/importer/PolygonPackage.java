package primejudge.importer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import primejudge.problem.CheckerSpec;
import primejudge.problem.Workspace;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;

/** Reads a Polygon package. */
final class PolygonPackage {
    private static final Map<String, String> TAGS = Map.of(
            "main",
            "AC",
            "accepted",
            "AC",
            "wrong-answer",
            "WA PE",
            "presentation-error",
            "PE",
            "time-limit-exceeded",
            "TLE",
            "memory-limit-exceeded",
            "MLE",
            "rejected",
            "WA PE TLE MLE OLE RE",
            "time-limit-exceeded-or-accepted",
            "TLE AC",
            "time-limit-exceeded-or-memory-limit-exceeded",
            "TLE MLE");

    private PolygonPackage() {}

    static void read(ImportedProblem imported) {
        Path file = imported.files.requireInside(imported.root.resolve("problem.xml"));
        TrackedSettings problem = imported.readSettings(
                        file, SettingsSyntax.xml(TextFiles.readBytes(file), "problem.xml"))
                .ignoreKeys(
                        "revision short-name url statements tutorials properties stresses tags documents materials");
        problem.object("names").objects("name").stream()
                .flatMap(name -> name.ignoreAllKeys().text("value").stream())
                .toList()
                .forEach(title -> imported.settings.putIfAbsent("title", title));
        TrackedSettings judging = problem.object("judging").ignoreKeys("cpu-name cpu-speed");
        for (String stream : List.of("input", "output")) {
            judging.text(stream + "-file")
                    .filter(name -> !name.matches("stdin|stdout"))
                    .ifPresent(name -> imported.settings.put(stream + "File", name));
        }
        if (!judging.text("run-count").orElse("1").equals("1")) {
            imported.unsupported.add("it is a multi-pass problem");
        }
        if (PolygonTests.read(imported, mainTestset(imported, judging))) {
            imported.notes.add(
                    "every test is worth 0; if its checker gives the points, set \"fullPoints\" to the best that a test can earn");
        }
        readResources(imported, problem.object("files").ignoreKeys("attachments executables"));
        readAssets(imported, problem.object("assets"));
        imported.noteUnusedFiles(
                Folders.list(imported.root).stream().filter(Files::isRegularFile),
                "check\\.\\w+|interactor\\.\\w+|doall\\.\\w+|wipe\\.\\w+|tags|problem\\.xml\\..*");
    }

    private static TrackedSettings mainTestset(ImportedProblem imported, TrackedSettings judging) {
        List<TrackedSettings> testsets = judging.objects("testset");
        TrackedSettings main = testsets.stream()
                .filter(set -> set.text("name").equals(Optional.of("tests")))
                .findFirst()
                .or(() -> testsets.stream().findFirst())
                .orElseThrow(() -> judging.error("testset", "is missing"));
        for (TrackedSettings other : testsets) {
            if (!other.equals(main)) {
                imported.notes.add(
                        "the testset " + other.ignoreAllKeys().text("name").orElse("") + " was left out");
            }
        }
        return main;
    }

    private static void readResources(ImportedProblem imported, TrackedSettings files) {
        for (TrackedSettings resource : files.object("resources").objects("file")) {
            String path = resource.ignoreKeys("type for-types stages").requiredText("path");
            List<String> users = resource.object("assets").objects("asset").stream()
                    .map(asset -> asset.requiredText("name"))
                    .toList();
            if (users.contains("solution")) {
                imported.unsupported.add("solutions are built with " + path);
            }
        }
    }

    private static void readAssets(ImportedProblem imported, TrackedSettings assets) {
        for (TrackedSettings checker : assets.objects("checker")) {
            Path source = source(imported, checker.ignoreKeys("copy testset"));
            String type = checker.text("type").orElse("testlib");
            String preset = checker.text("name").orElse("").replaceFirst("^std::(\\w+)\\.cpp$|.*", "$1");
            if (!type.equals("testlib")) {
                imported.unsupported.add("the checker type " + type);
            } else if (CheckerSpec.PRESETS.contains(preset)
                    && !(Files.exists(source) && Files.exists(source.resolveSibling(Workspace.TESTLIB)))) {
                imported.settings.put("checker", preset);
            } else {
                imported.programs.setCheckerOrInteractor("checker", source, "testlib");
            }
        }
        for (TrackedSettings interactor : assets.objects("interactor")) {
            imported.programs.setCheckerOrInteractor("interactor", source(imported, interactor), "testlib");
            if (interactor.object("runs").texts("run").size() > 1) {
                imported.unsupported.add("it is a multi-pass problem");
            }
        }
        for (TrackedSettings owner : List.of(assets, assets.object("validators"))) {
            owner.objects("validator")
                    .forEach(validator -> imported.programs.addValidator(
                            source(imported, validator.ignoreKeys("name testset")), "testlib"));
        }
        for (TrackedSettings solution : assets.object("solutions").objects("solution")) {
            Path source = source(imported, solution.ignoreAllKeys());
            String tag = solution.text("tag").orElse("nothing");
            if (TAGS.containsKey(tag)) {
                imported.programs.addClaim(source, TAGS.get(tag).split(" ", -1));
            } else {
                imported.notes.add(imported.files.name(source) + " was left out, as it is tagged " + tag);
            }
        }
    }

    private static Path source(ImportedProblem imported, TrackedSettings asset) {
        return imported.files.resolve(
                asset.ignoreKeys("binary").object("source").ignoreKeys("type").requiredText("path"));
    }
}
