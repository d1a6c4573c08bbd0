package primejudge.stress;

/** Chooses the rounds that get an extra process: all of the first ones, which try the bounds, and every tenth after them. */
final class SampledRuns {
    private static final int INTERVAL = 10;
    private final int first;
    private long count;

    SampledRuns(int first) {
        this.first = first;
    }

    boolean includesNext() {
        return ++count <= first || count % INTERVAL == 0;
    }
}
