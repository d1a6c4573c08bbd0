package primejudge.stress;

import java.util.HashSet;
import java.util.Set;
import primejudge.support.terminal.Messages;

/** Passes each message on once, however many rounds give it. */
final class DistinctMessages implements Messages {
    private final Messages target;
    private final Set<String> seen = new HashSet<>();

    DistinctMessages(Messages target) {
        this.target = target;
    }

    @Override
    public void note(String text) {
        if (seen.add(text)) {
            target.note(text);
        }
    }

    @Override
    public void warn(String text) {
        if (seen.add(text)) {
            target.warn(text);
        }
    }
}
