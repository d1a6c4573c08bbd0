package primejudge.cli.command;

import java.util.List;
import java.util.function.ToIntFunction;
import primejudge.cli.option.ProblemArgument;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.terminal.Terminal;

/** Runs a command for every problem of a workspace. An error in one is reported, and the others still run. */
final class AllProblems {
    private AllProblems() {}

    /** Returns the highest exit status. */
    static int forEach(Workspace workspace, List<String> ids, Terminal terminal, ToIntFunction<ProblemArgument> work) {
        int status = 0;
        for (String id : ids) {
            try {
                status = Math.max(status, work.applyAsInt(ProblemArgument.byId(workspace, id)));
            } catch (UserError e) {
                terminal.error("judge: " + e.getMessage());
                status = UserError.EXIT_STATUS;
            }
        }
        return status;
    }
}
