package primejudge.check;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import primejudge.problem.Convention;
import primejudge.support.text.Printable;

/** Reads the points that a checker gives. Its exit status is not enough: testlib exits with 0 even for zero points. */
final class CheckerPoints {
    private static final String NUMBER = "[-+]?\\d{1,30}(?:\\.\\d{0,30})?(?:[eE][-+]?\\d{1,3})?";
    private static final Pattern PARTIAL = Pattern.compile("partially correct \\((-?\\d+)\\)");
    private static final Pattern POINTS = Pattern.compile("points (" + NUMBER + "(?!\\S)|points_info=)");
    private static final Pattern REJECTION =
            Pattern.compile("(?:wrong answer|wrong output format|unexpected eof|FAIL)(?: |$)");
    private static final int TESTLIB_POINTS_STATUS = 7;
    private static final int EXACT_DIGITS = 9;

    private CheckerPoints() {}

    /** Parses testlib's verdict from standard error. Returns empty if the exit status should decide. */
    static Optional<CheckResult> ofTestlib(String standardError, int status, Optional<BigDecimal> fullPoints) {
        List<String> lines = standardError.lines().toList();
        // The last verdict counts, since a checker may print anything before it.
        for (int i = lines.size() - 1; i >= 0 && !lines.get(i).startsWith("ok "); i--) {
            String line = lines.get(i);
            String message = Printable.shorten(line.strip(), JuryProgram.MAX_MESSAGE_LENGTH);
            if (REJECTION.matcher(line).lookingAt()) {
                return status == 0 ? Optional.of(CheckResult.of(CheckResult.Kind.WRONG, message)) : Optional.empty();
            }
            Matcher partial = PARTIAL.matcher(line);
            if (partial.find()) {
                double share = Double.parseDouble(partial.group(1)) / 100;
                return Optional.of(CheckResult.partial(message, new Credit(share > 0 && share < 1 ? share : 0, false)));
            }
            Matcher points = POINTS.matcher(line);
            if (status == TESTLIB_POINTS_STATUS ? points.find() : status == 0 && points.lookingAt()) {
                return Optional.of(ofPoints(points.group(1), fullPoints, message, Convention.TESTLIB));
            }
        }
        return Optional.empty();
    }

    /** Reads the score file of a Kattis validator that exited with 42, which by itself means only "not wrong". */
    static Optional<CheckResult> ofKattis(Path feedback, Optional<BigDecimal> fullPoints) {
        for (String name : List.of("score_multiplier.txt", "score.txt")) {
            if (Files.isRegularFile(feedback.resolve(name))) {
                if (fullPoints.filter(full -> full.signum() == 0).isPresent()) {
                    return Optional.of(CheckResult.ACCEPTED);
                }
                String points = readStart(feedback.resolve(name));
                return Optional.of(ofPoints(
                        points,
                        name.equals("score.txt") ? fullPoints : Optional.of(BigDecimal.ONE),
                        name + " says " + points,
                        Convention.KATTIS));
            }
        }
        return Optional.empty();
    }

    /** Reads points from standard output, where CMS and SYZOJ checkers print them while always exiting with 0. */
    static Optional<CheckResult> ofStandardOutput(Path printed, Optional<BigDecimal> fullPoints) {
        String points = printed.toFile().length() > 64 ? "" : readStart(printed);
        boolean isBelowFull =
                points.matches(NUMBER) && new BigDecimal(points).compareTo(fullPoints.orElse(BigDecimal.ONE)) < 0;
        return isBelowFull
                ? Optional.of(CheckResult.partial(
                        "the checker printed " + points + ", which is short of full marks",
                        new Credit(shareOf(points, fullPoints.orElse(BigDecimal.ONE)), false)))
                : Optional.empty();
    }

    private static CheckResult ofPoints(
            String points, Optional<BigDecimal> fullPoints, String message, Convention convention) {
        if (!points.matches(NUMBER)) {
            return CheckResult.of(
                    CheckResult.Kind.CHECKER_FAILED,
                    message + "\n(these points are not a number, so full marks are unknown)");
        }
        BigDecimal full = fullPoints.orElse(BigDecimal.ONE);
        BigDecimal given = new BigDecimal(points);
        // Allow for rounding: a value such as 100/3 can be neither stored nor printed exactly.
        boolean isRounded = full.precision() > EXACT_DIGITS
                && given.subtract(full).abs().doubleValue() <= full.doubleValue() * 1e-6;
        int order = isRounded ? 0 : given.compareTo(full);
        if (order < 0) {
            return CheckResult.partial(
                    message + " (full marks are " + full.toPlainString() + ")",
                    new Credit(shareOf(points, full), convention == Convention.KATTIS));
        }
        if (order > 0 && convention == Convention.KATTIS && fullPoints.isPresent()) {
            return CheckResult.of(
                    CheckResult.Kind.CHECKER_FAILED,
                    message + ", which is more than the full marks of " + full.toPlainString());
        }
        return order == 0 || fullPoints.isPresent()
                ? CheckResult.ACCEPTED
                : CheckResult.of(
                        CheckResult.Kind.CHECKER_FAILED,
                        message + "\n(points count as a share of 1; say what full marks are"
                                + " with \"fullPoints\" or --full-points)");
    }

    private static double shareOf(String points, BigDecimal full) {
        double given = Double.parseDouble(points);
        return given > 0 ? given / full.doubleValue() : 0;
    }

    private static String readStart(Path file) {
        return String.join(" ", Excerpt.start(file).lines()).strip();
    }
}
