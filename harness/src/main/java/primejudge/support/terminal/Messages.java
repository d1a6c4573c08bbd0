package primejudge.support.terminal;

/** Where a long piece of work says what the user should know: a terminal, or the page. */
public interface Messages {
    /** What is going on. */
    void note(String text);

    /** What it is waiting for, which is of no interest afterwards. */
    default void waiting(String text) {
        note(text);
    }

    /** Something assumed or unchecked. */
    void warn(String text);
}
