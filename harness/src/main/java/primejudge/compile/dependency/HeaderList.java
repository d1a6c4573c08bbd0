package primejudge.compile.dependency;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.FileDependencies;

/** The files outside a build that its compiler read. */
public record HeaderList(List<String> files) {
    private static final HeaderList NONE = new HeaderList(List.of());

    /** Parses the Make rule that {@code -MD} writes. The list is empty if the compiler wrote none. */
    public static HeaderList fromMakeRule(Path ruleFile) {
        if (!Files.exists(ruleFile)) {
            return NONE;
        }
        String rule = TextFiles.read(ruleFile)
                .replace("\\\n", " ")
                .lines()
                .findFirst()
                .orElse("");
        // Clang doubles some of a Windows path's backslashes, which File then takes as one.
        return new HeaderList(Pattern.compile("(?<!\\\\)\\s+")
                .splitAsStream(rule.substring(rule.indexOf(": ") + 1))
                .map(word -> new File(word.replace("\\ ", " ")
                        .replace("\\#", "#")
                        .replace("\\:", ":")
                        .replace("$$", "$")))
                .filter(File::isAbsolute)
                .map(File::getPath)
                .distinct()
                .toList());
    }

    public HeaderList without(Optional<Path> folder) {
        return folder.isEmpty()
                ? this
                : new HeaderList(files.stream()
                        .filter(file -> !file.startsWith(folder.get().toString()))
                        .toList());
    }

    public List<Path> paths() {
        return files.stream().map(Path::of).toList();
    }

    public List<Path> userFiles() {
        return new FileDependencies().addAll(paths()).userPaths();
    }
}
