package primejudge.problem;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;

/** Pairs inputs with answers in the folder layouts that judges and other testers use. */
public final class CaseFinder {
    private static final Set<String> INPUT_FOLDERS = Set.of("in", "input", "inputs");
    private static final List<String> ANSWER_FOLDERS = List.of("out", "output", "outputs", "ans", "answers");

    /** A holder class, so that the common layouts never pay for compiling a regular expression. */
    private static final class NumberedFiles {
        static final Pattern INPUT = Pattern.compile("(?i)(in|input)([-_]?\\d*\\.txt)");
    }

    /** The name of an input's case, and the relative paths that its answer may have, most likely first. */
    private record Naming(String name, List<String> answers) {}

    private CaseFinder() {}

    /** Returns every input below the folder, with its answer if it has one. Other files are ignored. */
    public static List<TestCase.Stored> find(Path folder) {
        return find(folder, Folders.files(folder.toAbsolutePath()));
    }

    /** Like {@link #find(Path)}, but enters only the usual folders of samples, since this one may be a whole home folder. */
    static List<TestCase.Stored> findNear(Path folder) {
        List<Path> files = new ArrayList<>();
        for (Path entry : Folders.list(folder.toAbsolutePath())) {
            if (!Files.isDirectory(entry)) {
                files.add(entry);
            } else if (lower(PathNames.name(entry)).matches("(test|sample|example|in|input|out|output)s?")) {
                files.addAll(Folders.files(entry));
            }
        }
        return find(folder, files);
    }

    private static List<TestCase.Stored> find(Path folder, List<Path> candidates) {
        Map<String, Path> files = new LinkedHashMap<>();
        Map<String, Path> byLowerCase = new HashMap<>();
        Path base = folder.toAbsolutePath();
        int prefix = base.resolve("x").toString().length() - 1;
        for (Path file : candidates) {
            String relative = PathNames.slashed(file).substring(prefix);
            files.put(relative, file);
            byLowerCase.putIfAbsent(lower(relative), file);
        }
        List<TestCase.Stored> cases = new ArrayList<>();
        files.forEach((relative, input) -> {
            Optional<Naming> naming = naming(relative, byLowerCase.containsKey(lower(relative) + ".a"));
            if (naming.isPresent()) {
                Path answer = null;
                for (String candidate : naming.get().answers()) {
                    if (answer == null) {
                        answer = files.getOrDefault(candidate, byLowerCase.get(lower(candidate)));
                    }
                }
                cases.add(new TestCase.Stored(naming.get().name(), input, Optional.ofNullable(answer)));
            }
        });
        return cases;
    }

    /** Returns the file in which a new answer to this input is stored. */
    public static Path answerFileFor(Path input) {
        return answerFilesFor(input).stream()
                .filter(answer -> !answer.toString().endsWith(".ans"))
                .findFirst()
                .orElseThrow();
    }

    /** Returns every path that would be accepted as the answer to this input. */
    public static List<Path> answerFilesFor(Path input) {
        Path parent = input.toAbsolutePath().getParent();
        String relative = PathNames.name(parent) + "/" + PathNames.name(input);
        return naming(relative, true).map(Naming::answers).orElse(List.of()).stream()
                .map(parent::resolveSibling)
                .toList();
    }

    private static Optional<Naming> naming(String relative, boolean hasPolygonAnswer) {
        int slash = relative.lastIndexOf('/');
        String folder = relative.substring(0, slash + 1);
        String file = relative.substring(slash + 1);
        String parentFolder = folder.substring(0, relative.lastIndexOf('/', slash - 1) + 1);
        boolean inInputFolder =
                slash > 0 && INPUT_FOLDERS.contains(lower(relative.substring(parentFolder.length(), slash)));

        Optional<Naming> sibling = siblingNaming(file, hasPolygonAnswer);
        boolean plainText = lower(file).endsWith(".txt") && !lower(file).startsWith("readme");
        if (sibling.isEmpty() && !(inInputFolder && plainText)) {
            return Optional.empty();
        }
        Naming base = sibling.orElse(new Naming(PathNames.stem(Path.of(file)), List.of()));
        List<String> answers = new ArrayList<>();
        if (inInputFolder) {
            for (String answerFolder : ANSWER_FOLDERS) {
                base.answers().forEach(answer -> answers.add(parentFolder + answerFolder + "/" + answer));
                answers.add(parentFolder + answerFolder + "/" + file);
            }
        }
        for (String answer : base.answers()) {
            answers.add(folder + answer);
        }
        return Optional.of(new Naming((inInputFolder ? parentFolder : folder) + base.name(), answers));
    }

    private static Optional<Naming> siblingNaming(String file, boolean hasPolygonAnswer) {
        // .ans takes precedence over .out: where both exist, the .out is some program's output.
        if (lower(file).endsWith(".in")) {
            String stem = file.substring(0, file.length() - ".in".length());
            return Optional.of(new Naming(stem, List.of(stem + ".ans", stem + ".out", stem + ".out.txt")));
        }
        if (lower(file).endsWith(".in.txt")) {
            String stem = file.substring(0, file.length() - ".in.txt".length());
            return Optional.of(new Naming(stem, List.of(stem + ".ans.txt", stem + ".out.txt", stem + ".out")));
        }
        if (file.indexOf('.') < 0 && (hasPolygonAnswer || file.chars().allMatch(Character::isDigit))) {
            return Optional.of(new Naming(file, List.of(file + ".a")));
        }
        if (lower(file).endsWith(".txt")) {
            Matcher numbered = NumberedFiles.INPUT.matcher(file);
            if (numbered.matches()) {
                List<String> words = numbered.group(1).length() == 2
                        ? List.of("ans", "out", "answer", "output")
                        : List.of("output", "answer", "ans", "out");
                return Optional.of(new Naming(
                        PathNames.stem(Path.of(file)),
                        words.stream().map(word -> word + numbered.group(2)).toList()));
            }
        }
        return Optional.empty();
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
