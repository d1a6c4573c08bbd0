package primejudge.compile.dependency;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;
import primejudge.support.system.SystemHeaders;

/** The files outside a build that its compiler read. */
public record HeaderList(List<String> files) {
    public static final HeaderList NONE = new HeaderList(List.of());

    /** From the rule that {@code -MD} writes; none where the language writes no rule. */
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

    public static Optional<HeaderList> load(Path listFile) {
        return Files.isRegularFile(listFile)
                ? Optional.of(new HeaderList(TextFiles.read(listFile).lines().toList()))
                : Optional.empty();
    }

    public HeaderList with(List<Path> others) {
        List<String> all = new ArrayList<>(files);
        others.forEach(other -> all.add(other.toString()));
        return new HeaderList(all);
    }

    public HeaderList without(Optional<Path> folder) {
        return folder.isEmpty()
                ? this
                : new HeaderList(files.stream()
                        .filter(file -> !file.startsWith(folder.get().toString()))
                        .toList());
    }

    public List<Path> userFiles() {
        return files.stream()
                .filter(file -> !SystemHeaders.contains(file))
                .map(file -> Path.of(file).normalize())
                .toList();
    }

    /** The size and age of a file: enough for one that only a package manager changes. */
    public static String stamp(String path) {
        File file = new File(path);
        return file.length() + " " + file.lastModified();
    }

    public void save(Path listFile) {
        SafeFiles.replace(listFile, String.join("\n", files));
    }

    /** The hundreds of system headers go by their stamps, the user's own by their content. */
    public Sha256 addStateTo(Sha256 key) {
        for (String file : files) {
            try {
                key.add(SystemHeaders.contains(file) ? stamp(file) : Sha256.ofFile(Path.of(file)));
            } catch (IOException gone) {
                key.add("");
            }
        }
        return key;
    }

    public boolean changedSince(long millis) {
        return files.stream().anyMatch(file -> new File(file).lastModified() >= millis);
    }
}
