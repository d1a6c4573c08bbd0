package primejudge.build;

import java.nio.file.Path;
import java.util.List;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.text.PathNames;

/** Turns a source into a program, from the cache where nothing that went into it has changed. Thread-safe. */
public final class Builder {
    private final Workspace workspace;
    private final Cache cache;

    public Builder(Workspace workspace) {
        this(workspace, Cache.of(workspace));
    }

    public Builder(Workspace workspace, Cache cache) {
        this.workspace = workspace;
        this.cache = cache;
    }

    public Workspace workspace() {
        return workspace;
    }

    public Cache cache() {
        return cache;
    }

    /** Builds a solution as {@code judge} would. */
    public Program build(Path source, JudgeProfile judge) throws BuildFailure {
        Sources sources = Sources.of(source, workspace.catalog());
        List<String> run = Commands.locate(sources.language().run(), sources.language());
        Path folder = sources.language().jvm()
                ? new JavaBuild(sources, workspace.libraries(), judge, cache).folder()
                : new CommandBuild(sources, cache).folder();
        return new Program(sources, judge, folder, run);
    }

    /** Builds a program that belongs to the problem, such as its checker, whose failure is not the solution's. */
    public Program buildTool(Path source, String role) {
        try {
            return build(source, workspace.catalog().defaultJudge());
        } catch (BuildFailure failure) {
            throw new UserError(
                    "the " + role + " " + PathNames.display(source) + " does not compile:\n" + failure.getMessage());
        }
    }
}
