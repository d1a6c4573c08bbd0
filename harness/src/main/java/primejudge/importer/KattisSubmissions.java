package primejudge.importer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import primejudge.problem.TestCase;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;
import primejudge.support.settings.Json;

/**
 * Reads the expected results of a Kattis or DOMjudge package's solutions: from folder names, submissions.yaml and
 * comments.
 */
final class KattisSubmissions {
    /** For each folder name, "permitted verdicts/required verdicts". */
    private static final Map<String, String> FOLDERS = Map.of(
            "accepted", "AC/",
            "rejected", "/WA TLE RTE",
            "wrong_answer", "AC WA/WA",
            "time_limit_exceeded", "AC TLE/TLE",
            "run_time_error", "AC RTE/RTE",
            "brute_force", "AC TLE RTE/TLE RTE",
            "compiler_error", "/CE",
            "no_output", "/WA",
            "output_limit", "/OLE");

    private static final Map<String, String> LEGACY_FOLDERS =
            Map.of("time_limit_exceeded", "AC WA TLE/TLE", "run_time_error", "/RTE");

    /** Maps Kattis and DOMjudge verdicts to ours. Kattis has no OLE, and judges count it as either WA or RTE. */
    private static final Map<String, String> VERDICTS = Map.ofEntries(
            Map.entry("WA", "WA PE OLE"),
            Map.entry("RTE", "RE MLE OLE"),
            Map.entry("CORRECT", "AC"),
            Map.entry("ACCEPTED", "AC"),
            Map.entry("WRONG-ANSWER", "WA PE"),
            Map.entry("NO-OUTPUT", "WA"),
            Map.entry("TIMELIMIT", "TLE"),
            Map.entry("TIME-LIMIT-EXCEEDED", "TLE"),
            Map.entry("RUN-ERROR", "RE MLE"),
            Map.entry("RUN-TIME-ERROR", "RE MLE"),
            Map.entry("COMPILER-ERROR", "CE"),
            Map.entry("OUTPUT-LIMIT", "OLE"));

    private static final Pattern TAG =
            Pattern.compile("@EXPECTED_(?:RESULTS|SCORE)@: *([A-Z][A-Z_, -]*[A-Z]|\\d+(?:\\.\\d+)?)");
    private static final List<String> RULE_KEYS = List.of(
            "permitted",
            "required",
            "score",
            "message",
            "use_for_time_limit",
            "language",
            "entrypoint",
            "authors",
            "model_solution");

    private final ImportedProblem imported;
    private final boolean isLegacy;
    private final Path submissionsFolder;
    private final TrackedSettings yaml;
    private final TrackedSettings entryPoints;
    private final Set<String> usedPatterns = new HashSet<>();
    private final List<String> unlabelled = new ArrayList<>();

    KattisSubmissions(ImportedProblem imported, boolean isLegacy) {
        this.imported = imported;
        this.isLegacy = isLegacy;
        submissionsFolder = imported.root.resolve("submissions");
        yaml = imported.readSolutionSettings(submissionsFolder.resolve("submissions.yaml"), SettingsSyntax::yaml);
        entryPoints = imported.readSolutionSettings(imported.root.resolve("submissions.json"), Json::parse);
    }

    void read() {

        for (Path folder : Folders.list(submissionsFolder)) {
            Folders.list(folder).stream()
                    .filter(program -> !PackagePrograms.isHeader(program))
                    .forEach(this::read);
        }
        List<String> unmatched = yaml.keys().stream()
                .filter(pattern -> !usedPatterns.contains(pattern))
                .toList();
        if (!unmatched.isEmpty()) {
            imported.notes.add("in submissions.yaml, no submission matches " + ImportedProblem.abbreviate(unmatched));
        }
        yaml.ignoreAllKeys();
        entryPoints.ignoreAllKeys();
        if (!unlabelled.isEmpty()) {
            imported.notes.add(
                    "left out, as nothing says what they should get: " + ImportedProblem.abbreviate(unlabelled));
        }
    }

    private void read(Path program) {
        String folder = PathNames.name(program.getParent());
        String name = folder + "/" + PathNames.name(program);
        List<String> tags = tagsIn(program);
        List<String> tagged = tags.stream()
                .filter(tag -> !tag.matches("[\\d.]+"))
                .limit(1)
                .flatMap(tag -> toOurVerdicts(List.of(tag.replace('_', '-').split("[, ]+", -1))).stream())
                .toList();
        List<Map<String, Object>> expected = new ArrayList<>(List.of(baseExpectation(folder, tagged)));
        tags.stream()
                .filter(tag -> tag.matches("[\\d.]+"))
                .limit(1)
                .forEach(score -> expected.get(0).put("score", List.of(score)));
        for (String pattern : yaml.keys()) {
            if (matches(pattern, name)) {
                usedPatterns.add(pattern);
                readRules(
                        yaml.object(pattern),
                        program,
                        pattern.equals(folder) ? expected.get(0) : addEntry(expected),
                        expected);
            }
        }
        for (String key : List.of("submissions/" + name, "submissions/" + name + "/")) {
            entryPoints
                    .object(key)
                    .text("entry_point")
                    .ifPresent(file -> expected.get(0).put("entryPoint", file));
        }
        expected.removeIf(Map::isEmpty);
        if (expected.stream()
                .flatMap(entry -> entry.keySet().stream())
                .noneMatch(key -> key.matches("permitted|required|score|message"))) {
            unlabelled.add(name);
        } else {
            imported.programs.addExpectations(
                    PackagePrograms.innermost(program),
                    expected,
                    folder.equals("accepted")
                            && List.of("AC").equals(expected.get(0).get("permitted")));
        }
    }

