package primejudge.stress;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import primejudge.spec.Description;
import primejudge.spec.generate.InputSearch;
import primejudge.spec.generate.InputShrinker;
import primejudge.spec.generate.TestSplitter;
import primejudge.spec.model.Specification;
import primejudge.verdict.Verdict;

/** Shrinks a failure within its description and keeps its verdict. Of many tests, it first cuts out the one that fails. */
final class DescribedShrinker {
    private final Specification spec;
    private final InputJudge judge;
    private final Predicate<Path> isValid;
    private final Deadline deadline;

    /** {@code isValid} asks the problem's validator programs, which may know rules that the description cannot say. */
    DescribedShrinker(Description description, InputJudge judge, Predicate<Path> isValid, Deadline deadline) {
        spec = description.specification();
        this.judge = judge;
        this.isValid = isValid;
        this.deadline = deadline;
    }

    /** Such a failure is not made smaller: it would end just above the limit, and pass on the next run. */
    static boolean exceedsLimit(Failure failure) {
        return List.of(Verdict.TLE, Verdict.MLE, Verdict.OLE)
                .contains(failure.result().verdict());
    }

    Failure shrink(Failure found) {
        if (exceedsLimit(found) && found.input().length() >= InputSearch.LARGE_BYTES) {
            return found;
        }
        Failure single = TestSplitter.of(spec, found.inputBytes())
                .map(tests -> cutOutTest(tests, found))
                .orElse(found);
        if (exceedsLimit(found)) {
            return single;
        }
        byte[] smallest = InputShrinker.shrink(
                spec, single.inputBytes(), candidate -> failsLike(found, candidate), deadline::hasTime);
        return smallest.length == single.input().length() && Arrays.equals(smallest, single.inputBytes())
                ? single
                : confirm(smallest, single).orElse(single);
    }

    /**
     * Cuts the failing test out of a sample whose output is wrong, without a reference. The solution's own output for the tests before it shows where its part of the answer begins.
     */
    Failure cutOutTestByAnswer(Failure sample) {
        Optional<TestSplitter> splitter = TestSplitter.of(spec, sample.inputBytes());
        if (splitter.isEmpty()) {
            return sample;
        }
        TestSplitter tests = splitter.get();
        List<String> answer =
                sample.answer().orElseThrow().stripTrailing().lines().toList();
        IntUnaryOperator linesPrinted = count -> count == 0
                ? 0
                : tests.cut(0, count)
                        .flatMap(input -> judge.outputFor(text(input)))
                        .map(output -> (int) output.lines().count())
                        .orElse(0);
        int number = firstFailing(
                tests,
                count -> tests.cut(0, count)
                        .flatMap(input ->
                                judge.judgeByAnswer(text(input), part(answer, 0, linesPrinted.applyAsInt(count))))
                        .isPresent());
        if (number < 0) {
            return sample;
        }
        // If the output has another number of lines than the answer, the end of this test's answer is unknown.
        if (linesPrinted.applyAsInt(tests.count()) != answer.size()) {
            return sample.withNotes(List.of(name(tests, number) + " is the first that fails."));
        }
        String expected = part(answer, linesPrinted.applyAsInt(number - 1), linesPrinted.applyAsInt(number));
        return named(
                tests,
                number,
                sample,
                tests.cut(number - 1, number)
                        .flatMap(input -> judge.judgeByAnswer(text(input), expected))
                        .map(single -> single.derivedFrom(sample)));
    }

    private Failure cutOutTest(TestSplitter tests, Failure found) {
        int number = firstFailing(
                tests,
                count -> tests.cut(0, count)
                        .filter(input -> failsLike(found, input))
                        .isPresent());
        return number < 0
                ? found
                : named(
                        tests,
                        number,
                        found,
                        tests.cut(number - 1, number)
                                .filter(input -> failsLike(found, input))
                                .flatMap(input -> confirm(input, found)));
    }

    /** Returns the least number of tests, from the start, that fail together; -1 if time runs out. */
    private int firstFailing(TestSplitter tests, IntPredicate prefixFails) {
        int passing = 0;
        int failing = tests.count();
        while (failing - passing > 1) {
            if (!deadline.hasTime()) {
                return -1;
            }
            int middle = (passing + failing) >>> 1;
            if (prefixFails.test(middle)) {
                failing = middle;
            } else {
                passing = middle;
            }
        }
        return failing;
    }

    private static Failure named(TestSplitter tests, int number, Failure whole, Optional<Failure> alone) {
        return alone.map(single -> single.withNotes(List.of(name(tests, number) + " fails, and was cut out.")))
                .orElseGet(() -> whole.withNotes(List.of(name(tests, number) + " fails only after the tests before it."
                        + (exceedsLimit(whole) ? "" : " Is something left over from one test to the next?"))));
    }

    private boolean failsLike(Failure failure, byte[] input) {
        InputJudge.write(judge.input, input);
        return judge.quickVerdict(failure).equals(Optional.of(failure.result().verdict())) && isValid.test(judge.input);
    }

    private Optional<Failure> confirm(byte[] input, Failure original) {
        return judge.confirm(original.origin(), text(input), original).map(smaller -> smaller.derivedFrom(original));
    }

    private static String name(TestSplitter tests, int number) {
        return "Test " + number + " of " + tests.count();
    }

    private static String part(List<String> lines, int from, int to) {
        return lines.stream().limit(to).skip(from).map(line -> line + "\n").collect(Collectors.joining());
    }

    private static String text(byte[] input) {
        return new String(input, Failure.BYTES);
    }
}
