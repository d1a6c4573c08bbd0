package primejudge.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import primejudge.build.BuildFailure;
import primejudge.build.Builder;
import primejudge.build.Program;
import primejudge.problem.Rules;
import primejudge.run.Foreground;
import primejudge.support.terminal.Terminal;

@Command(
        description = "Build a solution and run it on your own standard input.",
        footer = {"  judge run A < input.txt", "  judge run Generator.java 42"})
final class RunCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "ID|FILE", description = "A problem, or a source.")
    String what;

    @Parameters(index = "1..*", paramLabel = "ARG", description = "The program's own arguments.")
    List<String> arguments = new ArrayList<>();

    @Override
    public int run(Terminal terminal) {
        Subject subject = Subject.of(what);
        try {
            Program program = new Builder(subject.workspace()).build(subject.source(), subject.judge(null));
            long memory = subject.problem()
                    .flatMap(problem -> problem.rules().get(Rules.MEMORY))
                    .orElse(Rules.DEFAULT_LIMITS.memoryBytes());
            int status = Foreground.run(program, memory, arguments, terminal);
            if (status != 0) {
                terminal.note("RE: exit status " + status);
            }
            return status == 0 ? 0 : 1;
        } catch (BuildFailure failure) {
            terminal.note(failure.getMessage());
            return 1;
        }
    }
}
