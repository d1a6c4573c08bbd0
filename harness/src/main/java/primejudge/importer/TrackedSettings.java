package primejudge.importer;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import primejudge.support.UserError;
import primejudge.support.settings.Fields;

/**
 * One object of a package's settings, which records the keys that were read. The importer reads all settings through
 * this class, so any key that was neither read nor explicitly ignored gets reported.
 */
final class TrackedSettings {
    private final String origin;
    private final String prefix;
    private final Fields fields;
    private final Set<String> readKeys = new HashSet<>();
    private final Map<String, List<TrackedSettings>> children = new LinkedHashMap<>();

    TrackedSettings(String origin, Fields fields) {
        this(origin, "", fields);
    }

    private TrackedSettings(String origin, String prefix, Fields fields) {
        this.origin = origin;
        this.prefix = prefix;
        this.fields = fields;
    }

    String origin() {
        return origin;
    }

    /** Listing the keys, like {@link #has}, does not mark them as read. */
    List<String> keys() {
        return fields.keys();
    }

    boolean has(String key) {
        return fields.has(key);
    }

    boolean hasList(String key) {
        return fields.hasList(key);
    }

    boolean hasObject(String key) {
        return fields.hasObject(key);
    }

    /** Marks the space-separated keys, and everything nested in them, as irrelevant to verdicts. */
    TrackedSettings ignoreKeys(String keys) {
        readKeys.addAll(List.of(keys.split(" ", -1)));
        return this;
    }

    /** Marks all keys as irrelevant to verdicts. */
    TrackedSettings ignoreAllKeys() {
        readKeys.addAll(keys());
        return this;
    }

    Optional<String> text(String key) {
        readKeys.add(key);
        return fields.text(key).filter(text -> !text.isEmpty());
    }

    String requiredText(String key) {
        readKeys.add(key);
        return fields.requiredText(key);
    }

    Optional<BigDecimal> number(String key) {
        return text(key).map(text -> {
            if (!text.matches("[-+]?\\d{1,15}(\\.\\d{0,30})?([eE][-+]?\\d)?")) {
                throw error(key, "must be a number");
            }
            return new BigDecimal(text);
        });
    }

    boolean flag(String key) {
        return text(key).filter(text -> text.matches("(?i)true|yes|on|1")).isPresent();
    }

    /** A single value is a list of one. */
    List<String> texts(String key) {
        readKeys.add(key);
        return fields.texts(key);
    }

    /** Returns the values, split at white space. */
    List<String> words(String key) {
        return texts(key).stream()
                .flatMap(text -> Stream.of(text.split("\\s+", -1)))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Returns an empty object if the key is absent. */
    TrackedSettings object(String key) {
        readKeys.add(key);
        return children.computeIfAbsent(
                        key,
                        unused -> List.of(new TrackedSettings(
                                origin, prefix + key + ".", fields.isBlank(key) ? Fields.EMPTY : fields.object(key))))
                .get(0);
    }

    List<TrackedSettings> objects(String key) {
        readKeys.add(key);
        return children.computeIfAbsent(
                key,
                unused -> (fields.isBlank(key) ? List.<Fields>of() : fields.objects(key))
                        .stream()
                                .map(object -> new TrackedSettings(origin, prefix + key + ".", object))
                                .toList());
    }

    UserError error(String key, String message) {
        return fields.error(key, message);
    }

    /** Returns the dotted paths of the unread keys, including nested ones. */
    Stream<String> unreadKeys() {
        return Stream.concat(
                keys().stream().filter(key -> !readKeys.contains(key)).map(key -> prefix + key),
                children.values().stream().flatMap(List::stream).flatMap(TrackedSettings::unreadKeys));
    }
}
