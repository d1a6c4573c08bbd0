package primejudge.support.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import primejudge.support.UserError;
import primejudge.support.text.Suggestions;

/** Typed access to one object of a settings file. Every error names the file and the key. */
public final class Fields {
    /** The newest format of problem.json, primejudge.json and the JSON report. */
    public static final int FORMAT = 1;

    public static final Fields EMPTY = new Fields("", "", Map.of());

    private final String origin;
    private final String prefix;
    private final Map<?, ?> values;

    Fields(String origin, String prefix, Map<?, ?> values) {
        this.origin = origin;
        this.prefix = prefix;
        this.values = values;
    }

    /** Wraps parsed values, which must be strings, lists and maps. */
    public static Fields of(String origin, Map<String, ?> values) {
        return new Fields(origin, "", values);
    }

    /** Call this first: a later format may well have keys that this release does not know. */
    public Fields checkFormat() {
        int format = integer("format").orElse(FORMAT);
        if (format > FORMAT) {
            throw error(
                    "format", "is " + format + ", but this Primejudge reads only format " + FORMAT + "; upgrade it");
        }
        if (format < 1) {
            throw error("format", "must be " + FORMAT);
        }
        return this;
    }

    public Fields allowOnly(String... allowed) {
        List<String> known = List.of(allowed);
        for (String key : keys()) {
            if (!known.contains(key)) {
                String hint = Suggestions.hint(key, known);
                throw error(
                        key,
                        "is an unknown key." + (hint.isEmpty() ? " The keys are: " + String.join(", ", known) : hint));
            }
        }
        return this;
    }

    public List<String> keys() {
        List<String> keys = new ArrayList<>();
        for (Object key : values.keySet()) {
            keys.add(key.toString());
        }
        return keys;
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public boolean hasList(String key) {
        return values.get(key) instanceof List;
    }

    public boolean hasObject(String key) {
        return values.get(key) instanceof Map;
    }

    /** Whether the value is an empty string, which is how YAML reads a key without a value. */
    public boolean isBlank(String key) {
        return "".equals(values.get(key));
    }

    public Optional<String> text(String key) {
        return has(key) ? Optional.of(asText(key, values.get(key))) : Optional.empty();
    }

    public String requiredText(String key) {
        if (!has(key)) {
            throw error(key, "is missing");
        }
        return asText(key, values.get(key));
    }

    /** The parser rejects a value by throwing IllegalArgumentException with the reason. */
    public <T> Optional<T> parsed(String key, Function<String, T> parser) {
        try {
            return text(key).map(parser);
        } catch (IllegalArgumentException e) {
            throw error(key, "is wrong: " + e.getMessage());
        }
    }

    public Optional<Integer> integer(String key) {
        try {
            return has(key) ? Optional.of(Integer.valueOf(requiredText(key))) : Optional.empty();
        } catch (NumberFormatException e) {
            throw error(key, "must be a whole number");
        }
    }

    public boolean flag(String key) {
        return switch (text(key).orElse("false").toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw error(key, "must be true or false");
        };
    }

    /** Returns an empty list if the key is absent. A single value counts as a list of one. */
    public List<String> texts(String key) {
        List<String> texts = new ArrayList<>();
        for (Object item : items(key)) {
            texts.add(asText(key, item));
        }
        return List.copyOf(texts);
    }

    /** Returns an empty object if the key is absent. */
    public Fields object(String key) {
        return asObject(key, has(key) ? values.get(key) : Map.of());
    }

    public List<Fields> objects(String key) {
        List<Fields> objects = new ArrayList<>();
        for (Object item : items(key)) {
            objects.add(asObject(key + "[" + objects.size() + "]", item));
        }
        return objects;
    }

    /** Returns these values, plus those of {@code defaults} for the keys that are absent here. */
    public Fields withDefaults(Fields defaults) {
        Map<Object, Object> merged = new LinkedHashMap<>(defaults.values);
        merged.putAll(values);
        return new Fields(origin, prefix, merged);
    }

    /** As {@link #withDefaults}, but also merges nested objects. */
    public Fields withDeepDefaults(Fields defaults) {
        Map<Object, Object> merged = new LinkedHashMap<>(withDefaults(defaults).values);
        for (String key : keys()) {
            if (hasObject(key) && defaults.hasObject(key)) {
                merged.put(key, object(key).withDeepDefaults(defaults.object(key)).values);
            }
        }
        return new Fields(origin, prefix, merged);
    }

    /** Returns an object whose values are strings, or an empty map if the key is absent. */
    public Map<String, String> textsByKey(String key) {
        Map<String, String> texts = new LinkedHashMap<>();
        Fields object = object(key);
        for (String name : object.keys()) {
            texts.put(name, object.requiredText(name));
        }
        return texts;
    }

    public UserError error(String key, String message) {
        return new UserError(origin + ": \"" + prefix + key + "\" " + message);
    }

    private List<?> items(String key) {
        Object value = values.get(key);
        if (value == null) {
            return List.of();
        }
        return value instanceof List<?> list ? list : List.of(value);
    }

    private String asText(String key, Object value) {
        if (value instanceof String text) {
            return text;
        }
        throw error(key, "must be text or a number");
    }

    private Fields asObject(String key, Object value) {
        if (value instanceof Map<?, ?> map) {
            return new Fields(origin, prefix + key + ".", map);
        }
        throw error(key, "must be an object");
    }
}
