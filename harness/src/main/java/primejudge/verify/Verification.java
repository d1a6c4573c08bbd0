package primejudge.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import primejudge.build.Builder;
import primejudge.build.Scratch;
import primejudge.check.Checker;
import primejudge.check.Excerpt;
import primejudge.check.Finding;
import primejudge.check.Validators;
import primejudge.problem.CaseFinder;
import primejudge.problem.CleanText;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.run.CaseFiles;
import primejudge.run.Runner;
import primejudge.run.Tool;
import primejudge.support.UserError;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.PathNames;
import primejudge.support.text.Printable;
import primejudge.verdict.Assignment;
import primejudge.verdict.CaseResult;
import primejudge.verdict.Judging;
import primejudge.verdict.ProblemResult;
import primejudge.verdict.Progress;
import primejudge.verdict.Verdict;

/** Checks a problem itself: its inputs, its answers, its checker, and that its cases catch wrong solutions. */
public final class Verification {
    private final Problem problem;
    private final Builder builder;
    private final Terminal terminal;
    private final List<TestCase.Stored> cases;
    private final Set<String> notes = new LinkedHashSet<>();
    private boolean sound = true;

    private Verification(Problem problem, Builder builder, Terminal terminal) {
        this.problem = problem;
        this.builder = builder.reading(problem.decoder());
        this.terminal = terminal;
        cases = judgeable(problem).stream()
                .map(new CaseFiles(problem, this.builder)::of)
                .toList();
    }

    /** A case that has no answer on purpose says nothing about the problem. */
    private static List<TestCase> judgeable(Problem problem) {
        if (problem.rules().has(Rules.INTERACTOR)) {
            return problem.casesToJudge();
        }
        List<TestCase> cases = problem.casesToJudge().stream()
                .filter(testCase -> !(testCase instanceof TestCase.Stored stored && stored.isAnswerlessOnPurpose()))
                .toList();
        Problem.requireAnswers(cases.isEmpty() ? problem.cases() : cases);
        return cases;
    }

    /** Prints a line a check, and says whether all passed. */
    public static boolean run(Problem problem, Builder builder, boolean skipTiming, Terminal terminal) {
        terminal.line().add(Terminal.Colour.BOLD, problem.id()).print();
        Verification verification = new Verification(problem, builder, terminal);
        verification.checkInputs();
        verification.checkChecker();
        Problem unhurried = problem.with(Rules.NONE.with(Rules.TIME, Tool.GENEROUS.timeMillis()));
        Problem unlimited = unhurried.with(Rules.NONE
                .with(Rules.JUDGE, builder.workspace().catalog().defaultJudge())
                .with(Rules.MEMORY, Tool.GENEROUS.memoryBytes()));
        problem.authoring()
                .reference()
                .ifPresentOrElse(
                        source -> verification.checkClaim(unlimited, source, List.of("AC")),
                        () -> verification.skip("answers: no reference"));
        Claims.of(problem, builder.workspace().catalog()).forEach((source, verdicts) -> {
            if (skipTiming && verdicts.contains("TLE")) {
                verification.skip(PathNames.name(source) + ": depends on timing");
            } else {
                verification.checkClaim(skipTiming ? unhurried : problem, source, verdicts);
            }
        });
        verification.notes.forEach(terminal::warn);
        return verification.sound;
    }

    /** Has the reference answer each input that has no answer. */
    public static void writeMissingAnswers(Problem problem, Builder builder, Terminal terminal) {
        for (TestCase testCase : problem.cases()) {
            if (testCase instanceof TestCase.Stored stored && stored.answer().isEmpty()) {
                Path source = problem.authoring()
                        .reference()
                        .orElseThrow(() -> new UserError(problem.file(), "no reference to write answers with"));
                Path answer = CaseFinder.answerFileFor(stored.input());
                try (Scratch scratch = builder.cache().scratch()) {
                    Path made = scratch.file("answer");
                    Tool.build(source, "reference", Tool.GENEROUS, builder.reading(problem.decoder()), Runner.PROCESS)
                            .produce(
                                    List.of(),
                                    Optional.of(CleanText.of(stored.input(), scratch.file("in"), true)),
                                    made);
                    Folders.makeWritable(answer.getParent());
                    Files.move(made, answer);
                } catch (IOException e) {
                    throw new UserError(answer, e);
                }
                terminal.println("Wrote " + PathNames.display(answer));
            }
        }
    }

