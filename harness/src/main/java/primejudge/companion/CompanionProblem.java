package primejudge.companion;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import primejudge.cases.CaseStore;
import primejudge.problem.Catalog;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Language;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.scaffold.NewProblem;
import primejudge.support.UserError;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;

/** One problem as Competitive Companion sends it, checked and ready to store. */
record CompanionProblem(
        ProblemLink link,
        String title,
        Map<String, Object> settings,
        List<CompanionProblem.Sample> samples,
        List<String> notes) {
    record Sample(String input, String answer) {}

    static CompanionProblem parse(String body, Catalog catalog) {
        Fields sent = Json.parse(body, "the request");
        String name = sent.requiredText("name");
        // Codeforces's page of a whole contest has one link for all its problems.
        String url = sent.text("url")
                .orElse("")
                .replaceFirst(
                        "(?<=codeforc)([\\w.]+/\\S*(?:contest|gym)/\\d+)/problems\\b.*",
                        name.matches("\\w+\\..*") ? "$1/problem/" + name.substring(0, name.indexOf('.')) : "$0");
        ProblemLink link = ProblemLink.of(url, name);
        Optional<String> judge = catalog.judges().stream()
                .filter(profile -> profile.site().serves(url))
                .map(JudgeProfile::name)
                .findFirst()
                .or(link::judge);
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("title", name);
        settings.put("url", url);
        judge.ifPresent(known -> settings.put("judge", known));
        List<String> notes = CompanionLimits.store(sent, url, judge, settings);
        for (String stream : List.of("input", "output")) {
            String type = sent.object(stream).text("type").orElse("");
            if (type.equals("file")) {
                sent.object(stream)
                        .parsed("fileName", Rules::plainFileName)
                        .ifPresent(file -> settings.put(stream + "File", file));
            } else if (type.equals("regex")) {
                settings.put("unsupported", List.of("the input file is named by a pattern"));
            }
        }
        sent.object("languages")
                .object("java")
                .parsed("mainClass", Problem::className)
                .filter(main -> !main.equals("Main"))
                .ifPresent(main -> settings.put("mainClass", main));
        if (sent.flag("interactive")) {
            settings.put("interactive", true);
        }
        List<Sample> samples = sent.objects("tests").stream()
                .map(test -> new Sample(test.requiredText("input"), test.requiredText("output")))
                .toList();
        return new CompanionProblem(link, name, settings, samples, notes);
    }

    /** A problem that is there keeps its ID, and a new one whose ID is taken gets a number. */
    String idIn(Workspace workspace) {
        return storedId(workspace).orElseGet(() -> freeId(workspace));
    }

    /** Returns the solution's file. */
    Path store(Workspace workspace, String id, Language language) {
        Path solution = NewProblem.create(workspace, id, language, settings);
        for (Sample sample : samples) {
            new CaseStore(workspace.testFolder(id))
                    .add(
                            "sample",
                            sample.input().getBytes(StandardCharsets.UTF_8),
                            Optional.of(sample.answer().getBytes(StandardCharsets.UTF_8)));
        }
        return solution;
    }

    /** Of several folders of one problem, the one that was made from this very link. */
    private Optional<String> storedId(Workspace workspace) {
        Optional<String> found = Optional.empty();
        for (String id : workspace.problemIds()) {
            Fields stored = storedSettings(workspace, id);
            Optional<String> url = stored.text("url");
            if (url.isPresent()
                    && ProblemLink.of(url.get(), stored.text("title").orElse(""))
                            .isSameProblem(link)
                    && (found.isEmpty() || url.get().equals(settings.get("url")))) {
                found = Optional.of(id);
            }
        }
        return found;
    }

    /** One that was started by hand under that ID, in any case of its letters, and has no link, is this problem. */
    private String freeId(Workspace workspace) {
        List<String> ids = workspace.problemIds();
        for (int number = 1; ; number++) {
            String wanted = number == 1 ? link.id() : link.id() + "-" + number;
            String id = ids.contains(wanted)
                    ? wanted
                    : ids.stream().filter(wanted::equalsIgnoreCase).findFirst().orElse(wanted);
            if (!storedSettings(workspace, id).has("url")) {
                return id;
            }
        }
    }

    private static Fields storedSettings(Workspace workspace, String id) {
        try {
            return Json.read(workspace.problemFolder(id).resolve(Problem.FILE_NAME));
        } catch (UserError absentOrBroken) {
            return Fields.EMPTY;
        }
    }
}
