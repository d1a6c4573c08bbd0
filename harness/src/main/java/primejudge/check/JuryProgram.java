package primejudge.check;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import primejudge.cache.Scratch;
import primejudge.check.CheckResult.Kind;
import primejudge.compile.Program;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Convention;
import primejudge.problem.Rules;
import primejudge.run.RunResult;
import primejudge.run.Runner;
import primejudge.run.Tool;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.text.Printable;

/** A checker, interactor or validator, with the convention for its arguments and its exit status. */
record JuryProgram(Tool tool, Convention convention, List<String> extraArguments, Optional<BigDecimal> fullPoints) {
    static final int MAX_MESSAGE_LENGTH = 600;

    private static final int KATTIS_ACCEPTED = 42;

    static JuryProgram build(Path source, String role, Rules rules, ProgramBuilder builder, Runner runner) {
        Tool tool = Tool.build(source, role, rules.checkerLimits(), builder, runner);
        return new JuryProgram(
                tool,
                rules.get(Rules.CONVENTION).orElseGet(() -> conventionOf(tool.program())),
                rules.get(Rules.CHECKER_ARGUMENTS).orElse(List.of()),
                rules.get(Rules.FULL_POINTS));
    }

    JuryProgram forCase(Rules caseRules) {
        return new JuryProgram(
                tool,
                convention,
                caseRules.get(Rules.CHECKER_ARGUMENTS).orElse(List.of()),
                caseRules.get(Rules.FULL_POINTS));
    }

    /**
     * Guesses the convention from the source. Each one's success is a failure in the other, so a wrong guess gives JE.
     */
    static Convention conventionOf(Program program) {
        StringBuilder text = new StringBuilder();
        program.sources().files().forEach(file -> text.append(TextFiles.read(file)));
        boolean kattis = Pattern.compile(
                                "judgemessage|validat(e|ion|or)\\.h|(?i:exit|return)[^;\\n]*\\b4[23]\\b|(?i:ac|accept\\w*|ok)\\s*=?\\s*42\\b")
                        .matcher(text)
                        .find()
                && text.indexOf("testlib.h") < 0;
        return kattis ? Convention.KATTIS : Convention.TESTLIB;
    }

    static int successStatus(Convention convention) {
        return convention == Convention.KATTIS ? KATTIS_ACCEPTED : 0;
    }

    /**
     * Returns the command-line arguments. The program gets copies of the case's files, so that it cannot alter the
     * stored ones.
     *
     * @param output what a testlib checker reads or a testlib interactor writes; unused by Kattis
     */
    List<String> arguments(Path storedInput, Path output, Path storedAnswer, Scratch scratch) {
        Path answer = SafeFiles.copy(storedAnswer, scratch.file("answer"));
        List<String> arguments = new ArrayList<>();
        arguments.add(SafeFiles.copy(storedInput, scratch.file("input"))
                .toAbsolutePath()
                .toString());
        if (convention == Convention.KATTIS) {
            Path feedback = scratch.file("feedback");
            Folders.makeWritable(feedback);
            arguments.addAll(List.of(answer.toAbsolutePath().toString(), feedback + File.separator));
        } else {
            arguments.addAll(List.of(
                    output.toAbsolutePath().toString(), answer.toAbsolutePath().toString()));
        }
        arguments.addAll(extraArguments);
        return arguments;
    }

    /** Whether the exit status means success. That is all that an input validator reports. */
    boolean accepts(RunResult run) {
        return kindOf(run) == Kind.ACCEPTED;
    }

    /** Interprets a finished run. The scratch must be the one that the program ran in. */
    CheckResult resultOf(RunResult run, Scratch scratch) {
        Kind kind = kindOf(run);
        Optional<CheckResult> scored = pointsResult(run, scratch);
        if (scored.isPresent()) {
            return scored.get();
        }
        if (kind == Kind.CHECKER_FAILED) {
            String expected = convention == Convention.KATTIS
                    ? "by the Kattis convention it ends with 42 or 43"
                    : "by testlib's convention it ends with 0, 1 or 2, or with 7 after its points";
            boolean unexpected = run.status() == RunResult.Status.EXITED && run.exitCode() != 3;
            return CheckResult.of(kind, tool.describeFailure(run) + (unexpected ? "\n(" + expected + ")" : ""));
        }
        Optional<Path> messageFile = convention == Convention.KATTIS
                ? Optional.of(scratch.file("feedback").resolve("judgemessage.txt"))
                : Optional.empty();
        String feedbackText = messageFile
                .filter(Files::isRegularFile)
                .map(file -> String.join("\n", Excerpt.start(file).lines()))
                .orElse(run.standardError());
        String message = Printable.shorten(feedbackText.strip(), MAX_MESSAGE_LENGTH);
        return CheckResult.of(kind, kind == Kind.ACCEPTED ? "" : message.isEmpty() ? "rejected by " + tool : message);
    }

    private Optional<CheckResult> pointsResult(RunResult run, Scratch scratch) {
        if (convention == Convention.KATTIS) {
            return accepts(run) ? CheckerPoints.ofKattis(scratch.file("feedback"), fullPoints) : Optional.empty();
        }
        if (accepts(run) && run.standardError().contains("See file to check exit message")) {
            return Optional.of(CheckResult.of(
                    Kind.CHECKER_FAILED,
                    tool + " took a further argument for a report file, and testlib then"
                            + " does not tell no marks from full ones; remove \"checkerArgs\""));
        }
        return run.status() == RunResult.Status.EXITED
                ? CheckerPoints.ofTestlib(run.standardError(), run.exitCode(), fullPoints)
                : Optional.empty();
    }

    private Kind kindOf(RunResult run) {
        if (run.status() != RunResult.Status.EXITED) {
            return Kind.CHECKER_FAILED;
        }
        if (run.exitCode() == successStatus(convention)) {
            return Kind.ACCEPTED;
        }
        if (convention == Convention.KATTIS) {
            return run.exitCode() == KATTIS_ACCEPTED + 1 ? Kind.WRONG : Kind.CHECKER_FAILED;
        }
        // testlib also uses 4 for extra output and 8 for output that ends early.
        return switch (run.exitCode()) {
            case 1 -> Kind.WRONG;
            case 2, 4, 8 -> Kind.PRESENTATION;
            default -> Kind.CHECKER_FAILED;
        };
    }
}