    private void checkInputs() {
        Validators validators = new Validators(problem, builder, Runner.PROCESS);
        if (validators.isEmpty()) {
            skip("inputs: no validator");
        } else {
            checkEach("the inputs are valid", (testCase, input, scratch) -> validators.complaint(input));
        }
    }

    private void checkChecker() {
        if (problem.rules().has(Rules.INTERACTOR)) {
            skip("checker: the problem is interactive");
            return;
        }
        Checker checker = Checker.of(problem.rules(), builder, Runner.PROCESS);
        checkEach("the checker rejects spoiled answers", (testCase, input, scratch) -> {
            Path answer = testCase.answer().orElseThrow();
            Path clean = CleanText.of(answer, scratch.file("clean"), true);
            Path spoiled = scratch.file("spoiled");
            // Only an answer's start is read, so that one of any size can be spoiled.
            String start = String.join("\n", Excerpt.start(clean).lines());
            for (String text : start.isBlank()
                    ? List.of("spoiled\n")
                    : List.of("", start.replaceFirst("\\S+", "-987654321") + "\n")) {
                SafeFiles.replace(spoiled, text);
                Finding.Kind kind =
                        checker.check(input, spoiled, answer, scratch).kind();
                if (kind == Finding.Kind.ACCEPTED || kind == Finding.Kind.BROKEN) {
                    return Optional.of((kind == Finding.Kind.ACCEPTED ? "it accepts '" : "it fails on '")
                            + Printable.shorten(text.strip(), 40) + "'");
                }
            }
            return Optional.empty();
        });
    }

    private interface CaseCheck {
        Optional<String> complaint(TestCase.Stored testCase, Path cleanInput, Scratch scratch);
    }

    private void checkEach(String claim, CaseCheck check) {
        report(
                claim,
                cases.parallelStream()
                        .flatMap(testCase -> {
                            try (Scratch scratch = builder.cache().scratch()) {
                                return check
                                        .complaint(
                                                testCase,
                                                CleanText.of(testCase.input(), scratch.file("in"), true),
                                                scratch)
                                        .map(why -> testCase.name() + ": " + why)
                                        .stream();
                            }
                        })
                        .findFirst());
    }

    /** The verdict is that of the first case that fails. */
    private void checkClaim(Problem judged, Path source, List<String> verdicts) {
        Assignment assignment = Assignment.of(
                judged, source, List.copyOf(cases), builder.workspace().catalog());
        ProblemResult result = Judging.run(List.of(assignment), builder, Judging.defaultJobs(), true, Progress.SILENT)
                .get(0);
        notes.addAll(result.notes());
        CaseResult last = result.cases().get(result.cases().size() - 1);
        String got = result.verdict() == Verdict.AC
                ? "it passes every case"
                : "it gets " + result.verdict() + " on " + last.name() + ": " + last.message();
        report(
                PathNames.name(source) + " gets " + String.join(" or ", verdicts),
                verdicts.contains(result.verdict().name()) ? Optional.empty() : Optional.of(got));
    }

    private void report(String claim, Optional<String> complaint) {
        sound &= complaint.isEmpty();
        terminal.line()
                .add(
                        complaint.isEmpty() ? Terminal.Colour.GREEN : Terminal.Colour.RED,
                        complaint.isEmpty() ? "  ok    " : "  FAIL  ")
                .add(claim + complaint.map(why -> "; but " + why).orElse(""))
                .print();
    }

    private void skip(String reason) {
        terminal.line().add(Terminal.Colour.DIM, "  skip  " + reason).print();
    }
}
