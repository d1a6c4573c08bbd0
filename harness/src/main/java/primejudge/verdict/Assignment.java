package primejudge.verdict;

import java.nio.file.Path;
import java.util.List;
import primejudge.build.Sources;
import primejudge.problem.Catalog;
import primejudge.problem.Limits;
import primejudge.problem.Problem;
import primejudge.problem.TestCase;

/** A source to judge on some cases of a problem. The limits are those for the source's language. */
public record Assignment(Problem problem, Path source, Limits limits, List<TestCase> cases) {
    public static Assignment of(Problem problem, Path source, List<TestCase> cases, Catalog catalog) {
        Limits limits = problem.rules().limits(Sources.of(source, catalog).language(), 0);
        return new Assignment(problem, source, limits, List.copyOf(cases));
    }

    public Assignment withCases(List<TestCase> chosen) {
        return new Assignment(problem, source, limits, List.copyOf(chosen));
    }
}
