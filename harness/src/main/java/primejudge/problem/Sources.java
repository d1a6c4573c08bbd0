package primejudge.problem;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;

/**
 * The source files of a program: one file or, as problem packages allow, a folder of them.
 *
 * @param main the file with the entry point
 * @param files all files in the language, including {@code main}
 * @param modules further files, below the folder of {@code main}, that it loads at run time
 * @param linked those of the files that the problem supplies, from another folder
 */
public record Sources(
        Language language, Path main, List<Path> files, boolean isFolder, List<Path> modules, List<Path> linked) {
    public static Sources of(Path given, Catalog catalog, Rules rules) {
        Path path = given.toAbsolutePath().normalize();
        if (!Files.exists(path)) {
            throw new UserError(path, "no such file");
        }
        if (!Files.isDirectory(path)) {
            return new Sources(catalog.languageOf(path, rules), path, List.of(path), false, List.of(), List.of());
        }
        List<Path> entries = Folders.list(path);
        Language language = entries.stream()
                .flatMap(file -> catalog.findLanguageOf(file).stream())
                .findFirst()
                .orElseThrow(() -> new UserError(path, "a folder with no source in a known language"));
        List<Path> files = entries.stream()
                .filter(file -> language.extensions().contains(PathNames.extension(file)))
                .toList();
        Optional<String> named = rules.get(Rules.ENTRY_POINT);
        Path main = files.stream()
                .filter(file -> named.equals(Optional.of(PathNames.name(file)))
                        || named.equals(Optional.of(PathNames.stem(file))))
                .findFirst()
                .or(() -> files.stream()
                        .filter(file -> Set.of("main", "Main", "__main__").contains(PathNames.stem(file)))
                        .findFirst())
                .or(() -> files.stream()
                        .filter(file -> TextFiles.read(file).matches("(?s).*(\\bmain\\s*\\(|__main__).*"))
                        .findFirst())
                .orElse(files.get(0));
        return new Sources(language, main, files, true, List.of(), List.of());
    }

    public Sources withModules(List<Path> found) {
        return new Sources(language, main, files, isFolder, found, linked);
    }

    public Sources linkedWith(List<Path> others) {
        return new Sources(
                language, main, Stream.concat(files.stream(), others.stream()).toList(), isFolder, modules, others);
    }

    /** Returns the files that are copied into a build. */
    public List<Path> copiedFiles() {
        return Stream.concat(files.stream(), modules.stream()).toList();
    }

    /**
     * Returns the name of a file's copy in a build. A single source gets a fixed name, since its own could clash with a
     * module or be taken for a flag.
     */
    public String copyName(Path file) {
        if (linked.contains(file)) {
            return "linked_" + PathNames.name(file);
        }
        return isFolder || !file.equals(main)
                ? main.getParent().relativize(file).toString()
                : "judged_source." + language.extensions().get(0);
    }

    /**
     * Replaces the names of the copies in {@code build} with the user's paths, in a compiler's or a program's message.
     */
    public String restoreNames(String message, Path build) {
        String restored = message.replace(main.toString(), PathNames.display(main));
        for (Path file : copiedFiles()) {
            String copy = "(?:" + Pattern.quote(build + File.separator) + "|(?<![\\w/.-])(?:\\./)?)"
                    + Pattern.quote(copyName(file));
            restored = restored.replaceAll(copy, Matcher.quoteReplacement(PathNames.display(file)));
        }
        return restored;
    }
}
