package primejudge.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Makes a generator's list of choices shorter, then smaller, while the input that it gives still fails. */
final class ChoiceShrinker {
    /** Gives the choices that the generator really used, if they make a failing input. */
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

    /** A block usually goes only if a length that was drawn earlier, first or just before, falls with it. */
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

    /** Even steps too, because a signed value's choices alternate between its signs. */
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
