package primejudge.build;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;

/** The files outside a build that its compiler read. */
record Dependencies(List<String> files) {
    /** From the rule that {@code -MD} writes; none where the language writes no rule. */
    static Dependencies fromMakeRule(Path ruleFile) {
        if (!Files.exists(ruleFile)) {
            return new Dependencies(List.of());
        }
        String rule = TextFiles.read(ruleFile).replace("\\\n", " ");
        return new Dependencies(Pattern.compile("(?<!\\\\)\\s+")
                .splitAsStream(rule.substring(rule.indexOf(": ") + 1))
                .map(word -> word.replace("\\ ", " ").replace("\\#", "#").replace("$$", "$"))
                .filter(file -> new File(file).isAbsolute())
                .distinct()
                .toList());
    }

    static Dependencies load(Path listFile) {
        String list = TextFiles.read(listFile);
        return new Dependencies(list.isEmpty() ? List.of() : List.of(list.split("\n")));
    }

    /** The size and age of a file: enough for one that only a package manager changes. */
    static String stamp(String path) {
        File file = new File(path);
        return file.length() + " " + file.lastModified();
    }

    void save(Path listFile) {
        SafeFiles.replace(listFile, String.join("\n", files));
    }

    /** The hundreds of system headers go by their stamps, the user's own by their content. */
    Sha256 addStateTo(Sha256 key) {
        for (String file : files) {
            try {
                key.add(file.startsWith("/usr/") ? stamp(file) : Sha256.ofFile(Path.of(file)));
            } catch (IOException gone) {
                key.add("");
            }
        }
        return key;
    }

    boolean changedSince(long millis) {
        return files.stream().anyMatch(file -> new File(file).lastModified() >= millis);
    }
}
