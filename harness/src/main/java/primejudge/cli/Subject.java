package primejudge.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import primejudge.build.BuildFailure;
import primejudge.build.Submission;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.encoding.Decoder;
import primejudge.support.terminal.Terminal;

/** What an {@code ID|FILE} argument means. */
record Subject(Workspace workspace, Path source, Optional<Problem> problem) {
    static Subject of(String word) {
        Workspace current = Workspace.current();
        Path file = Path.of(word);
        if (!current.exists() || !current.problemIds().contains(word)) {
            if (Files.isRegularFile(file)) {
                return new Subject(current.exists() ? current : Workspace.around(file), file, Optional.empty());
            }
            if (current.catalog().findLanguageOf(file).isPresent()) {
                throw new UserError(file, "no such file");
            }
        }
        return of(current, current.problem(word));
    }

    static Subject of(Workspace workspace, Problem problem) {
        return new Subject(workspace, problem.requiredSolution(), Optional.of(problem));
    }

    /** The problem's rules, else the workspace's, under what the flags say. */
    Rules rules(Rules flags) {
        return flags.over(problem.map(Problem::rules).orElse(workspace.rules()));
    }

    Decoder decoder(Rules flags) {
        return problem.map(known -> known.with(flags).decoder())
                .orElse(Decoder.of(rules(flags).get(Rules.ENCODING)));
    }

    Outputs outputs(Terminal terminal) {
        Outputs outputs = new Outputs(workspace, terminal).protectSource(source);
        problem.ifPresent(outputs::protect);
        return outputs;
    }

    /** Where a problem's submission is kept. */
    Path submitFile(Submission submission) {
        return workspace.submitFolder(problem.orElseThrow().id()).resolve(submission.fileName());
    }

    Submission bundle(List<Path> libraries, Rules flags) throws BuildFailure {
        List<Path> roots = new ArrayList<>(libraries);
        roots.addAll(workspace.libraries());
        return Submission.of(
                source,
                workspace.catalog().languageOf(source),
                roots,
                rules(flags).judge(),
                problem.map(known -> known.listing().mainClass()).orElse("Main"),
                decoder(flags));
    }
}
