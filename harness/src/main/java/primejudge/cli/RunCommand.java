package primejudge.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Mixin
    BuildOptions build = new BuildOptions();

    @Override
    public int run(Terminal terminal) {
        Subject subject = Subject.of(what);
        try {
            Rules flags = build.rules(subject.workspace());
            Rules rules = subject.rules(flags);
            Program program = new Builder(subject.workspace())
                    .reading(subject.decoder(flags))
                    .build(subject.source(), rules.judge());
            program.notes().forEach(terminal::warnAside);
            long memory = rules.limits(program.language(), 0).memoryBytes();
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
