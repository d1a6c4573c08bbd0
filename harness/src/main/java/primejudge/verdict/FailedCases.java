package primejudge.verdict;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import primejudge.problem.TestCase;

/** Remembers which cases of a problem failed when they last ran, so that they can be judged first. Not thread-safe. */
public final class FailedCases {
    private final Set<String> names = new HashSet<>();

    /** A compile error leaves the case as it was. */
    public void record(CaseResult result) {
        if (!result.failed()) {
            names.remove(result.name());
        } else if (result.failedExceptCompileError()) {
            names.add(result.name());
        }
    }

    public boolean contains(TestCase testCase) {
        return names.contains(testCase.name());
    }

    /** Returns the order that puts the failed cases first, and is otherwise indifferent. */
    public Comparator<TestCase> first() {
        return Comparator.comparing(testCase -> !contains(testCase));
    }
}
