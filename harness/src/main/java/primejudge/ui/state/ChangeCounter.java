package primejudge.ui.state;

/** Counts the changes to what the page shows, so that a page can wait for the next. */
public final class ChangeCounter {
    private long count = 1;

    synchronized void increment() {
        count++;
        notifyAll();
    }

    /** Waits until the count differs from {@code seen} or the time is up, and returns the count. */
    public synchronized long awaitOtherThan(long seen, long millis) throws InterruptedException {
        long deadline = System.nanoTime() + millis * 1_000_000;
        for (long left = millis; count == seen && left > 0; left = (deadline - System.nanoTime()) / 1_000_000) {
            wait(left);
        }
        return count;
    }
}
