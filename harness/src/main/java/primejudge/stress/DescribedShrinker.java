package primejudge.stress;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import primejudge.spec.Description;
import primejudge.spec.generate.InputShrinker;
import primejudge.spec.generate.TestSplitter;
import primejudge.spec.model.Specification;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Printable;

/** Shrinks a failure within its description and keeps its verdict. Of many tests, it first cuts out the one that fails. */
final class DescribedShrinker {
    private final Specification spec;
    private final InputJudge judge;
    private final InputValidity validity;
    private final Deadline deadline;

    DescribedShrinker(Description description, InputJudge judge, InputValidity validity, Deadline deadline) {
        spec = description.specification();
        this.judge = judge;
        this.validity = validity;
        this.deadline = deadline;
    }

    Failure shrink(Failure found) {
        if (found.exceedsLimit() && found.isLarge()) {
            return found;
        }
        Failure single = TestSplitter.of(spec, found.inputBytes())
                .map(tests -> cutOutTest(tests, found))
                .orElse(found);
        if (found.exceedsLimit()) {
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
        List<String> answer =
                sample.answer().orElseThrow().stripTrailing().lines().toList();
        Optional<TestSplitter> splitter =
                TestSplitter.of(spec, sample.inputBytes()).filter(tests -> tests.count() <= answer.size());
        if (splitter.isEmpty()) {
            return sample;
        }
        TestSplitter tests = splitter.get();
        int number = firstFailing(
                tests,
                count -> tests.cut(0, count)
                        .flatMap(input -> judge.judgeByAnswer(
                                text(input),
                                joined(answer.stream()
                                        .limit(output(tests, 0, count).size())
                                        .toList())))
                        .isPresent());
        if (number < 0) {
            return sample;
        }
        return answerOfTest(tests, number, answer)
                .flatMap(expected -> tests.cut(number - 1, number)
                        .flatMap(input -> judge.judgeByAnswer(text(input), joined(expected))))
                .map(single -> cutOut(tests, number, single.derivedFrom(sample)))
                .orElseGet(() -> passesAlone(tests, number, answer)
                        ? failsAfterOthers(tests, number, sample)
                        : firstToFail(tests, number, sample));
    }

    /** Returns the lines of the answer that belong to the first failing test; empty if they are in doubt, since a wrong answer must never be stored. */
    private Optional<List<String>> answerOfTest(TestSplitter tests, int number, List<String> answer) {
        List<String> all = output(tests, 0, tests.count());
        List<String> alone = output(tests, number - 1, number);
        int start = number == 1 ? 0 : output(tests, 0, number - 1).size();
        int end = start + alone.size();
        // The output of a test alone differs if it is numbered, as in "Case #3".
        if (alone.isEmpty() || end > all.size() || !all.subList(start, end).equals(alone)) {
            return Optional.empty();
        }
        int answerEnd = answer.size() - (all.size() - end);
        boolean isRestRight =
                answerEnd > start && answer.subList(answerEnd, answer.size()).equals(all.subList(end, all.size()));
        boolean isEven = answer.size() == all.size()
                && all.size() == alone.size() * tests.count()
                && start == alone.size() * (number - 1);
        return isRestRight || isEven ? Optional.of(answer.subList(start, answerEnd)) : Optional.empty();
    }

    private List<String> output(TestSplitter tests, int from, int to) {
        return tests.cut(from, to)
                .flatMap(input -> judge.outputFor(text(input)))
                .orElse("")
                .lines()
                .toList();
    }

    private Failure cutOutTest(TestSplitter tests, Failure found) {
        int number = firstFailing(
                tests,
                count -> tests.cut(0, count)
                        .filter(input -> failsLike(found, input))
                        .isPresent());
        if (number < 0) {
            return found;
        }
        Optional<byte[]> alone = tests.cut(number - 1, number);
        Optional<Failure> single =
                alone.filter(input -> failsLike(found, input)).flatMap(input -> confirm(input, found));
        if (single.isPresent()) {
            return cutOut(tests, number, single.get());
        }
        boolean passesAlone =
                alone.isPresent() && (judge.checkedOutput() || !found.needsAnswer()) && validity.accepts(judge.input);
        return number > 1
                        && passesAlone
                        && !found.exceedsLimit()
                        && tests.cut(0, number)
                                .filter(input -> failsLike(found, input))
                                .isPresent()
                ? failsAfterOthers(tests, number, found)
                : found;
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

    /** Whether the output for that test alone is how the answer goes on after the tests before it. */
    private boolean passesAlone(TestSplitter tests, int number, List<String> answer) {
        List<String> alone = output(tests, number - 1, number);
        return number > 1
                && !alone.isEmpty()
                && answer.stream()
                        .skip(output(tests, 0, number - 1).size())
                        .limit(alone.size())
                        .toList()
                        .equals(alone);
    }

    private static Failure failsAfterOthers(TestSplitter tests, int number, Failure whole) {
        return whole.withNotes(List.of(name(tests, number)
                + " fails only after the tests before it. Is something left over from one test to the next?"));
    }

    private static Failure cutOut(TestSplitter tests, int number, Failure single) {
        return single.withNotes(List.of(name(tests, number) + " fails, and was cut out."));
    }

    private static Failure firstToFail(TestSplitter tests, int number, Failure whole) {
        return whole.withNotes(List.of(name(tests, number) + " is the first that fails."
                + tests.cut(number - 1, number)
                        .map(input -> " Alone, it is: "
                                + Printable.shorten(
                                        String.join(" / ", text(input).lines().toList()), Terminal.COLUMNS))
                        .orElse("")));
    }

    private boolean failsLike(Failure failure, byte[] input) {
        InputJudge.write(judge.input, input);
        return judge.failsLike(failure) && validity.accepts(judge.input);
    }

    private Optional<Failure> confirm(byte[] input, Failure original) {
        return judge.confirm(original.origin(), text(input), original).map(smaller -> smaller.derivedFrom(original));
    }

    private static String name(TestSplitter tests, int number) {
        return "Test " + number + " of " + tests.count();
    }

    private static String joined(List<String> lines) {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    private static String text(byte[] input) {
        return new String(input, Failure.BYTES);
    }
}
