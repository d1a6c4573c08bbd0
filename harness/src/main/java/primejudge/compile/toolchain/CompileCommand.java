package primejudge.compile.toolchain;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import primejudge.cache.Scratch;
import primejudge.problem.Sources;
import primejudge.process.LaunchRequest;
import primejudge.process.ResourceLimits;
import primejudge.support.system.Host;

/**
 * A compiler's command line and environment. It runs in a scratch folder on copies of the sources, so the user's
 * relative paths are made absolute.
 */
public record CompileCommand(List<String> words, Map<String, String> environment) {
    public static final String EXECUTABLE = Host.WINDOWS ? "program.exe" : "program";
    public static final String DEPENDENCY_FILE = "dependencies.d";

    /** Flags whose path is read. Paths that are written stay relative, and so inside the scratch folder. */
    private static final List<String> INPUT_PATH_FLAGS = List.of(
            "--include-directory=",
            "-include",
            "-imacros",
            "-isystem",
            "-iquote",
            "-idirafter",
            "-Fu",
            "-Fi",
            "-I",
            "-L");

    private static final List<String> INCLUDE_FLAGS = List.of("-I", "-isystem", "-idirafter");

    private static final List<String> SEARCH_PATHS =
            List.of("CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH");
    private static final Pattern C_COMPILER = Pattern.compile(
            "(?:.*-)?(?:gcc|g\\+\\+|cc|c\\+\\+|clang|clang\\+\\+)(?:-[\\w.]+)?(?:\\.exe|\\.cmd|\\.bat)?");

    public static CompileCommand of(Toolchain toolchain, Sources sources) {
        String sourceFolder = sources.main().getParent().toString();
        Map<String, String> values = Map.of(
                "source",
                sources.copyName(sources.main()),
                "sourceFolder",
                sourceFolder,
                "folder",
                ".",
                "program",
                EXECUTABLE,
                "java",
                Host.java().toString(),
                "dependencies",
                DEPENDENCY_FILE);
        List<String> copies = sources.files().stream().map(sources::copyName).toList();
        Map<String, String> environment = new TreeMap<>();
        for (String name : SEARCH_PATHS) {
            Host.variable(name)
                    .ifPresent(list -> environment.put(
                            name,
                            Stream.of(list.split(File.pathSeparator, -1))
                                    .map(folder -> new File(folder).getAbsolutePath())
                                    .collect(Collectors.joining(File.pathSeparator))));
        }
        return new CompileCommand(
                CommandTemplate.splice(CommandTemplate.fill(toolchain.compileTemplate(), values), "{sources}", copies),
                environment);
    }

    /**
     * Makes the template's paths absolute. For a C compiler, also adds the source's and the libraries' folders to the
     * include path, and the flags that list the headers it reads.
     */
    static List<String> completeTemplate(List<String> given, List<Path> bases, List<Path> libraries) {
        List<String> template = withAbsolutePaths(given, bases);
        if (!template.isEmpty() && isCCompiler(template)) {
            libraries.forEach(library -> template.addAll(flagWithPath("-I", library.toString(), false)));
            template.addAll(List.of("-iquote", "{sourceFolder}", "-idirafter", "{sourceFolder}"));
            if (Host.WINDOWS) {
                // Otherwise testlib's validators demand Windows line ends, which no judged input has.
                template.add("-DFOR_LINUX");
            }
            if (!template.contains("{dependencies}")) {
                template.addAll(List.of("-MD", "-MF", "{dependencies}"));
            }
        }
        return List.copyOf(template);
    }

    /** Whether flags can be appended to the command. False for a shell: they would not reach the compiler. */
    static boolean acceptsAppendedFlags(List<String> template) {
        return !template.isEmpty()
                && !new File(template.get(0)).getName().matches("(ba|da|z)?sh(\\.exe)?|cmd(\\.exe)?");
    }

    /** Returns the folders of -I and similar flags, in the order in which the compiler searches them. */
    public List<Path> includeFolders() {
        List<Path> folders = new ArrayList<>();
        for (String flag : INCLUDE_FLAGS) {
            for (int i = 1; i < words.size(); i++) {
                if (words.get(i).startsWith(flag) && (!words.get(i).equals(flag) || i + 1 < words.size())) {
                    folders.add(Path.of(
                            words.get(i).equals(flag)
                                    ? words.get(i + 1)
                                    : words.get(i).substring(flag.length())));
                }
            }
            if (flag.equals("-I")) {
                environment
                        .values()
                        .forEach(list -> Stream.of(list.split(File.pathSeparator, -1))
                                .map(Path::of)
                                .forEach(folders::add));
            }
        }
        return folders;
    }

