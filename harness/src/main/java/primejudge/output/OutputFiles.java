package primejudge.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import primejudge.problem.CaseFinder;
import primejudge.problem.Problem;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Messages;

/**
 * Writes the files that a command makes. What the command works from is never replaced, and any other file that
 * Primejudge did not write is first copied.
 */
public final class OutputFiles {
    private final Messages messages;
    private final Map<Path, String> inputs = new LinkedHashMap<>();
    private final Set<Path> alsoRead = new LinkedHashSet<>();
    private final List<Problem> problems = new ArrayList<>();

    public OutputFiles(Workspace workspace, Messages messages) {
        this.messages = messages;
        alsoRead.addAll(workspace.libraries());
    }

    public OutputFiles protectSource(Path source) {
        inputs.put(source, "the source");
        return this;
    }

    public OutputFiles protect(Problem problem) {
        problems.add(problem);
        problem.programs().forEach(program -> inputs.putIfAbsent(program, "a program of the problem"));
        return this;
    }

    /** Libraries and headers. An earlier bundle or report may lie among them, and can still be replaced. */
    public OutputFiles protectRead(Collection<Path> paths) {
        alsoRead.addAll(paths);
        return this;
    }

    /** Throws a UserError if the file must not be written. */
    public void check(Path file) {
        roleOf(file).ifPresent(role -> {
            throw new UserError(file, "is " + role + ", and would be overwritten; name another file");
        });
    }

    public void write(Path file, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        // Noted first, so that a file with this very text needs no copy.
        WrittenFiles.remember(bytes);
        write(file, out -> out.write(text));
    }

    public void write(Path file, SafeFiles.Content content) {
        check(file);
        if (isTheUsers(file)) {
            messages.note("Kept the old " + PathNames.display(file) + " as " + PathNames.display(keepCopy(file)));
        }
        SafeFiles.replace(file, content);
    }

    private Optional<String> roleOf(Path file) {
        Path real = SafeFiles.real(file);
        if (Files.exists(real)
                && List.of(Workspace.SETTINGS_FILE, Problem.FILE_NAME).contains(PathNames.name(real))) {
            return Optional.of("a settings file");
        }
        for (Map.Entry<Path, String> input : inputs.entrySet()) {
            if (covers(input.getKey(), real)) {
                return Optional.of(input.getValue());
            }
        }
        for (Problem problem : problems) {
            for (TestCase.Stored stored : CaseFinder.find(problem.testFolder())) {
                // An answer that is not there yet counts too: NAME.ans would hide NAME.out.
                if (Stream.concat(Stream.of(stored.input()), CaseFinder.answerFilesFor(stored.input()).stream())
                                .anyMatch(part -> isSame(part, real))
                        || stored.answer()
                                .filter(answer -> isSame(answer, real))
                                .isPresent()) {
                    return Optional.of("part of the case " + stored.name());
                }
            }
        }
        boolean isJava = PathNames.extension(real).equals("java");
        return isTheUsers(real) && alsoRead.stream().anyMatch(read -> isJava ? covers(read, real) : isSame(read, real))
                ? Optional.of("read by the build")
                : Optional.empty();
    }

    private static boolean isTheUsers(Path file) {
        // Standard output may lead to a regular file, which the shell has opened on purpose.
        return Files.isRegularFile(file)
                && file.toFile().length() > 0
                && !file.toAbsolutePath().toString().matches("/dev/(std\\w+|fd/\\d+)")
                && !WrittenFiles.isOurs(file);
    }

    private static Path keepCopy(Path file) {
        for (int number = 1; ; number++) {
            Path copy = file.resolveSibling(PathNames.name(file) + ".bak" + (number == 1 ? "" : number));
            try {
                return Files.copy(file, copy);
            } catch (FileAlreadyExistsException taken) {
                // An earlier copy is the user's too.
            } catch (IOException e) {
                throw new UserError(copy, e);
            }
        }
    }

    private static boolean covers(Path input, Path real) {
        return Files.isDirectory(input)
                ? Files.exists(real) && real.startsWith(SafeFiles.real(input))
                : isSame(input, real);
    }

    private static boolean isSame(Path one, Path real) {
        try {
            return Files.exists(real)
                    ? one.toFile().exists() && Files.isSameFile(one, real)
                    : PathNames.name(one).equalsIgnoreCase(PathNames.name(real))
                            && SafeFiles.real(one).getParent().equals(real.getParent());
        } catch (IOException e) {
            throw UserError.of(e);
        }
    }
}
