package primejudge.importer;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import primejudge.problem.CaseFinder;
import primejudge.support.settings.Fields;
import primejudge.support.text.PathNames;

/** Reads a plain folder of cases, with the settings of Luogu or Hydro if it has them. */
final class FlatPackage {
    private static final Set<String> HYDRO_KEYS =
            Set.of("time", "memory", "filename", "type", "checker_type", "checker", "interactor", "cases", "subtasks");

    private FlatPackage() {}

    static void read(Contents contents) {
        contents.cases.addAll(CaseFinder.find(contents.root));
        Fields config = Contents.yaml(contents.root.resolve(
                Files.exists(contents.root.resolve("config.yaml")) ? "config.yaml" : "config.yml"));
        if (config.keys().stream().anyMatch(HYDRO_KEYS::contains)) {
            readHydro(contents, config);
            return;
        }
        List<Fields> perCase = config.keys().stream().map(config::object).toList();
        agreed(contents, perCase, "timeLimit").ifPresent(millis -> contents.settings.put("timeLimit", millis + "ms"));
        agreed(contents, perCase, "memoryLimit")
                .ifPresent(kilobytes -> contents.settings.put("memoryLimit", kilobytes + "k"));
        if (perCase.stream().anyMatch(entry -> entry.has("score") || entry.has("subtaskId"))) {
            contents.notes.add("scoring is ignored: only full marks count as accepted");
        }
        if (Files.exists(contents.root.resolve("checker.cpp"))) {
            contents.referee("checker", contents.root.resolve("checker.cpp"), "testlib");
        }
    }

    private static void readHydro(Contents contents, Fields config) {
        List<Fields> listed = new ArrayList<>(config.objects("cases"));
        config.objects("subtasks")
                .forEach(subtask -> subtask.objects("cases").forEach(entry -> listed.add(entry.over(subtask))));
        List<Fields> effective = listed.isEmpty()
                ? List.of(config)
                : listed.stream().map(entry -> entry.over(config)).toList();
        String time = agreed(contents, effective, "time").orElse("1s");
        contents.settings.put("timeLimit", time.matches("\\d+") ? time + "ms" : time);
        contents.settings.put(
                "memoryLimit", agreed(contents, effective, "memory").orElse("256m"));
        if (!listed.isEmpty()) {
            contents.cases.clear();
            listed.stream()
                    .collect(Collectors.toMap(
                            entry -> entry.requiredText("input"), entry -> entry, (first, again) -> first))
                    .forEach((input, entry) -> contents.addCase(
                            PathNames.stem(contents.resolve(input)),
                            contents.resolve(input),
                            contents.resolve(entry.text("output")
                                    .filter(name -> !name.equals("/dev/null"))
                                    .orElse(input + ".none"))));
        }
        if (config.has("subtasks")) {
            contents.notes.add("scoring is ignored: only full marks count as accepted");
        }
        config.text("filename")
                .ifPresent(name ->
                        contents.settings.putAll(Map.of("inputFile", name + ".in", "outputFile", name + ".out")));
        String checker = config.text("checker_type").orElse("default");
        if (checker.equals("testlib")) {
            contents.referee("checker", contents.resolve(config.requiredText("checker")), "testlib");
        } else if (!checker.equals("default")) {
            contents.unsupported.add("the checker type " + checker);
        }
        config.text("interactor").ifPresent(name -> contents.referee("interactor", contents.resolve(name), "testlib"));
        config.text("type")
                .filter(type -> !type.equals("default") && !(type.equals("interactive") && config.has("interactor")))
                .ifPresent(type -> contents.unsupported.add("the problem type " + type));
    }

    private static Optional<String> agreed(Contents contents, List<Fields> perCase, String key) {
        List<String> values = perCase.stream()
                .flatMap(entry -> entry.text(key).stream())
                .distinct()
                .toList();
        if (values.size() > 1) {
            contents.unsupported.add("limits that differ between cases");
        }
        return values.stream().findFirst();
    }
}
