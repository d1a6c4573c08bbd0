package primejudge.listen;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import primejudge.problem.Catalog;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Language;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.scaffold.NewProblem;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;
import primejudge.support.text.Quantities;

/** One problem as Competitive Companion sends it, checked and ready to store. */
record Delivery(String id, String url, Map<String, Object> settings, List<Delivery.Sample> samples) {
    record Sample(String input, String answer) {}

    static Delivery parse(String body, Catalog catalog) {
        Fields sent = Json.parse(body, "the request");
        String name = sent.requiredText("name");
        String url = sent.text("url").orElse("");
        Optional<JudgeProfile> judge = catalog.judges().stream()
                .filter(profile -> profile.site().serves(url))
                .findFirst();
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("title", name);
        settings.put("url", url);
        judge.ifPresent(profile -> settings.put("judge", profile.name()));
        limit(sent, "timeLimit")
                .flatMap(key -> sent.parsed(key, text -> Quantities.parseMillis(text + "ms")))
                .ifPresent(millis -> settings.put("timeLimit", Quantities.time(millis)));
        limit(sent, "memoryLimit")
                .flatMap(key -> sent.parsed(key, Quantities::parseBytes))
                .ifPresent(bytes -> settings.put("memoryLimit", Quantities.size(bytes)));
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
        return new Delivery(idOf(url, name, judge), url, settings, samples);
    }

    /** Returns the solution's file. Another problem with the same ID keeps it, and this one gets a number. */
    Path store(Workspace workspace, Language language) {
        String free = id;
        for (int number = 2; belongsToAnother(workspace.problemFolder(free).resolve(Problem.FILE_NAME)); number++) {
            free = id + "-" + number;
        }
        Path solution = NewProblem.create(workspace, free, language, settings);
        for (Sample sample : samples) {
            NewProblem.addCase(
                    workspace.testFolder(free),
                    "sample",
                    sample.input().getBytes(StandardCharsets.UTF_8),
                    sample.answer().getBytes(StandardCharsets.UTF_8));
        }
        return solution;
    }

    private boolean belongsToAnother(Path problemFile) {
        return Files.exists(problemFile)
                && !Json.read(problemFile).text("url").orElse(url).equals(url);
    }

    /** Some sites send 0 for a limit that they do not state. */
    private static Optional<String> limit(Fields sent, String key) {
        return sent.text(key).filter(text -> !text.equals("0")).map(text -> key);
    }

    /** From the link, since titles collide: the judge, then the link's numbers and its last word. */
    private static String idOf(String url, String name, Optional<JudgeProfile> judge) {
        String path = url.replaceFirst("^\\w+://[^/]*", "").replaceFirst("#.*", "");
        Matcher number = Pattern.compile("[?&](?:id|pid|problem)=(\\w+)").matcher(path);
        List<String> words =
                new ArrayList<>(Stream.of(path.replaceFirst("\\?.*", "").split("/", -1))
                        .filter(word -> !word.isEmpty())
                        .toList());
        String last = words.isEmpty() ? name : words.remove(words.size() - 1);
        words.removeIf(word -> !word.matches("\\d+"));
        words.add(number.find() ? number.group(1) : last);
        judge.ifPresent(profile -> words.add(0, profile.name()));
        String id = String.join("-", words).replaceAll("[^\\p{L}\\p{N}_]|[\\x{10000}-\\x{10FFFF}]", "-");
        id = id.substring(0, Math.min(56, id.length())).replaceAll("-+", "-").replaceAll("^-|-$", "");
        return id.isEmpty() ? "problem" : id;
    }
}
