package primejudge.importer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;

/** Turns the groups of a Kattis scoring problem into subtasks. */
final class KattisScoring {
    private static final List<String> GRADER_KEYS = List.of("accept_score", "grader_flags", "on_reject", "range");
    private static final String UNBOUNDED = "its scores have no upper bound, so full marks cannot be told";

    private final ImportedProblem contents;
    private final KattisData data;
    private final boolean hasValidator;
    private final boolean validatorScores;

    /** DOMjudge gives a group its accept_score once, where Kattis gives it for each case. */
    private final boolean isDomjudge;

    private KattisScoring(ImportedProblem contents, KattisData data, boolean hasValidator, boolean validatorScores) {
        this.contents = contents;
        this.data = data;
        this.hasValidator = hasValidator;
        this.validatorScores = validatorScores;
        isDomjudge = Files.exists(contents.root.resolve("domjudge-problem.ini"))
                || Folders.files(contents.root.resolve("submissions")).stream()
                        .anyMatch(file -> contents.programs.isSource(file)
                                && TextFiles.read(file).contains("@EXPECTED_SCORE@"));
    }

    static void read(
            ImportedProblem contents,
            KattisData data,
            boolean isLegacy,
            boolean hasValidator,
            boolean validatorScores) {
        KattisScoring scoring = new KattisScoring(contents, data, hasValidator, validatorScores);
        // The drafts between the two formats allowed either way.
        boolean byGrader = isLegacy
                || data.inputsBelow(data.top()).stream()
                        .flatMap(input -> data.inheritedBy(input.getParent()).stream())
                        .anyMatch(sheet -> GRADER_KEYS.stream().anyMatch(sheet::has));
        if (byGrader) {
            scoring.graded(data.top(), contents.subtasks);
        } else {
            data.partsOf(data.top()).forEach(group -> contents.subtasks.add(scoring.aggregated(group, true)));
        }
    }

    /** By the default grader of the legacy format, whose settings a folder inherits. */
    private void graded(Path folder, List<Map<String, Object>> siblings) {
        List<TrackedSettings> sheets = data.inheritedBy(folder);
        sheets.forEach(data::refuseGrader);
        if (KattisData.nearest(sheets, "reject_score", TrackedSettings::number)
                .flatMap(score -> score)
                .filter(score -> score.signum() != 0)
                .isPresent()) {
            contents.unsupported.add("a failed case earns points");
        }
        List<String> flags = flagsOf(folder);
        flags.stream()
                .filter(
                        flag -> !flag.matches(
                                "sum|avg|min|max|worst_error|first_error|no_errors|always_accept|ignore_sample|accept_if_any_accepted"))
                .forEach(flag -> contents.unsupported.add("the grader flag " + flag));
        String type =
                flags.stream().filter(flag -> flag.matches("sum|avg|min|max")).reduce("sum", (earlier, later) -> later);
        boolean breaks = KattisData.nearest(sheets, "on_reject", TrackedSettings::requiredText)
                .orElse("break")
                .equals("break");
        List<Path> parts = new ArrayList<>(data.partsOf(folder));
        Path sample = data.top().resolve("sample");
        if (flags.contains("ignore_sample") && parts.remove(sample)) {
            data.inputsBelow(sample).forEach(input -> setWorth(input, BigDecimal.ZERO));
            data.inputsBelow(sample)
                    .forEach(input -> data.inheritedBy(input.getParent())
                            .forEach(sheet -> sheet.ignoreKeys(String.join(" ", GRADER_KEYS) + " reject_score")));
        }
        List<Path> inputs = parts.stream().filter(Files::isRegularFile).toList();
        if (isDomjudge
                && inputs.size() == parts.size()
                && sheets.stream().anyMatch(sheet -> sheet.has("accept_score"))) {
            type = "min";
        }
        Optional<BigDecimal> worth = caseWorth(sheets, type.equals("sum") ? parts.size() : 1);
        // As in DOMjudge and the later format, samples earn nothing unless the package gives them points.
        if (folder.startsWith(sample) && sheets.stream().noneMatch(sheet -> sheet.has("accept_score"))) {
            worth = Optional.of(BigDecimal.ZERO);
        }
        for (Path input : inputs) {
            setWorth(input, worth.orElse(BigDecimal.ONE));
        }
        if (worth.isEmpty() && !inputs.isEmpty() && validatorScores) {
            contents.unsupported.add(UNBOUNDED);
        }
        Map<String, Object> subtask = ImportedProblem.subtask(
                data.nameOf(folder), type, inputs.stream().map(data::nameOf).toList());
        if (breaks && inputs.size() > 1 && !type.equals("min")) {
            subtask.put("stopAtFailure", true);
        }
        List<Map<String, Object>> groups = new ArrayList<>();
        List<String> gate = List.of();
        for (Path group : parts.stream().filter(Files::isDirectory).toList()) {
            graded(group, groups);
            if (!gate.isEmpty()) {
                groups.get(groups.size() - 1).put("needs", gate);
            }
            if (breaks
                    && !flagsOf(group).contains("always_accept")
                    && !flagsOf(group).contains("accept_if_any_accepted")) {
                gate = List.of(data.nameOf(group));
            }
        }
        if (!groups.isEmpty()) {
            subtask.put("subtasks", groups);
        }
        // The problem's own total is a sum already.
        siblings.addAll(folder.equals(data.top()) && type.equals("sum") ? groups : List.of(subtask));
    }

