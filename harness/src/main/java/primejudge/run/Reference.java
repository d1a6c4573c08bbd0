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
        try (Scratch scratch = tool.cache().scratch()) {
            CaseRun.Result result = CaseRun.prepare(tool.program(), rules.forCase(caseName), input, 0, scratch)
                    .run(tool.runner());
            if (!result.run().succeeded()) {
                throw new UserError(tool.describeFailure(result.run()));
            }
            SafeFiles.copy(
                    result.output()
                            .orElseThrow(() -> new UserError(tool + " printed nothing, and wrote no "
                                    + rules.get(Rules.OUTPUT_FILE).orElse("output"))),
                    answer);
        }
    }
}