    /** A DOMjudge tag, which lists the possible final verdicts, takes precedence over the folder name. */
    private Map<String, Object> baseExpectation(String folder, List<String> tagged) {
        Map<String, Object> entry = new LinkedHashMap<>();
        if (!tagged.isEmpty()) {
            if (tagged.contains("AC")) {
                entry.put("permitted", tagged);
            } else {
                entry.put("required", tagged);
            }
            if (!folder.equals("accepted") && tagged.equals(List.of("AC"))) {
                entry.put("setsTimeLimit", false);
            }
        } else if (FOLDERS.containsKey(folder)) {
            String[] halves = (isLegacy ? LEGACY_FOLDERS : FOLDERS)
                    .getOrDefault(folder, FOLDERS.get(folder))
                    .split("/", -1);
            putVerdicts(entry, "permitted", List.of(halves[0].split(" ", -1)));
            putVerdicts(entry, "required", List.of(halves[1].split(" ", -1)));
        } else if (folder.equals("partially_accepted")) {
            entry.put("score", "partial");
        }
        return entry;
    }

    private void readRules(
            TrackedSettings rules, Path program, Map<String, Object> entry, List<Map<String, Object>> expected) {
        rules.ignoreKeys("authors model_solution");
        for (String key : List.of("permitted", "required")) {
            putVerdicts(entry, key, rules.texts(key));
        }
        if (rules.has("score")) {
            entry.put("score", rules.texts("score"));
        }
        rules.text("message").ifPresent(message -> entry.put("message", message));
        rules.text("entrypoint").ifPresent(file -> entry.put("entryPoint", file));
        rules.text("language")
                .filter(code -> imported.programs.isSource(program)
                        && !imported.programs.isInOneOf(program, LanguageCodes.toLanguages(code)))
                .ifPresent(code -> imported.notes.add(
                        imported.files.name(program) + " is built by its extension, and not as " + code));
        switch (rules.text("use_for_time_limit").orElse("")) {
            case "false" -> entry.put("setsTimeLimit", false);
            case "lower" -> {
                entry.putIfAbsent("permitted", toOurVerdicts(List.of("AC", "WA", "RTE")));
                entry.put("setsTimeLimit", true);
            }
            case "upper" -> entry.putIfAbsent("required", List.of("TLE"));
            default -> {}
        }
        for (String pattern : rules.keys()) {
            if (RULE_KEYS.contains(pattern) || !rules.hasObject(pattern) || entry.containsKey("cases")) {
                continue;
            }
            List<String> cases = imported.cases.stream()
                    .map(TestCase::name)
                    .filter(name -> matches(pattern, name))
                    .toList();
            if (cases.isEmpty()) {
                imported.notes.add("in submissions.yaml, " + pattern + " matches no case");
                rules.object(pattern).ignoreAllKeys();
            } else {
                Map<String, Object> inner = addEntry(expected);
                inner.put("cases", cases);
                if (rules.object(pattern).has("score")) {
                    inner.put("subtask", pattern);
                }
                readRules(rules.object(pattern), program, inner, expected);
            }
        }
    }

    private static Map<String, Object> addEntry(List<Map<String, Object>> expected) {
        expected.add(new LinkedHashMap<>());
        return expected.get(expected.size() - 1);
    }

    private static void putVerdicts(Map<String, Object> entry, String key, List<String> kattisVerdicts) {
        if (!toOurVerdicts(kattisVerdicts).isEmpty()) {
            entry.put(key, toOurVerdicts(kattisVerdicts));
        }
    }

    private static List<String> toOurVerdicts(List<String> kattisVerdicts) {
        return kattisVerdicts.stream()
                .flatMap(verdict ->
                        Stream.of(VERDICTS.getOrDefault(verdict, verdict).split(" ", -1)))
                .filter(verdict -> verdict.matches("AC|WA|PE|TLE|MLE|OLE|RE|CE"))
                .distinct()
                .toList();
    }

    /** Whether the glob matches the name or one of its parent folders. A star does not match a slash. */
    private static boolean matches(String pattern, String name) {
        StringBuilder regex = new StringBuilder();
        int depth = 0;
        for (char letter : pattern.replaceAll("\\*+", "*").toCharArray()) {
            depth += letter == '{' ? 1 : 0;
            regex.append(
                    switch (letter) {
                        case '*' -> "[^/]*";
                        case '{' -> "(?:";
                        case '}' -> depth > 0 ? ")" : "\\}";
                        case ',' -> depth > 0 ? "|" : ",";
                        default -> Pattern.quote(String.valueOf(letter));
                    });
            depth -= letter == '}' && depth > 0 ? 1 : 0;
        }
        return depth == 0 && name.matches(regex + "(/.*)?");
    }

    private List<String> tagsIn(Path program) {
        return (Files.isDirectory(program) ? Folders.files(program) : List.of(program))
                .stream()
                        .filter(imported.programs::isSource)
                        .flatMap(file -> TAG.matcher(TextFiles.read(file)).results())
                        .map(tag -> tag.group(1))
                        .toList();
    }
}
