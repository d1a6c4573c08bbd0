package primejudge.stress;

import java.time.Duration;
import java.util.Optional;
import primejudge.spec.Description;
import primejudge.spec.generate.InputSearch;
import primejudge.spec.model.State;
import primejudge.support.terminal.Messages;

/** The inputs that are made from a description. */
final class DescribedInputs implements InputSource {
    static final Duration SHRINK_TIME = Duration.ofSeconds(8);

    /** The first large inputs are run in a real process too, which alone can measure time and memory as the judge will. */
    private static final int LARGE_IN_REAL_PROCESSES = 2;

    /** After so many large inputs, they get no more than half of the time. */
    private static final int LARGE_AT_ANY_COST = 4;

    /** A search with fewer rounds than these has not been through the usual faults. */
    private static final int USUAL_ROUNDS = 200;

    private static final int SMALL_ROUNDS_AFTER_A_LARGE_FAILURE = 300;

    private static final Duration SMALL_SEARCH_TIME = Duration.ofSeconds(1);

    private final Description description;
    private final InputJudge judge;
    private final InputValidity validity;
    private final long seed;
    private final Messages messages;
    private InputSearch search;
    private boolean isExhausted;
    private int largeCount;
    private long rounds;
    private boolean wasLarge;
    private long roundStart;

    /** The time of the large inputs less that of the small ones. */
    private long largeExcessNanos;

    DescribedInputs(Description description, InputJudge judge, InputValidity validity, long seed, Messages messages) {
        this.messages = messages;
        this.description = description;
        this.judge = judge;
        this.validity = validity;
        this.seed = seed;
    }

    @Override
    public Optional<Round> round(long number) {
        long now = System.nanoTime();
        if (number == 0) {
            search = new InputSearch(description.specification(), seed);
            largeCount = 0;
        } else if (largeCount >= LARGE_AT_ANY_COST) {
            largeExcessNanos += wasLarge ? now - roundStart : roundStart - now;
        }
        roundStart = now;
        rounds = number + 1;
        Optional<byte[]> input = largeExcessNanos > 0 || (largeCount >= LARGE_AT_ANY_COST && rounds < USUAL_ROUNDS)
                ? search.nextSmall().or(search::next)
                : search.next();
        isExhausted = input.isEmpty();
        if (search.exceedsSizeLimit()) {
            messages.warn("The description allows inputs of more than " + State.MAX_VALUES
                    + " values, so the largest are not tried. Does it lack a line such as sum N <= 2e5?");
        }
        wasLarge = input.isPresent() && input.get().length >= InputSearch.LARGE_BYTES;
        largeCount += wasLarge ? 1 : 0;
        return input.map(bytes -> new Round(
                "round " + (number + 1),
                () -> InputJudge.write(judge.input, bytes),
                wasLarge && largeCount <= LARGE_IN_REAL_PROCESSES));
    }

    @Override
    public boolean hasTriedFew() {
        return rounds < USUAL_ROUNDS && !isExhausted;
    }

    @Override
    public boolean finish() {
        return isExhausted && search.isExhaustive();
    }

    @Override
    public Failure shrink(Failure found) {
        Failure start = wasLarge && !found.exceedsLimit() ? smallFailure(found).orElse(found) : found;
        // A fault that needs a large input, such as an overflow, stays large however long it is shrunk.
        Deadline deadline = new Deadline(start.isLarge() ? SHRINK_TIME.dividedBy(4) : SHRINK_TIME);
        return new DescribedShrinker(description, judge, validity, deadline).shrink(start);
    }

    /** Most faults show on some small input too, and finding that one is quicker than cutting down a large one. */
    private Optional<Failure> smallFailure(Failure large) {
        Deadline deadline = new Deadline(SMALL_SEARCH_TIME);
        for (int i = 0; i < SMALL_ROUNDS_AFTER_A_LARGE_FAILURE && deadline.hasTime(); i++) {
            Optional<byte[]> input = search.nextSmall();
            if (input.isEmpty()) {
                break;
            }
            InputJudge.write(judge.input, input.get());
            if (judge.failsLike(large) && validity.accepts(judge.input)) {
                return judge.confirm(large.origin(), new String(input.get(), Failure.BYTES), large);
            }
        }
        return Optional.empty();
    }
}
