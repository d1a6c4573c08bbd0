package primejudge.stress;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import primejudge.cache.Scratch;
import primejudge.compile.Program;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Problem;
import primejudge.problem.ProblemTools;
import primejudge.problem.Rules;
import primejudge.problem.TestCase;
import primejudge.run.Reference;
import primejudge.run.Runner;
import primejudge.run.Tool;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.verdict.CaseJudge;
import primejudge.verdict.CaseResult;
import primejudge.verdict.Verdict;

/** Generates an input, runs the reference for its answer, and judges the solution on it. */
final class StressRound {
    static final String CASE_NAME = "stress";

    private static final String SEED = "{seed}";

    final Path input;
    final Path answer;

    private final Tool generator;
    private final List<String> arguments;
    private final Optional<Reference> reference;
    private final CaseJudge judge;

    StressRound(Problem problem, Program solution, ProgramBuilder builder, Runner runner, Scratch scratch) {
        input = scratch.folder().resolve("input");
        answer = scratch.folder().resolve("answer");
        ProblemTools tools = problem.tools();
        generator = Tool.build(
                tools.generator()
                        .orElseThrow(
                                () -> new UserError(
                                        problem.file(),
                                        "no generator; put one beside this file, named like Generator.py, or pass --generator FILE")),
                "generator",
                Rules.TOOL_LIMITS,
                builder,
                runner);
        arguments =
                new ArrayList<>(problem.rules().get(Rules.GENERATOR_ARGUMENTS).orElse(List.of()));
        if (arguments.stream().noneMatch(word -> word.contains(SEED))) {
            // Testlib numbers its options from the first argument, and takes its seed from all of them.
            boolean usesTestlib = TextFiles.read(generator.program().source()).contains("testlib.h");
            arguments.add(usesTestlib ? arguments.size() : 0, SEED);
        }
        reference = tools.reference()
                .filter(source -> problem.rules().get(Rules.INTERACTOR).isEmpty())
                .map(source -> new Reference(source, problem.rules(), builder, runner));
        if (reference.isEmpty() && problem.rules().get(Rules.INTERACTOR).isEmpty()) {
            throw new UserError(
                    problem.file(),
                    "no reference; put one beside this file, named like Reference.py, or pass --reference FILE");
        }
        judge = new CaseJudge(solution, problem.rules(), builder, runner);
    }

    Tool generator() {
        return generator;
    }

    List<String> arguments(long seed) {
        return arguments.stream()
                .map(word -> word.replace(SEED, Long.toString(seed)))
                .toList();
    }

    void generate(long seed) {
        generator.generate(arguments(seed), input);
    }

    /** Judges the current input. Throws a UserError if the reference or the checker fails. */
    CaseResult judge() {
        reference.ifPresent(program -> program.answer(CASE_NAME, input, answer));
        CaseResult result = judge.judge(new TestCase.Stored(CASE_NAME, input, reference.map(tool -> answer)));
        if (result.verdict() == Verdict.JE) {
            throw new UserError(result.message());
        }
        return result;
    }
}
