package primejudge.bundle.javac;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import primejudge.bundle.source.Lexer;
import primejudge.bundle.source.SourceFile;
import primejudge.support.encoding.Decoder;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Sha256;

/**
 * A file of the user's library, parsed lazily. It is cached while its bytes are unchanged, because a long-running
 * command such as {@code --watch} reads the same files at every save.
 */
final class LibraryFile {
    private static final Map<Path, LibraryFile> CACHE = new ConcurrentHashMap<>();

    /** A holder class, so that a cached build never compiles these patterns. */
    private static final class Patterns {
        static final Pattern PACKAGE = Pattern.compile("\\s*package\\s+([^;]+);");
        static final Pattern TYPE = Pattern.compile("(?U)(?<![\\w$.])(?:class|interface|enum|record)\\s+([\\w$]+)");
    }

    /** The decoded file and the qualified names of its top-level classes. */
    record Parsed(SourceFile file, List<String> classNames) {}

    final String digest;

    private final Path path;
    private final byte[] bytes;
    private final Decoder decoder;
    private Optional<Parsed> parsed = Optional.empty();

    private LibraryFile(Path path, byte[] bytes, Decoder decoder) {
        this.path = path;
        this.bytes = bytes;
        this.decoder = decoder;
        digest = new Sha256().add(bytes).hex();
    }

    static LibraryFile read(Path path, Decoder decoder) {
        byte[] bytes = TextFiles.readBytes(path);
        LibraryFile known = CACHE.get(path);
        if (known == null
                || !Arrays.equals(known.bytes, bytes)
                || !known.decoder.setting().equals(decoder.setting())) {
            known = new LibraryFile(path, bytes, decoder);
            CACHE.put(path, known);
        }
        return known;
    }

    synchronized Parsed parsed() {
        if (parsed.isEmpty()) {
            SourceFile file = SourceFile.of(path, decoder.decode(bytes));
            String outline = Lexer.topLevel(file.text());
            Matcher declared = Patterns.PACKAGE.matcher(outline);
            String prefix = declared.lookingAt() ? declared.group(1).replaceAll("\\s", "") + "." : "";
            parsed = Optional.of(new Parsed(
                    file,
                    Patterns.TYPE
                            .matcher(outline)
                            .results()
                            .map(type -> prefix + type.group(1))
                            .toList()));
        }
        return parsed.get();
    }
}
