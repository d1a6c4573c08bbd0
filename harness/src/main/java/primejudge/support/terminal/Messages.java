package primejudge.support.terminal;

/** Receives the progress and warnings of a long task, for a terminal or the web page. */
public interface Messages {
    /** Reports progress. */
    void note(String text);

    /** Reports what the task is waiting for. The message need not be kept. */
    default void waiting(String text) {
        note(text);
    }

    /** Reports something that was assumed or not checked. */
    void warn(String text);
}
