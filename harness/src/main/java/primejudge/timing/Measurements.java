package primejudge.timing;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The times of a program at several sizes. The least size shows how long it takes to start. */
final class Measurements {
    /** Less than this, beyond the start, may be noise. */
    private static final long MIN_TELLING_MILLIS = 20;

    /** The time includes the start. */
    record Point(BigInteger size, long millis) {}

    private final long limitMillis;
    private final NavigableMap<BigInteger, Long> times = new TreeMap<>();

    /** A run that takes longer than the limit was stopped there. */
    Measurements(long limitMillis) {
        this.limitMillis = limitMillis;
    }

    long limitMillis() {
        return limitMillis;
    }

    void add(BigInteger size, long millis) {
        times.put(size, millis);
    }

    boolean has(BigInteger size) {
        return times.containsKey(size);
    }

    /** Returns the runs below the first that was stopped, by size. */
    List<Point> finished() {
        return times.entrySet().stream()
                .takeWhile(run -> run.getValue() <= limitMillis)
                .map(run -> new Point(run.getKey(), run.getValue()))
                .toList();
    }

    Optional<BigInteger> firstStopped() {
        return times.entrySet().stream()
                .filter(run -> run.getValue() > limitMillis)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Returns the finished runs that took clearly longer than the start. */
    List<Point> telling() {
        return finished().stream()
                .filter(point -> workMillis(point) >= noiseMillis())
                .toList();
    }

    long noiseMillis() {
        return Math.max(MIN_TELLING_MILLIS, startMillis());
    }

    long startMillis() {
        return times.values().stream().min(Long::compare).orElse(0L);
    }

    /** Returns its time without the start. */
    long workMillis(Point point) {
        return point.millis() - startMillis();
    }
}
