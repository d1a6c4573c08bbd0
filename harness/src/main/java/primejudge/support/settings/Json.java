package primejudge.support.settings;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.path.PathNames;

/** Reads and writes JSON with Jackson's streaming API, which starts in a tenth of the time of its data binding. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private Json() {}

    public static Fields read(Path file) {
        return parse(TextFiles.read(file), PathNames.display(file));
    }

    /** Error messages start with {@code origin}. */
    public static Fields parse(String text, String origin) {
        return parse(FACTORY, text, origin);
    }

    /** Parses one of Jackson's other formats, such as YAML. */
    public static Fields parse(JsonFactory format, String text, String origin) {
        try (JsonParser parser = format.createParser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new UserError(origin + ": expected an object of keys and values");
            }
            Map<String, Object> values = readObject(parser);
            if (parser.nextToken() != null) {
                throw new UserError(origin + ":" + parser.currentLocation().getLineNr() + ": text after the object");
            }
            return new Fields(origin, "", values);
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
            String cause = withoutParserJargon(e.getOriginalMessage());
            throw new UserError(origin + line + ": not valid " + format.getFormatName() + ": " + cause);
        } catch (IOException e) {
            throw new UserError(origin + ": " + UserError.reason(e));
        }
    }

    /** Sets one key in the text of an object, preserving comments, layout and the other keys. */
    public static String withKey(String text, String key, Object value) {
        String written = format(value).strip();
        try (JsonParser parser = FACTORY.createParser(text)) {
            parser.nextToken();
            int opening = (int) parser.currentLocation().getCharOffset();
            boolean isEmpty = true;
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                isEmpty = false;
                boolean isWanted = parser.currentName().equals(key);
                parser.nextToken();
                int start = (int) parser.currentTokenLocation().getCharOffset();
                parser.skipChildren().finishToken();
                if (isWanted) {
                    return text.substring(0, start)
                            + written
                            + text.substring((int) parser.currentLocation().getCharOffset());
                }
            }
            return text.substring(0, opening) + "\n  \"" + key + "\": " + written + (isEmpty ? "\n" : ",")
                    + text.substring(opening);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns indented JSON with a final newline. */
    public static String format(Object value) {
        StringWriter text = new StringWriter();
        try {
            write(value, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /**
     * Writes a record as an object, an empty Optional as null, and any {@link Iterable} as an array, so that a long one
     * can be produced lazily.
     */
    public static void write(Object value, Writer out) throws IOException {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        JsonGenerator generator = FACTORY.createGenerator(out)
                .setPrettyPrinter(
                        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
        writeValue(value, generator);
        generator.writeRaw('\n');
        generator.flush();
    }

    /** Removes Jackson's advice to programmers and its class and token names from a message. */
    private static String withoutParserJargon(String message) {
        return Pattern.compile("\\b(?:(?:VALUE|FIELD|START|END)_[A-Z_]+|OBJECT|ARRAY)\\b")
                .matcher(message.replaceAll("(?s)\\s*\\((start marker|for \\w+ starting) at .*", "")
                        .replaceAll(
                                "(?s)(?:: enable `|\\s*\\(consider enabling|\\s*\\(not recognized as one since).*", "")
                        .replaceAll(", from `[^`]*`", "")
                        .replaceAll("\\b(?:[a-z]\\w*\\.){2,}[A-Z][\\w$]*:? ?", ""))
                .replaceAll(token -> token.group().toLowerCase(Locale.ROOT).replace('_', ' '));
    }

    private static void writeValue(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                writeValue(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof Iterable<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                writeValue(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof Record fields) {
            writeValue(componentsOf(fields), out);
        } else if (value instanceof Optional<?> optional) {
            writeValue(optional.orElse(null), out);
        } else if (value instanceof Enum<?> constant) {
            out.writeString(constant.name());
        } else if (value instanceof BigDecimal number) {
            out.writeNumber(number.toPlainString());
        } else {
            out.writeObject(value);
        }
    }

    private static Map<String, Object> componentsOf(Record fields) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (RecordComponent component : fields.getClass().getRecordComponents()) {
            try {
                component.getAccessor().setAccessible(true);
                values.put(component.getName(), component.getAccessor().invoke(fields));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("a record's accessor failed", e);
            }
        }
        return values;
    }

    private static Map<String, Object> readObject(JsonParser parser) throws IOException {
        Map<String, Object> values = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                values.put(key, readValue(parser));
            }
        }
        return values;
    }

    /** Scalars stay text, so that 2 and "2" mean the same wherever a user may type either. */
    private static Object readValue(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            return readObject(parser);
        }
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return parser.getText();
        }
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(readValue(parser));
        }
        return items;
    }
}
