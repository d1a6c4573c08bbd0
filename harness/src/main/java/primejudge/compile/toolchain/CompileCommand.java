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
 * The call of a compiler. It runs in a scratch folder on copies of the sources, so the paths that would be relative
 * outside are made absolute.
 */
public record CompileCommand(List<String> words, Map<String, String> environment) {
    public static final String EXECUTABLE = Host.WINDOWS ? "program.exe" : "program";
    public static final String DEPENDENCY_FILE = "dependencies.d";

    /** Flags that name something to read. What a flag writes must stay in the scratch folder. */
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

    /** The template with its paths anchored. A C compiler is also told where the source and the libraries lie, and to list what it reads. */
    static List<String> completeTemplate(List<String> given, List<Path> bases, List<Path> libraries) {
        List<String> template = withAbsolutePaths(given, bases);
        if (!template.isEmpty() && isCCompiler(template)) {
            libraries.forEach(library -> template.addAll(flagWithPath("-I", library.toString(), false)));
            template.addAll(List.of("-iquote", "{sourceFolder}", "-idirafter", "{sourceFolder}"));
            if (Host.WINDOWS) {
                // Otherwise testlib's validators demand the line ends of Windows, which no judged input has.
                template.add("-DFOR_LINUX");
            }
            if (!template.contains("{dependencies}")) {
                template.addAll(List.of("-MD", "-MF", "{dependencies}"));
            }
        }
        return List.copyOf(template);
    }

    /** Not so a shell, which would keep them for itself. */
    static boolean acceptsAppendedFlags(List<String> template) {
        return !template.isEmpty()
                && !new File(template.get(0)).getName().matches("(ba|da|z)?sh(\\.exe)?|cmd(\\.exe)?");
    }

    /** The folders that -I and its like name, in the order in which the compiler searches them. */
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

    /** With none of the user's folders and headers in reach, as on a judge. */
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

    /** In the scratch folder, with what it prints in that file. */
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

    /** Windows looks for DLLs on PATH, where Git or another MinGW may have put older ones before the compiler's own. */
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

    /** With another flag in place of this one; an empty one is left out. */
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

    /** On Windows a path is a word of its own, so that a wrapper that translates paths for its compiler finds it. */
    private static List<String> flagWithPath(String flag, String path, boolean separateWord) {
        return separateWord || (Host.WINDOWS && flag.equals("-I")) ? List.of(flag, path) : List.of(flag + path);
    }

    /** The places that a relative path could mean: every such folder, or the first such file. Else the path itself. */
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
