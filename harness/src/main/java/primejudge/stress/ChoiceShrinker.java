package primejudge.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Shrinks a generator's recorded random choices, in number and then in value, while the generated input still fails.
 */
final class ChoiceShrinker {
    /** Runs the generator on some choices, and returns those that it actually used if the input fails. */
    private final Function<List<Long>, Optional<List<Long>>> usedChoicesIfFailing;

    private final Supplier<Boolean> timeLeft;
    private List<Long> best;

    ChoiceShrinker(
            List<Long> choices,
            Function<List<Long>, Optional<List<Long>>> usedChoicesIfFailing,
            Supplier<Boolean> timeLeft) {
        best = choices;
        this.usedChoicesIfFailing = usedChoicesIfFailing;
        this.timeLeft = timeLeft;
    }

    List<Long> shrink() {
        for (List<Long> before = List.of(); !before.equals(best) && timeLeft.get(); ) {
            before = best;
            lower(0);
            for (int size = Integer.highestOneBit(best.size());
                    size > 0;
                    size = size == 4 ? 3 : size == 3 ? 2 : size / 2) {
                for (int from = best.size() - size;
                        from >= 0 && timeLeft.get();
                        from = Math.min(from - (size > 3 ? size : 1), best.size() - size)) {
                    delete(from, size);
                }
            }
            for (int i = 0; i < best.size() && timeLeft.get(); i++) {
                lower(i);
            }
        }
        return best;
    }

    /**
     * Tries to delete a block. That usually works only if a length drawn earlier, at the start or just before the
     * block, is lowered to match.
     */
    private void delete(int from, int size) {
        List<Long> without = new ArrayList<>(best);
        without.subList(from, from + size).clear();
        for (int length : IntStream.of(0, 1, 2, from - 1)
                .filter(i -> i >= 0 && i < from)
                .distinct()
                .toArray()) {
            for (int perItem = 1; perItem <= 3; perItem++) {
                if (size % perItem == 0
                        && without.get(length) >= size / perItem
                        && tryCandidate(with(without, length, without.get(length) - size / perItem))) {
                    return;
                }
            }
        }
        tryCandidate(without);
    }

    /**
     * Tries to lower one choice, by every power of two: even steps matter, since a signed value's choices alternate in
     * sign.
     */
    private void lower(int index) {
        if (index >= best.size() || best.get(index) == 0 || tryCandidate(with(best, index, 0))) {
            return;
        }
        for (long step = Long.highestOneBit(best.get(index)); step != 0 && index < best.size(); step >>>= 1) {
            if (Long.compareUnsigned(best.get(index), step) > 0) {
                tryCandidate(with(best, index, best.get(index) - step));
            }
        }
    }

    private boolean tryCandidate(List<Long> candidate) {
        Optional<List<Long>> used =
                timeLeft.get() ? usedChoicesIfFailing.apply(candidate).filter(this::isSimpler) : Optional.empty();
        best = used.orElse(best);
        return used.isPresent();
    }

    private boolean isSimpler(List<Long> choices) {
        return choices.size() != best.size()
                ? choices.size() < best.size()
                : Arrays.compareUnsigned(
                                choices.stream().mapToLong(Long::longValue).toArray(),
                                best.stream().mapToLong(Long::longValue).toArray())
                        < 0;
    }

    private static List<Long> with(List<Long> choices, int index, long value) {
        List<Long> changed = new ArrayList<>(choices);
        changed.set(index, value);
        return changed;
    }
}