    /** Returns the command without the user's include and library paths, as on a judge. */
    public CompileCommand isolated() {
        List<String> kept = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            Optional<String> flag =
                    INPUT_PATH_FLAGS.stream().filter(words.get(i)::startsWith).findFirst();
            if (flag.isEmpty()) {
                kept.add(words.get(i));
            } else if (words.get(i).equals(flag.get())) {
                i++;
            }
        }
        Map<String, String> emptied = new TreeMap<>(environment);
        emptied.replaceAll((name, list) -> "");
        return new CompileCommand(kept, emptied);
    }

    /** Returns a request to run it in the scratch folder, with its standard output in {@code log}. */
    public LaunchRequest launchRequest(Scratch scratch, Path log, ResourceLimits limits) {
        Map<String, String> all = new TreeMap<>(environment);
        all.putAll(dllSearchPath(words));
        if (Host.WINDOWS && !Host.isAsciiSafe(System.getProperty("java.io.tmpdir"))) {
            List.of("TMP", "TEMP")
                    .forEach(name -> all.put(name, scratch.folder().getParent().toString()));
        }
        return new LaunchRequest(
                words, all, scratch.folder(), Optional.of(scratch.emptyFile()), Optional.of(log), limits);
    }

    /**
     * Returns a PATH with the compiler's folder first, on Windows only. DLLs are searched on PATH, where Git or another
     * MinGW may have put older ones.
     */
    public static Map<String, String> dllSearchPath(List<String> command) {
        return Host.WINDOWS && !command.isEmpty() && isCCompiler(command)
                ? Map.of(
                        "PATH",
                        new File(command.get(0)).getParent()
                                + File.pathSeparator
                                + Host.variable("PATH").orElse(""))
                : Map.of();
    }

    /** Whether it takes GCC's flags. */
    public boolean isCCompiler() {
        return isCCompiler(words);
    }

    /** Returns the command with {@code flag} replaced by {@code other}, or removed if that is empty. */
    public CompileCommand withFlagReplaced(String flag, String other) {
        return new CompileCommand(
                CommandTemplate.splice(words, flag, other.isEmpty() ? List.of() : List.of(other)), environment);
    }

    public CompileCommand withFlags(String... flags) {
        return new CompileCommand(
                Stream.concat(words.stream(), Stream.of(flags)).toList(), environment);
    }

    private static boolean isCCompiler(List<String> words) {
        String tool = new File(words.get(0)).getName();
        return C_COMPILER
                .matcher(tool.equals("ccache") && words.size() > 1 ? new File(words.get(1)).getName() : tool)
                .matches();
    }

    private static List<String> withAbsolutePaths(List<String> template, List<Path> bases) {
        List<String> words = new ArrayList<>();
        for (int i = 0; i < template.size(); i++) {
            String word = template.get(i);
            String flag = INPUT_PATH_FLAGS.stream()
                    .filter(word::startsWith)
                    .findFirst()
                    .orElse("");
            if (!flag.isEmpty()) {
                boolean separateWord = word.equals(flag) && i + 1 < template.size();
                String path = separateWord ? template.get(++i) : word.substring(flag.length());
                for (String found : resolveAgainst(path, bases)) {
                    words.addAll(flagWithPath(flag, found, separateWord));
                }
            } else if (i > 0 && !template.get(i - 1).matches("-o|-d|-MF|--out.*") && word.matches("[^-].*\\.\\w+")) {
                words.add(resolveAgainst(word, bases).get(0));
            } else {
                words.add(word);
            }
        }
        return words;
    }

    /**
     * Joins a flag and its path. On Windows -I keeps them separate, so that a wrapper that translates paths finds it.
     */
    private static List<String> flagWithPath(String flag, String path, boolean separateWord) {
        return separateWord || (Host.WINDOWS && flag.equals("-I")) ? List.of(flag, path) : List.of(flag + path);
    }

    /**
     * Resolves a relative path against the bases: every matching folder, or the first matching file, or else itself.
     */
    private static List<String> resolveAgainst(String path, List<Path> bases) {
        List<String> found = new ArrayList<>();
        for (Path base : path.contains("{") || new File(path).isAbsolute() ? List.<Path>of() : bases) {
            File file = new File(base.toFile(), path);
            if (file.isDirectory() || (file.exists() && found.isEmpty())) {
                found.add(file.getPath());
            }
        }
        return found.isEmpty() ? List.of(path) : found;
    }
}
