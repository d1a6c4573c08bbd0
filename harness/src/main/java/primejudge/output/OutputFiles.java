package primejudge.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.problem.CaseFinder;
import primejudge.problem.Problem;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.files.FileChange;
import primejudge.support.files.FileDependencies;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Messages;

/**
 * Writes a command's output files. The command's own inputs are never overwritten, and any other file that Primejudge
 * did not write is backed up first.
 */
public final class OutputFiles {
    private final Messages messages;
    private final Map<Path, String> inputs = new LinkedHashMap<>();
    private final FileDependencies readByBuild = new FileDependencies();
    private final List<Problem> problems = new ArrayList<>();

    public OutputFiles(Workspace workspace, Messages messages) {
        this.messages = messages;
        readByBuild.addJavaSourcesIn(workspace.libraries());
    }

    public OutputFiles protectSource(Path source) {
        inputs.put(source, "the source");
        return this;
    }

    public OutputFiles protect(Problem problem) {
        problems.add(problem);
        problem.namedFiles().forEach(file -> inputs.putIfAbsent(file, "a file of the problem"));
        readByBuild.addJavaSourcesIn(problem.rules().libraries());
        return this;
    }

    /** Protects the libraries and headers of a build. An earlier bundle or report among them can still be replaced. */
    public OutputFiles protectRead(FileDependencies read) {
        readByBuild.addAll(read);
        return this;
    }

    /** Throws a UserError if the file must not be written. */
    public void check(Path file) {
        protectedRole(file).ifPresent(role -> {
            throw new UserError(file, "is " + role + ", and would be overwritten; name another file");
        });
    }

    public void write(Path file, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        check(file);
        if (!FileChange.hasContent(file, bytes)) {
            write(file, out -> out.write(text));
        } else if (isUserFile(file)) {
            // Do not record the user's own file as generated just because it holds the same text.
            return;
        }
        WrittenFiles.remember(file, bytes);
    }

    public void write(Path file, SafeFiles.Content content) {
        check(file);
        if (isUserFile(file)) {
            FileChange.keepingBakFiles()
                    .replace(file, content)
                    .backup()
                    .ifPresent(backup -> messages.note(FileChange.describeBackup(file, backup)));
        } else {
            SafeFiles.replace(file, content);
        }
    }

    private Optional<String> protectedRole(Path file) {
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
                // Protect answer names that do not exist yet too: a new NAME.ans would hide NAME.out.
                if (Stream.concat(Stream.of(stored.input()), CaseFinder.answerFilesFor(stored.input()).stream())
                                .anyMatch(part -> isSame(part, real))
                        || stored.answer()
                                .filter(answer -> isSame(answer, real))
                                .isPresent()) {
                    return Optional.of("part of the case " + stored.name());
                }
            }
        }
        return isUserFile(real)
                        && (readByBuild.includes(real)
                                || readByBuild.includes(file.toAbsolutePath().normalize())
                                || readByBuild.userPaths().stream().anyMatch(read -> isSame(read, real)))
                ? Optional.of("read by the build")
                : Optional.empty();
    }

    private static boolean isUserFile(Path file) {
        // /dev/stdout may lead to a regular file, which the shell has opened on purpose.
        return Files.isRegularFile(file)
                && file.toFile().length() > 0
                && !file.toAbsolutePath().toString().matches("/dev/(std\\w+|fd/\\d+)")
                && !WrittenFiles.isGenerated(file);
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
