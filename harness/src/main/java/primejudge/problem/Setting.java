package primejudge.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One rule of a problem: its key in problem.json, and how the value is read from there. */
public final class Setting<T> {
    interface ValueReader<T> {
        Optional<T> read(ProblemFile file, String key);
    }

    final String key;
    private final ValueReader<T> reader;

    Setting(String key, ValueReader<T> reader) {
        this.key = key;
        this.reader = reader;
    }

    /** Creates a setting whose parser rejects a value by throwing an IllegalArgumentException with the reason. */
    static <T> Setting<T> parsed(String key, Function<String, T> parser) {
        return new Setting<>(key, (file, name) -> file.fields.parsed(name, parser));
    }

    /** Creates a setting whose reader is called only if the file has the key. */
    static <T> Setting<T> ifPresent(String key, ValueReader<T> source) {
        return new Setting<>(key, (file, name) -> file.fields.has(name) ? source.read(file, name) : Optional.empty());
    }

    static Setting<List<String>> texts(String key) {
        return new Setting<>(key, (file, name) -> Optional.of(file.fields.texts(name)));
    }

    static <T> Setting<T> notInProblemFile() {
        return new Setting<>("", (file, name) -> Optional.empty());
    }

    Rules readInto(Rules rules, ProblemFile file) {
        return rules.with(this, reader.read(file, key));
    }
}
