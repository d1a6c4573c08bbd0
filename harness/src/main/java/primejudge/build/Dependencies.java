package primejudge.build;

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

/** The files outside a build that its compiler read. */
record Dependencies(List<String> files) {
    static final Dependencies NONE = new Dependencies(List.of());

    private static final List<String> SYSTEM_FOLDERS = List.of(
            "/usr/include/", "/usr/lib/", "/usr/lib64/", "/Library/Developer/", "/Applications/Xcode", "/nix/store/");

    /** Of compilers that can be installed anywhere, as on Windows and by Homebrew. */
    private static final List<String> SYSTEM_PARTS = List.of(
            "/include/c++/",
            "/lib/gcc/",
            "/lib/clang/",
            "-w64-mingw32/include/",
            "/mingw64/include/",
            "/mingw32/include/",
            "/ucrt64/include/",
            "/clang64/include/",
            "/w64devkit/include/",
            "/mingw-w64/include/",
            "/Windows Kits/",
            "/VC/Tools/MSVC/",
            ".sdk/usr/include/");

    /** From the rule that {@code -MD} writes; none where the language writes no rule. */
    static Dependencies fromMakeRule(Path ruleFile) {
        if (!Files.exists(ruleFile)) {
            return NONE;
        }
        String rule = TextFiles.read(ruleFile)
                .replace("\\\n", " ")
                .lines()
                .findFirst()
                .orElse("");
        // Clang doubles some of a Windows path's backslashes, which File then takes as one.
        return new Dependencies(Pattern.compile("(?<!\\\\)\\s+")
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

    static Optional<Dependencies> load(Path listFile) {
        return Files.isRegularFile(listFile)
                ? Optional.of(new Dependencies(TextFiles.read(listFile).lines().toList()))
                : Optional.empty();
    }

    /** Whether only a package manager changes it. */
    static boolean isSystemFile(String file) {
        String path = slashed(file);
        for (String folder : SYSTEM_FOLDERS) {
            if (path.startsWith(folder)) {
                return true;
            }
        }
        for (String part : SYSTEM_PARTS) {
            if (path.contains(part)) {
                return true;
            }
        }
        return false;
    }

    static String slashed(String file) {
        return file.replace(File.separatorChar, '/');
    }

    Dependencies with(List<Path> others) {
        List<String> all = new ArrayList<>(files);
        others.forEach(other -> all.add(other.toString()));
        return new Dependencies(all);
    }

    Dependencies without(Optional<Path> folder) {
        return folder.isEmpty()
                ? this
                : new Dependencies(files.stream()
                        .filter(file -> !file.startsWith(folder.get().toString()))
                        .toList());
    }

    List<Path> userFiles() {
        return files.stream()
                .filter(file -> !isSystemFile(file))
                .map(file -> Path.of(file).normalize())
                .toList();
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
                key.add(isSystemFile(file) ? stamp(file) : Sha256.ofFile(Path.of(file)));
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
