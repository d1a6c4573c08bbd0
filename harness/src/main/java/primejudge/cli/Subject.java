package primejudge.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import primejudge.build.BuildFailure;
import primejudge.build.Submission;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Problem;
import primejudge.problem.Workspace;
import primejudge.support.UserError;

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

    Submission bundle(List<Path> libraries, JudgeProfile judge) throws BuildFailure {
        List<Path> roots = new ArrayList<>(libraries);
        roots.addAll(workspace.libraries());
        return Submission.of(
                source,
                workspace.catalog().languageOf(source),
                roots,
                judge,
                problem.map(known -> known.listing().mainClass()).orElse("Main"));
    }

    /** The judge that {@code --for} names, else the problem's, else the workspace's. */
    JudgeProfile judge(String flag) {
        return flag != null
                ? Subcommand.parse("--for", flag, workspace.catalog()::judge)
                : problem.map(Problem::judge).orElse(workspace.rules().judge());
    }
}
