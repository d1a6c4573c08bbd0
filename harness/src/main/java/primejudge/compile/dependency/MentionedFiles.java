package primejudge.compile.dependency;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import primejudge.compile.toolchain.CompileCommand;
import primejudge.compile.toolchain.ToolFinder;
import primejudge.problem.Language;
import primejudge.problem.Sources;
import primejudge.support.encoding.TextFiles;
import primejudge.support.path.PathNames;
import primejudge.support.path.SystemHeaders;
import primejudge.support.text.Quantities;

/**
 * Finds the files that a compiler may read, without asking the compiler. In any language, a file is read only if the
 * command or another file that is read names it, so this follows such names through the folders on the search path.
 */
public final class MentionedFiles {
    private static final long MAX_SCANNED_BYTES = 4 * Quantities.MB;
    private static final Pattern ABSOLUTE_PATH = Pattern.compile("(?:[A-Za-z]:\\\\|/)[^\\s\"'=,;:]+");
    private static final Set<String> LINKABLE_EXTENSIONS = Set.of("h", "hpp", "a", "o", "so", "lib", "jar", "rlib");

    private final Language language;
    private final Pattern mentionPattern;

    /** A script may run any compiler, so the extension of a file that it mentions says nothing. */
    private final boolean takesAnyFile;

    private final Set<File> folders = new LinkedHashSet<>();
    private final Set<String> paths = new HashSet<>();
    private final Set<String> words = new HashSet<>();
    private final Set<Path> found = new TreeSet<>();

    public MentionedFiles(Sources sources, CompileCommand command) {
        this(sources, false);
        command.environment()
                .values()
                .forEach(list -> Stream.of(list.split(File.pathSeparator, -1)).forEach(this::addPath));
        for (String word : command.words().subList(1, command.words().size())) {
            Matcher path = ABSOLUTE_PATH.matcher(word);
            while (path.find()) {
                addPath(path.group());
                addPath(word.substring(path.start()));
            }
        }
        Path tool = Path.of(command.words().get(0));
        if (ToolFinder.isScript(tool)) {
            addPathsIn(tool);
        }
        searchUntilStable(sources);
    }

    private MentionedFiles(Sources sources, boolean takesAnyFile) {
        this.takesAnyFile = takesAnyFile;
        language = sources.language();
        mentionPattern = Pattern.compile(language.syntax().includes().orElse("(?U)([\\w./+-]+)"));
        sources.files().forEach(file -> add(file.toFile()));
    }

    /** Returns the files that a build script may read, with those folders on the include path. */
    public static List<Path> byScript(Sources sources, List<Path> includeFolders) {
        MentionedFiles mentions = new MentionedFiles(sources, true);
        includeFolders.forEach(folder -> mentions.addPath(folder.toString()));
        sources.files().stream()
                .filter(file -> PathNames.name(file).matches("build|(?i)makefile"))
                .forEach(mentions::addPathsIn);
        mentions.searchUntilStable(sources);
        return mentions.files();
    }

    private void addPathsIn(Path script) {
        ABSOLUTE_PATH.matcher(textOf(script.toFile())).results().forEach(path -> addPath(path.group()));
    }

    /** Searches the folders repeatedly, until no further file or folder turns up. */
    private void searchUntilStable(Sources sources) {
        for (int before = -1; before != found.size() + folders.size(); ) {
            before = found.size() + folders.size();
            List.copyOf(folders).forEach(this::search);
        }
        sources.files().forEach(found::remove);
    }

    public List<Path> files() {
        return List.copyOf(found);
    }

    /** Returns the paths that the included names would have in that folder, whether or not they exist. */
    public List<Path> expectedIn(Path folder) {
        return language.syntax().includes().isEmpty()
                ? List.of()
                : paths.stream()
                        .filter(path -> path.matches("[\\w./ +-]+"))
                        .map(path -> folder.resolve(path).normalize())
                        .filter(path -> !Files.isDirectory(path))
                        .sorted()
                        .toList();
    }

    /**
     * Adds a folder or a file that a command names. Only code counts, since other files are as likely to be outputs.
     */
    private void addPath(String path) {
        File file = new File(path);
        if (file.isDirectory() && file.getParent() != null) {
            folders.add(file);
        } else if (file.isFile()
                && (isSource(file) || LINKABLE_EXTENSIONS.contains(PathNames.extension(file.toPath())))) {
            add(file);
        }
    }

    private void search(File folder) {
        for (String path : List.copyOf(paths)) {
            File file = new File(path).isAbsolute() ? new File(path) : new File(folder, path);
            if (file.isFile()) {
                add(file);
            }
        }
        File[] entries = words.isEmpty() ? null : folder.listFiles();
        for (File entry : entries == null ? new File[0] : entries) {
            if (words.contains(PathNames.stem(entry.toPath()).toLowerCase(Locale.ROOT))) {
                addModule(entry);
            }
        }
    }

    /** Adds a module, which is a source file or a folder of them. */
    private void addModule(File module) {
        File[] members = module.listFiles();
        for (File file : members == null ? new File[] {module} : members) {
            if (file.isFile() && (isSource(file) || (members == null && takesAnyFile))) {
                add(file);
            }
        }
        if (members != null && !Files.isSymbolicLink(module.toPath())) {
            folders.add(module);
        }
    }

    private void add(File file) {
        Path path = file.toPath().normalize();
        if (!found.add(path) || SystemHeaders.contains(path.toString())) {
            return;
        }
        folders.add(path.getParent().toFile());
        boolean exact = language.syntax().includes().isPresent();
        for (Matcher named = mentionPattern.matcher(textOf(file)); named.find(); ) {
            String name = named.group(Math.min(1, named.groupCount()));
            if (name != null && (exact || name.indexOf('.') > 0)) {
                paths.add(name);
            }
            if (name != null && !exact) {
                words.addAll(List.of(name.toLowerCase(Locale.ROOT).split("[./+-]")));
            }
        }
    }

    private boolean isSource(File file) {
        return language.extensions().contains(PathNames.extension(file.toPath()));
    }

    private static String textOf(File file) {
        return file.length() > MAX_SCANNED_BYTES || !file.canRead()
                ? ""
                : new String(TextFiles.readBytes(file.toPath()), StandardCharsets.UTF_8);
    }
}