    private List<String> flagsOf(Path folder) {
        return KattisData.nearest(data.inheritedBy(folder), "grader_flags", TrackedSettings::words)
                .orElse(List.of());
    }

    /** Where a validator may give the score, only the group's range tells what the best would be. */
    private Optional<BigDecimal> caseWorth(List<TrackedSettings> sheets, int sharers) {
        Optional<BigDecimal> accepted = KattisData.nearest(sheets, "accept_score", TrackedSettings::number)
                .flatMap(score -> score);
        Optional<BigDecimal> best = KattisData.nearest(sheets, "range", TrackedSettings::words)
                .filter(ends -> hasValidator && ends.size() == 2 && ends.get(1).matches("\\d{1,15}(\\.\\d{0,30})?"))
                .map(ends -> share(new BigDecimal(ends.get(1)), sharers));
        return validatorScores ? best.or(() -> accepted) : accepted.or(() -> best);
    }

    /** By the format of 2025, or its draft with a "scoring" object. */
    private Map<String, Object> aggregated(Path folder, boolean isTop) {
        String name = data.nameOf(folder);
        List<TrackedSettings> own = data.sheetsOf(folder);
        List<TrackedSettings> drafts = own.stream()
                .filter(sheet -> sheet.has("scoring"))
                .map(sheet -> sheet.object("scoring"))
                .toList();
        String aggregation = either(own, "score_aggregation", drafts, "aggregation")
                .orElse(name.equals("secret") ? "sum" : "pass-fail");
        Optional<String> stated = either(own, "max_score", drafts, "score")
                .or(() -> Optional.of(name.equals("secret") ? "100" : "0").filter(unused -> isTop));
        if (!aggregation.matches("sum|min|pass-fail")) {
            contents.unsupported.add("the aggregation " + aggregation);
        }
        BigDecimal worth = stated.filter(score -> score.matches("\\d{1,15}(\\.\\d{0,30})?"))
                .map(BigDecimal::new)
                .orElseGet(() -> {
                    contents.unsupported.add(UNBOUNDED);
                    return BigDecimal.ZERO;
                });
        List<Path> groups = name.equals("secret")
                ? data.partsOf(folder).stream()
                        .filter(part ->
                                Files.isDirectory(part) && !data.sheetsOf(part).isEmpty())
                        .toList()
                : List.of();
        List<Path> inputs = data.inputsBelow(folder).stream()
                .filter(input -> groups.stream().noneMatch(input::startsWith))
                .toList();
        boolean isSum = aggregation.equals("sum");
        Map<String, Object> subtask = ImportedProblem.subtask(
                name, isSum ? "sum" : "min", inputs.stream().map(data::nameOf).toList());
        if (groups.isEmpty() || aggregation.equals("pass-fail")) {
            subtask.put("points", worth);
        }
        if (hasValidator) {
            inputs.forEach(input ->
                    contents.setForCase(data.nameOf(input), "fullPoints", share(worth, isSum ? inputs.size() : 1)));
        }
        List<String> needs = Stream.concat(own.stream(), drafts.stream())
                .flatMap(sheet -> sheet.texts("require_pass").stream())
                .filter(needed -> !needed.equals("sample")
                        || !data.partsOf(data.top().resolve(needed)).isEmpty())
                .toList();
        if (!needs.isEmpty()) {
            subtask.put("needs", needs);
        }
        if (!groups.isEmpty()) {
            subtask.put(
                    "subtasks",
                    groups.stream().map(group -> aggregated(group, false)).toList());
        }
        return subtask;
    }

    private static Optional<String> either(
            List<TrackedSettings> own, String key, List<TrackedSettings> drafts, String draftKey) {
        Optional<String> drafted = KattisData.nearest(drafts, draftKey, TrackedSettings::requiredText);
        return KattisData.nearest(own, key, TrackedSettings::requiredText).or(() -> drafted);
    }

    private void setWorth(Path input, BigDecimal points) {
        contents.setForCase(data.nameOf(input), "points", points);
        if (hasValidator) {
            contents.setForCase(data.nameOf(input), "fullPoints", points);
        }
    }

    private static BigDecimal share(BigDecimal points, int sharers) {
        return points.divide(BigDecimal.valueOf(Math.max(1, sharers)), MathContext.DECIMAL64);
    }
}
