package primejudge.ui.state;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import primejudge.problem.Problem;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.spec.Description;
import primejudge.support.files.FileDependencies;
import primejudge.watch.FilePoller;
import primejudge.watch.WatchedFiles;

/**
 * Keeps one {@link ProblemState} in step with its files. A changed case invalidates its own result, and any other file
 * invalidates all results.
 */
final class WatchedProblem {
    final ProblemState state;

    private final Path folder;
    private final Path testFolder;
    private final Path submitFolder;
    private final Supplier<Workspace> workspace;
    private final FilePoller poller;
    private final WatchedFiles codeFiles;
    private final FileDependencies dependenciesIfUnreadable;

    WatchedProblem(ProblemState state, Workspace initialWorkspace, Supplier<Workspace> workspace, FilePoller poller) {
        this.state = state;
        this.workspace = workspace;
        this.poller = poller;
        codeFiles = new WatchedFiles(poller);
        dependenciesIfUnreadable = initialWorkspace.dependenciesOfUnreadable(state.id());
        folder = initialWorkspace.problemFolder(state.id());
        testFolder = initialWorkspace.testFolder(state.id());
        submitFolder = initialWorkspace.submitFolder(state.id());
    }

    /** Activates the problem, and moves it to the front of the judge queue. */
    synchronized void open() {
        if (!state.isActive()) {
            state.pause();
            state.activate();
            reload();
            state.resume();
        }
        state.prioritize();
    }

    synchronized void reload() {
        state.pause();
        state.invalidateAll();
        read();
        state.resume();
    }

    /** Reloads the cases if any of the files is in the test folder, and returns whether one was. */
    boolean reloadCases(Set<Path> files) {
        if (files.stream().noneMatch(file -> file.startsWith(testFolder))) {
            return false;
        }
        synchronized (this) {
            state.pause();
            state.invalidate(testCase -> testCase instanceof TestCase.Stored stored
                    && Stream.concat(Stream.of(stored.input(), stored.noAnswerMarker()), stored.answer().stream())
                            .anyMatch(files::contains));
            read();
            state.resume();
        }
        return true;
    }

    /**
     * Whether any of the files affects all cases. Test and submit folders count only for files that are named
     * explicitly, since they may lie inside a library's folder.
     */
    boolean isCodeAmong(Set<Path> files) {
        boolean isUnreadable = !state.snapshot().loaded().error().isEmpty();
        return files.stream()
                .anyMatch(file -> (isUnreadable && dependenciesIfUnreadable.includes(file))
                        || ((file.startsWith(testFolder) || file.startsWith(submitFolder))
                                ? codeFiles.listsExplicitly(file)
                                : codeFiles.includes(file)));
    }

    boolean isDescriptionAmong(Set<Path> files) {
        return files.contains(folder.resolve(Description.FILE_NAME));
    }

    boolean isSolutionAmong(Set<Path> files) {
        return solution().filter(files::contains).isPresent();
    }

    long savedMillis() {
        return solution().map(file -> file.toFile().lastModified()).orElse(0L);
    }

    Set<Path> roots() {
        return Stream.concat(codeFiles.roots().stream(), Stream.of(testFolder)).collect(Collectors.toSet());
    }

    Set<Path> solutionRoots() {
        return Stream.concat(Stream.of(folder), solution().stream()).collect(Collectors.toSet());
    }

    void watch(FileDependencies read, long sinceMillis) {
        codeFiles.add(read, sinceMillis);
    }

    private Optional<Path> solution() {
        return state.snapshot().loaded().problem().flatMap(Problem::solution);
    }

    /** Reloads the problem. Each file is watched before it is read, so that no change falls between the two. */
    private void read() {
        codeFiles.add(Problem.dependenciesIn(folder));
        if (state.isActive()) {
            poller.watch(testFolder, Long.MAX_VALUE);
        }
        LoadedProblem loaded = LoadedProblem.read(workspace, state.id(), state.isActive());
        loaded.problem().map(Problem::dependencies).ifPresent(codeFiles::add);
        state.load(loaded);
    }
}
