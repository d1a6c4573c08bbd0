package primejudge.verify;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import primejudge.support.terminal.Terminal;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;

/** Prints one line per check and, on a terminal, the progress of the running one. */
final class Checklist {
    private static final String INDENT = "        ";

    private final Terminal terminal;
    private boolean allPassed = true;

    Checklist(Terminal terminal) {
        this.terminal = terminal;
    }

    boolean allPassed() {
        return allPassed;
    }

    void report(String claim, Optional<String> error) {
        allPassed &= error.isEmpty();
        terminal.line()
                .add(
                        error.isEmpty() ? Terminal.Colour.GREEN : Terminal.Colour.RED,
                        error.isEmpty() ? "  ok    " : "  FAIL  ")
                .add(folded(claim + error.map(why -> "; but " + why).orElse("")))
                .print();
    }

    void skip(String reason) {
        terminal.line().add(Terminal.Colour.DIM, "  skip  " + folded(reason)).print();
    }

    /** Returns a callback that advances the progress line. Run it after each case, from any thread. */
    Runnable counter(String what, int cases) {
        AtomicInteger done = new AtomicInteger(-1);
        Runnable step = () -> {
            if (terminal.isLive()) {
                terminal.status("  " + what + ": " + done.incrementAndGet() + " of " + Quantities.count(cases, "case"));
            }
        };
        step.run();
        return step;
    }

    private static String folded(String text) {
        return String.join("\n" + INDENT, Printable.wrap(text, Terminal.COLUMNS - INDENT.length()));
    }
}
