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

    static void read(ImportedProblem contents) {
        Path file = contents.files.needed(contents.root.resolve("problem.xml"));
        TrackedSettings problem = contents.sheet(file, SettingsSyntax.xml(TextFiles.readBytes(file), "problem.xml"))
                .ignoreKeys(
                        "revision short-name url statements tutorials properties stresses tags documents materials");
        problem.object("names").objects("name").stream()
                .flatMap(name -> name.ignoreAllKeys().text("value").stream())
                .toList()
                .forEach(title -> contents.settings.putIfAbsent("title", title));
        TrackedSettings judging = problem.object("judging").ignoreKeys("cpu-name cpu-speed");
        for (String stream : List.of("input", "output")) {
            judging.text(stream + "-file")
                    .filter(name -> !name.matches("stdin|stdout"))
                    .ifPresent(name -> contents.settings.put(stream + "File", name));
        }
        if (!judging.text("run-count").orElse("1").equals("1")) {
            contents.unsupported.add("it is a multi-pass problem");
        }
        if (PolygonTests.read(contents, mainTestset(contents, judging))) {
            contents.notes.add(
                    "every test is worth 0; if its checker gives the points, set \"fullPoints\" to the best that a test can earn");
        }
        readResources(contents, problem.object("files").ignoreKeys("attachments executables"));
        readAssets(contents, problem.object("assets"));
        contents.nameUnused(
                Folders.list(contents.root).stream().filter(Files::isRegularFile),
                "check\\.\\w+|interactor\\.\\w+|doall\\.\\w+|wipe\\.\\w+|tags|problem\\.xml\\..*");
    }

    private static TrackedSettings mainTestset(ImportedProblem contents, TrackedSettings judging) {
        List<TrackedSettings> testsets = judging.objects("testset");
        TrackedSettings main = testsets.stream()
                .filter(set -> set.text("name").equals(Optional.of("tests")))
                .findFirst()
                .or(() -> testsets.stream().findFirst())
                .orElseThrow(() -> judging.error("testset", "is missing"));
        for (TrackedSettings other : testsets) {
            if (!other.equals(main)) {
                contents.notes.add(
                        "the testset " + other.ignoreAllKeys().text("name").orElse("") + " was left out");
            }
        }
        return main;
    }

    private static void readResources(ImportedProblem contents, TrackedSettings files) {
        for (TrackedSettings resource : files.object("resources").objects("file")) {
            String path = resource.ignoreKeys("type for-types stages").requiredText("path");
            List<String> users = resource.object("assets").objects("asset").stream()
                    .map(asset -> asset.requiredText("name"))
                    .toList();
            if (users.contains("solution")) {
                contents.unsupported.add("solutions are built with " + path);
            }
        }
    }

    private static void readAssets(ImportedProblem contents, TrackedSettings assets) {
        for (TrackedSettings checker : assets.objects("checker")) {
            Path source = source(contents, checker.ignoreKeys("copy testset"));
            String type = checker.text("type").orElse("testlib");
            String preset = checker.text("name").orElse("").replaceFirst("^std::(\\w+)\\.cpp$|.*", "$1");
            if (!type.equals("testlib")) {
                contents.unsupported.add("the checker type " + type);
            } else if (CheckerSpec.PRESETS.contains(preset)
                    && !(Files.exists(source) && Files.exists(source.resolveSibling(Workspace.TESTLIB)))) {
                contents.settings.put("checker", preset);
            } else {
                contents.programs.referee("checker", source, "testlib");
            }
        }
        for (TrackedSettings interactor : assets.objects("interactor")) {
            contents.programs.referee("interactor", source(contents, interactor), "testlib");
            if (interactor.object("runs").texts("run").size() > 1) {
                contents.unsupported.add("it is a multi-pass problem");
            }
        }
        for (TrackedSettings owner : List.of(assets, assets.object("validators"))) {
            owner.objects("validator")
                    .forEach(validator -> contents.programs.validator(
                            source(contents, validator.ignoreKeys("name testset")), "testlib"));
        }
        for (TrackedSettings solution : assets.object("solutions").objects("solution")) {
            Path source = source(contents, solution.ignoreAllKeys());
            String tag = solution.text("tag").orElse("nothing");
            if (TAGS.containsKey(tag)) {
                contents.programs.claim(source, TAGS.get(tag).split(" ", -1));
            } else {
                contents.notes.add(contents.files.name(source) + " was left out, as it is tagged " + tag);
            }
        }
    }

    private static Path source(ImportedProblem contents, TrackedSettings asset) {
        return contents.files.resolve(
                asset.ignoreKeys("binary").object("source").ignoreKeys("type").requiredText("path"));
    }
}
