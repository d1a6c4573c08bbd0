package primejudge.companion;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
public record CompanionProblem(
        ProblemLink link,
        String title,
        Map<String, Object> settings,
        List<String> unsupported,
        List<CompanionProblem.Sample> samples,
        List<String> notes) {
    /** The keys that are read, plus those that are ignored because they cannot change a verdict. */
    public static final String KNOWN_KEYS =
            "name group url interactive memoryLimit timeLimit tests testType input output languages batch";

    public record Sample(String input, String answer) {}

    /** Reads a request from the extension, which always includes a name. */
    static CompanionProblem read(Fields sent, Catalog catalog) {
        return read(sent, sent.requiredText("name"), catalog);
    }

    /** Reads a problem with the given name, which is empty if unknown. */
    public static CompanionProblem read(Fields sent, String name, Catalog catalog) {
        // Codeforces's page of a whole contest has one link for all its problems.
        String url = sent.text("url")
                .orElse("")
                .replaceFirst(
                        "(?<=codeforc)([\\w.]+/\\S*(?:contest|gym)/\\d+)/problems\\b.*",
                        name.matches("\\w+\\..*") ? "$1/problem/" + name.substring(0, name.indexOf('.')) : "$0");
        ProblemLink link = ProblemLink.of(url, name);
        Optional<String> judge = catalog.judges().stream()
                .filter(profile -> profile.site().matchesHost(url))
                .map(JudgeProfile::name)
                .findFirst()
                .or(link::judge);
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("title", name);
        settings.put("url", url);
        judge.ifPresent(known -> settings.put("judge", known));
        List<String> notes = CompanionLimits.addToSettings(sent, url, judge, settings);
        List<String> unsupported = new ArrayList<>();
        for (String stream : List.of("input", "output")) {
            String type = sent.object(stream).text("type").orElse("");
            if (type.equals("file")) {
                sent.object(stream)
                        .parsed("fileName", Rules::requirePlainFileName)
                        .ifPresent(file -> settings.put(stream + "File", file));
            } else if (!type.matches("|stdin|stdout")) {
                unsupported.add(
                        type.equals("regex")
                                ? "the input file is named by a pattern"
                                : "the " + stream + " type " + type);
            }
        }
        sent.object("languages")
                .object("java")
                .parsed("mainClass", Problem::requireClassName)
                .filter(main -> !main.equals("Main"))
                .ifPresent(main -> settings.put("mainClass", main));
        if (!unsupported.isEmpty()) {
            settings.put("unsupported", unsupported);
        }
        if (sent.flag("interactive")) {
            settings.put("interactive", true);
        }
        List<Sample> samples = sent.objects("tests").stream()
                .map(test -> new Sample(test.requiredText("input"), test.requiredText("output")))
                .toList();
        return new CompanionProblem(link, name, settings, unsupported, samples, notes);
    }

    /** Returns its ID in the workspace: the existing one if it was received before, and otherwise a free one. */
    String idIn(Workspace workspace) {
        return storedId(workspace).orElseGet(() -> freeId(workspace));
    }

    /** Creates the problem if it is new, adds its samples, and returns the solution's file. */
    Path store(Workspace workspace, String id, Language language) {
        Path solution = NewProblem.create(workspace, id, language, settings);
        for (Sample sample : samples) {
            new CaseStore(workspace.testFolder(id))
                    .addSample(
                            sample.input().getBytes(StandardCharsets.UTF_8),
                            sample.answer().getBytes(StandardCharsets.UTF_8));
        }
        return solution;
    }

    /** Finds the stored problem with an equivalent link. Among several, it prefers the one with exactly this URL. */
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

    /**
     * Returns the link's ID, numbered if another problem has it. A problem with that ID, ignoring case, and no URL was
     * started by hand and is taken to be this one.
     */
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

    /** Reads a stored problem's URL and title; empty if its file cannot be read. */
    private static Fields storedSettings(Workspace workspace, String id) {
        try {
            Fields stored = Json.read(workspace.problemFolder(id).resolve(Problem.FILE_NAME));
            Map<String, String> texts = new HashMap<>();
            Stream.of("url", "title").forEach(key -> stored.text(key).ifPresent(text -> texts.put(key, text)));
            return Fields.of(id, texts);
        } catch (UserError absentOrBroken) {
            return Fields.EMPTY;
        }
    }
}
