package primejudge.verdict;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.bundle.source.CompileException;
import primejudge.compile.Builder;
import primejudge.problem.TestCase;
import primejudge.run.CaseFiles;
import primejudge.run.Runner;
import primejudge.support.UserError;

/** One assignment while it is judged: built by whichever worker comes first, and shared by the rest. */
final class PreparedAssignment {
    private final Assignment assignment;
    private final Builder builder;
    private final CaseFiles files;
    private Optional<CaseJudge> judge = Optional.empty();
    private Optional<Verdict> refusal = Optional.empty();
    private String message = "";

    private String compilerWarnings = "";
    private final boolean alone;

    /** A fault of the machine, such as a missing compiler, is thrown if it is {@code alone}, and is else its JE. */
    PreparedAssignment(Assignment assignment, Builder builder, boolean alone) {
        this.alone = alone;
        assignment.fault().ifPresent(fault -> refuse(Verdict.JE, new UserError(fault)));
        this.assignment = assignment;
        this.builder = builder.reading(assignment.problem().decoder());
        files = new CaseFiles(assignment.problem(), this.builder);
    }

    Assignment assignment() {
        return assignment;
    }

    /** Why no case could run; empty if they can. */
    synchronized String message() {
        return message;
    }

    List<String> notes() {
        return Stream.of(
                        builder.workspace().notes(),
                        assignment.problem().home().notes(),
                        assignment.notes(),
                        builder.notes())
                .flatMap(List::stream)
                .toList();
    }

    synchronized String compilerWarnings() {
        return compilerWarnings;
    }

    CaseResult judge(TestCase testCase) {
        Optional<CaseJudge> ready = prepare();
        if (ready.isEmpty()) {
            return refused(testCase);
        }
        try {
            return ready.get().judge(files.of(testCase));
        } catch (UserError e) {
            return CaseResult.notRun(testCase.name(), Verdict.JE, e.getMessage());
        }
    }

    private synchronized CaseResult refused(TestCase testCase) {
        String cause = message.lines()
                .filter(line -> line.contains("error"))
                .findFirst()
                .orElse(message.lines().findFirst().orElse(""));
        return CaseResult.notRun(testCase.name(), refusal.orElseThrow(), cause);
    }

    private synchronized Optional<CaseJudge> prepare() {
        if (judge.isEmpty() && refusal.isEmpty()) {
            try {
                var solution =
                        builder.build(assignment.source(), assignment.problem().rules());
                compilerWarnings = solution.facts().warnings();
                try {
                    judge = Optional.of(
                            new CaseJudge(solution, assignment.problem().rules(), builder, Runner.PROCESS));
                } catch (UserError e) {
                    refuse(Verdict.JE, e);
                }
            } catch (CompileException e) {
                refuse(Verdict.CE, e);
            } catch (UserError e) {
                if (alone) {
                    throw e;
                }
                refuse(Verdict.JE, e);
            }
        }
        return judge;
    }

    private void refuse(Verdict verdict, Exception cause) {
        refusal = Optional.of(verdict);
        message = cause.getMessage();
    }
}
