package primejudge.run;

import java.nio.file.Path;
import primejudge.cache.Scratch;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.Rules;
import primejudge.support.UserError;
import primejudge.support.files.SafeFiles;

/** A problem's reference solution, which may be slow but is trusted to produce answers. Thread-safe. */
public final class Reference {
    private final Rules rules;
    private final Tool tool;

    /** Builds the reference. Throws a UserError if it does not compile. */
    public Reference(Path source, Rules problemRules, ProgramBuilder builder, Runner runner) {
        rules = problemRules.forReference(builder.workspace());
        tool = new Tool(
                builder.buildTool(source, "reference", rules), "reference", Rules.TOOL_LIMITS, builder.cache(), runner);
    }

    /** Runs it on the input under that case's rules, and writes the answer file. Throws a UserError if it fails. */
    public void answer(String caseName, Path input, Path answer) {
        RunResult run = tryToAnswer(caseName, input, answer, Rules.TOOL_LIMITS.timeMillis());
        if (!run.succeeded()) {
            throw new UserError(describeFailure(run));
        }
    }

    /** Like {@link #answer}, but with that time limit, and a failed run is returned. */
    public RunResult tryToAnswer(String caseName, Path input, Path answer, long timeMillis) {
        try (Scratch scratch = tool.cache().scratch()) {
            CaseRun.Result result = CaseRun.prepare(
                            tool.program(), rules.forCase(caseName).with(Rules.TIME, timeMillis), input, 0, scratch)
                    .run(tool.runner());
            if (result.run().succeeded()) {
                SafeFiles.copy(
                        result.output()
                                .orElseThrow(() -> new UserError(tool + " printed nothing, and wrote no "
                                        + rules.get(Rules.OUTPUT_FILE).orElse("output"))),
                        answer);
            }
            return result.run();
        }
    }

    public String describeFailure(RunResult run) {
        return tool.describeFailure(run);
    }

    /** Describes it for messages, as in "the reference problems/A/Reference.py". */
    @Override
    public String toString() {
        return tool.toString();
    }
}
