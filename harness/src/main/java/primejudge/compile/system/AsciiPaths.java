package primejudge.compile.system;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import primejudge.cache.Scratch;
import primejudge.compile.dependency.MentionedFiles;
import primejudge.compile.toolchain.CompileCommand;
import primejudge.problem.Sources;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;
import primejudge.support.path.SystemHeaders;
import primejudge.support.system.Host;

/**
 * Works around MinGW, which gets its arguments in the ANSI code page and so cannot open folders with other characters
 * in their names. The headers are copied into a tree with the same layout and ASCII names.
 */
public final class AsciiPaths {
    private static final Pattern FLAG_AND_PATH = Pattern.compile("(-[\\w-]+?=?)??([A-Za-z]:[\\\\/].*|\\\\\\\\.*)");

    /** Maps each ASCII alias to the drive or the name that it replaces. */
    private final Map<String, String> originals = new HashMap<>();

    private final Sources sources;
    private final Path root;

    public AsciiPaths(Sources sources, Scratch scratch) {
        this.sources = sources;
        root = scratch.file("plain");
    }

    /** Returns the command with its non-ASCII paths pointing at the copies; unchanged if it has none. */
    public CompileCommand rewrite(CompileCommand command) {
        if (command.words().stream().skip(1).allMatch(Host::isAsciiSafe) || !command.isCCompiler()) {
            return command;
        }
        if (originals.isEmpty()) {
            new MentionedFiles(sources, command)
                    .files().stream()
                            .filter(file -> !SystemHeaders.contains(file.toString()))
                            .forEach(this::copy);
        }
        List<String> words = new ArrayList<>(command.words());
        for (int i = 1; i < words.size(); i++) {
            Matcher word = FLAG_AND_PATH.matcher(words.get(i));
            if (!Host.isAsciiSafe(words.get(i)) && word.matches()) {
                Path asciiPath = asciiPathFor(Path.of(word.group(2)));
                if (!Files.exists(asciiPath)) {
                    Folders.makeWritable(asciiPath);
                }
                words.set(i, Objects.requireNonNullElse(word.group(1), "") + asciiPath);
            }
        }
        return new CompileCommand(words, command.environment());
    }

    /**
     * Replaces the copies' paths in the text with the user's. GCC may print them in lower case, with either slash, or
     * with links resolved.
     */
    public String restore(String text) {
        if (originals.isEmpty()) {
            return text;
        }
        String start = anySlashPattern(root) + "|\\S*"
                + anySlashPattern(root.subpath(root.getNameCount() - 2, root.getNameCount()));
        return Pattern.compile("(?i)(?<!\\S)(?:" + start + ")[\\\\/]([^:\\n]*)")
                .matcher(text)
                .replaceAll(
                        copy -> Matcher.quoteReplacement(Stream.of(copy.group(1).split("[\\\\/]", -1))
                                .map(name -> originals.getOrDefault(name, name))
                                .collect(Collectors.joining("\\"))));
    }

    private static String anySlashPattern(Path path) {
        return Stream.of(path.toString().split("\\\\", -1)).map(Pattern::quote).collect(Collectors.joining("[\\\\/]"));
    }

    /** Copies a header with its modification time, by which GCC's #pragma once recognises it as the original. */
    private void copy(Path file) {
        Path copy = asciiPathFor(file);
        Folders.makeWritable(copy.getParent());
        SafeFiles.copy(file, copy).toFile().setLastModified(file.toFile().lastModified());
    }

    private Path asciiPathFor(Path given) {
        Path asciiPath = root.resolve(
                aliasFor(given.getRoot().toString().replaceFirst("\\\\$", "").toUpperCase(Locale.ROOT)));
        for (Path name : given.normalize()) {
            asciiPath =
                    asciiPath.resolve(Host.isAsciiSafe(name.toString()) ? name.toString() : aliasFor(name.toString()));
        }
        return asciiPath;
    }

    private String aliasFor(String original) {
        String name = "_" + new Sha256().add(original).hex().substring(0, 6);
        originals.put(name, original);
        return name;
    }
}
