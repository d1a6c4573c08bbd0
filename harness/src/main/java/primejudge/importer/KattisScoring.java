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
    private static final String SCORE_PATTERN = "\\d{1,15}(\\.\\d{0,30})?";
    private static final String UNBOUNDED = "its scores have no upper bound, so full marks are unknown";

    private final ImportedProblem imported;
    private final KattisData data;
    private final boolean hasValidator;
    private final boolean validatorScores;

    /** DOMjudge gives a group its accept_score once, where Kattis gives it for each case. */
    private final boolean isDomjudge;

    private KattisScoring(ImportedProblem imported, KattisData data, boolean hasValidator, boolean validatorScores) {
        this.imported = imported;
        this.data = data;
        this.hasValidator = hasValidator;
        this.validatorScores = validatorScores;
        isDomjudge = Files.exists(imported.root.resolve("domjudge-problem.ini"))
                || Folders.files(imported.root.resolve("submissions")).stream()
                        .anyMatch(file -> imported.programs.isSource(file)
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
        boolean usesGrader = isLegacy
                || data.inputsBelow(data.folder()).stream()
                        .flatMap(input -> data.inheritedSettings(input.getParent()).stream())
                        .anyMatch(settings -> GRADER_KEYS.stream().anyMatch(settings::has));
        if (usesGrader) {
            scoring.readLegacyGroup(data.folder(), contents.subtasks);
        } else {
            data.partsOf(data.folder()).forEach(group -> contents.subtasks.add(scoring.readGroup(group, true)));
        }
    }

    /** Reads a group as the legacy format's default grader scores it. Folders inherit their parents' settings. */
    private void readLegacyGroup(Path folder, List<Map<String, Object>> siblings) {
        List<TrackedSettings> chain = data.inheritedSettings(folder);
        chain.forEach(data::checkDefaultGrader);
        if (KattisData.nearest(chain, "reject_score", TrackedSettings::number)
                .flatMap(score -> score)
                .filter(score -> score.signum() != 0)
                .isPresent()) {
            imported.unsupported.add("a failed case earns points");
        }
        List<String> flags = flagsOf(folder);
        flags.stream()
                .filter(
                        flag -> !flag.matches(
                                "sum|avg|min|max|worst_error|first_error|no_errors|always_accept|ignore_sample|accept_if_any_accepted"))
                .forEach(flag -> imported.unsupported.add("the grader flag " + flag));
        String type =
                flags.stream().filter(flag -> flag.matches("sum|avg|min|max")).reduce("sum", (earlier, later) -> later);
        boolean stopsOnReject = KattisData.nearest(chain, "on_reject", TrackedSettings::requiredText)
                .orElse("break")
                .equals("break");
        List<Path> parts = new ArrayList<>(data.partsOf(folder));
        Path sample = data.folder().resolve("sample");
        if (flags.contains("ignore_sample") && parts.remove(sample)) {
            data.inputsBelow(sample).forEach(input -> setPoints(input, BigDecimal.ZERO));
            data.inputsBelow(sample)
                    .forEach(input -> data.inheritedSettings(input.getParent())
                            .forEach(settings -> settings.ignoreKeys(String.join(" ", GRADER_KEYS) + " reject_score")));
        }
        List<Path> inputs = parts.stream().filter(Files::isRegularFile).toList();
        if (isDomjudge
                && inputs.size() == parts.size()
                && chain.stream().anyMatch(settings -> settings.has("accept_score"))) {
            type = "min";
        }
        Optional<BigDecimal> maxPoints = casePoints(chain, type.equals("sum") ? parts.size() : 1);
        // As in DOMjudge and the later format, samples earn nothing unless the package gives them points.
        if (folder.startsWith(sample) && chain.stream().noneMatch(settings -> settings.has("accept_score"))) {
            maxPoints = Optional.of(BigDecimal.ZERO);
        }
        for (Path input : inputs) {
            setPoints(input, maxPoints.orElse(BigDecimal.ONE));
        }
        if (maxPoints.isEmpty() && !inputs.isEmpty() && validatorScores) {
            imported.unsupported.add(UNBOUNDED);
        }
        Map<String, Object> subtask = ImportedProblem.subtask(
                data.nameOf(folder), type, inputs.stream().map(data::nameOf).toList());
        if (stopsOnReject && inputs.size() > 1 && !type.equals("min")) {
            subtask.put("stopAtFailure", true);
        }
        List<Map<String, Object>> groups = new ArrayList<>();
        List<String> prerequisite = List.of();
        for (Path group : parts.stream().filter(Files::isDirectory).toList()) {
            readLegacyGroup(group, groups);
            if (!prerequisite.isEmpty()) {
                groups.get(groups.size() - 1).put("needs", prerequisite);
            }
            if (stopsOnReject
                    && !flagsOf(group).contains("always_accept")
                    && !flagsOf(group).contains("accept_if_any_accepted")) {
                prerequisite = List.of(data.nameOf(group));
            }
        }
        if (!groups.isEmpty()) {
            subtask.put("subtasks", groups);
        }
        // The problem's own total is a sum already.
        siblings.addAll(folder.equals(data.folder()) && type.equals("sum") ? groups : List.of(subtask));
    }

    private List<String> flagsOf(Path folder) {
        return KattisData.nearest(data.inheritedSettings(folder), "grader_flags", TrackedSettings::words)
                .orElse(List.of());
    }

    /** Returns a case's maximum points. If a validator may give the score, only the group's range says what that is. */
    private Optional<BigDecimal> casePoints(List<TrackedSettings> chain, int caseCount) {
        Optional<BigDecimal> accepted = KattisData.nearest(chain, "accept_score", TrackedSettings::number)
                .flatMap(score -> score);
        Optional<BigDecimal> best = KattisData.nearest(chain, "range", TrackedSettings::words)
                .filter(ends -> hasValidator && ends.size() == 2 && ends.get(1).matches(SCORE_PATTERN))
                .map(ends -> share(new BigDecimal(ends.get(1)), caseCount));
        return validatorScores ? best.or(() -> accepted) : accepted.or(() -> best);
    }

    /** Reads a group in the 2025 format, or in its draft with a "scoring" object. */
    private Map<String, Object> readGroup(Path folder, boolean isTop) {
        String name = data.nameOf(folder);
        List<TrackedSettings> groupSettings = data.settingsOf(folder);
        List<TrackedSettings> draftSettings = groupSettings.stream()
                .filter(settings -> settings.has("scoring"))
                .map(settings -> settings.object("scoring"))
                .toList();
        String aggregation = finalOrDraftValue(groupSettings, "score_aggregation", draftSettings, "aggregation")
                .orElse(name.equals("secret") ? "sum" : "pass-fail");
        Optional<String> stated = finalOrDraftValue(groupSettings, "max_score", draftSettings, "score")
                .or(() -> Optional.of(name.equals("secret") ? "100" : "0").filter(unused -> isTop));
        if (!aggregation.matches("sum|min|pass-fail")) {
            imported.unsupported.add("the aggregation " + aggregation);
        }
        BigDecimal maxPoints = stated.filter(score -> score.matches(SCORE_PATTERN))
                .map(BigDecimal::new)
                .orElseGet(() -> {
                    imported.unsupported.add(UNBOUNDED);
                    return BigDecimal.ZERO;
                });
        List<Path> groups = name.equals("secret")
                ? data.partsOf(folder).stream()
                        .filter(part -> Files.isDirectory(part)
                                && !data.settingsOf(part).isEmpty())
                        .toList()
                : List.of();
        List<Path> inputs = data.inputsBelow(folder).stream()
                .filter(input -> groups.stream().noneMatch(input::startsWith))
                .toList();
        boolean isSum = aggregation.equals("sum");
        Map<String, Object> subtask = ImportedProblem.subtask(
                name, isSum ? "sum" : "min", inputs.stream().map(data::nameOf).toList());
        if (groups.isEmpty() || aggregation.equals("pass-fail")) {
            subtask.put("points", maxPoints);
        }
        if (hasValidator) {
            inputs.forEach(input ->
                    imported.setForCase(data.nameOf(input), "fullPoints", share(maxPoints, isSum ? inputs.size() : 1)));
        }
        List<String> needs = Stream.concat(groupSettings.stream(), draftSettings.stream())
                .flatMap(settings -> settings.texts("require_pass").stream())
                .filter(needed -> !needed.equals("sample")
                        || !data.partsOf(data.folder().resolve(needed)).isEmpty())
                .toList();
        if (!needs.isEmpty()) {
            subtask.put("needs", needs);
        }
        if (!groups.isEmpty()) {
            subtask.put(
                    "subtasks",
                    groups.stream().map(group -> readGroup(group, false)).toList());
        }
        return subtask;
    }

    private static Optional<String> finalOrDraftValue(
            List<TrackedSettings> groupSettings, String key, List<TrackedSettings> draftSettings, String draftKey) {
        Optional<String> drafted = KattisData.nearest(draftSettings, draftKey, TrackedSettings::requiredText);
        return KattisData.nearest(groupSettings, key, TrackedSettings::requiredText)
                .or(() -> drafted);
    }

    private void setPoints(Path input, BigDecimal points) {
        imported.setForCase(data.nameOf(input), "points", points);
        if (hasValidator) {
            imported.setForCase(data.nameOf(input), "fullPoints", points);
        }
    }

    private static BigDecimal share(BigDecimal points, int caseCount) {
        return points.divide(BigDecimal.valueOf(Math.max(1, caseCount)), MathContext.DECIMAL64);
    }
}
