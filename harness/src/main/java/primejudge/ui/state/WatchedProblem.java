package primejudge.ui.state;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import primejudge.problem.Problem;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.support.path.PathNames;
import primejudge.watch.FilePoller;

/** Ties one problem's standing to its files. A changed case spoils its own result, and any other file all results. */
final class WatchedProblem {
    final ProblemState state;

    private final Path folder;
    private final Path testFolder;
    private final Path submitFolder;
    private final Supplier<Workspace> workspace;
    private final FilePoller poller;
    private final Set<Path> code = ConcurrentHashMap.newKeySet();

    WatchedProblem(ProblemState state, Workspace layout, Supplier<Workspace> workspace, FilePoller poller) {
        this.state = state;
        this.workspace = workspace;
        this.poller = poller;
        folder = layout.problemFolder(state.id());
        testFolder = layout.testFolder(state.id());
        submitFolder = layout.submitFolder(state.id());
    }

    /** Has it judged, before the others. */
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

    /** Whether any of the files lies among its cases. */
    boolean reloadCases(Set<Path> files) {
        if (files.stream().noneMatch(file -> file.startsWith(testFolder))) {
            return false;
        }
        synchronized (this) {
            state.pause();
            state.invalidate(testCase -> testCase instanceof TestCase.Stored stored
                    && Stream.concat(Stream.of(stored.input(), stored.noAnswerMark()), stored.answer().stream())
                            .anyMatch(files::contains));
            read();
            state.resume();
        }
        return true;
    }

    boolean isCodeAmong(Set<Path> files) {
        return files.stream()
                .anyMatch(file -> code.contains(file)
                        || (!file.startsWith(testFolder)
                                && !file.startsWith(submitFolder)
                                && code.stream().anyMatch(file::startsWith)));
    }

    boolean isSolutionAmong(Set<Path> files) {
        return solution().filter(files::contains).isPresent();
    }

    long savedMillis() {
        return solution().map(file -> file.toFile().lastModified()).orElse(0L);
    }

    Set<Path> roots() {
        return Stream.concat(code.stream().filter(this::needsOwnRoot), Stream.of(testFolder))
                .collect(Collectors.toSet());
    }

    Set<Path> solutionRoots() {
        return Stream.concat(Stream.of(folder), solution().stream()).collect(Collectors.toSet());
    }

    void follow(Collection<Path> paths, long sinceMillis) {
        for (Path path : paths) {
            if (code.add(path) && needsOwnRoot(path)) {
                poller.watch(path, sinceMillis);
            }
        }
    }

    /** One save must be one change, so no file is watched twice; but a folder's watch passes over hidden files. */
    private boolean needsOwnRoot(Path path) {
        for (Path inner = path;
                inner.getParent() != null && !PathNames.name(inner).startsWith(".");
                inner = inner.getParent()) {
            if (code.contains(inner.getParent())) {
                return false;
            }
        }
        return true;
    }

    private Optional<Path> solution() {
        return state.snapshot().loaded().problem().flatMap(Problem::solution);
    }

    /** Each file is watched before it is read, so that no change falls between the two. */
    private void read() {
        follow(List.of(folder), Long.MAX_VALUE);
        if (state.isActive()) {
            poller.watch(testFolder, Long.MAX_VALUE);
        }
        LoadedProblem loaded = LoadedProblem.read(workspace, state.id(), state.isActive());
        loaded.problem().ifPresent(problem -> follow(problem.rules().libraries(), Long.MAX_VALUE));
        follow(loaded.code(), Long.MAX_VALUE);
        state.load(loaded);
    }
}
