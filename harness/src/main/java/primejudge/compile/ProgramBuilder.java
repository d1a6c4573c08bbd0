package primejudge.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import primejudge.bundle.Bundle;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceText;
import primejudge.cache.Cache;
import primejudge.compile.toolchain.ToolFinder;
import primejudge.compile.toolchain.Toolchain;
import primejudge.problem.Language;
import primejudge.problem.Rules;
import primejudge.problem.Sources;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.encoding.Decoder;
import primejudge.support.files.FileDependencies;
import primejudge.support.path.PathNames;

/** Builds programs from sources, reusing a cached build if none of its inputs has changed. Thread-safe. */
public final class ProgramBuilder {
    private final Workspace workspace;
    private final BuildCache buildCache;
    private final Decoder decoder;
    private final ToolFinder finder;
    private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());

    public ProgramBuilder(Workspace workspace) {
        this(workspace, Cache.of(workspace));
    }

    public ProgramBuilder(Workspace workspace, Cache cache) {
        this(
                workspace,
                new BuildCache(cache, new FileDependencies()),
                Decoder.of(workspace.rules().get(Rules.ENCODING)),
                new ToolFinder(workspace, cache));
    }

    private ProgramBuilder(Workspace workspace, BuildCache buildCache, Decoder decoder, ToolFinder finder) {
        this.workspace = workspace;
        this.buildCache = buildCache;
        this.decoder = decoder;
        this.finder = finder;
    }

    /** Returns a builder with the same cache and dependencies, but another decoder and its own list of notes. */
    public ProgramBuilder withDecoder(Decoder other) {
        return new ProgramBuilder(workspace, buildCache, other, finder);
    }

    public Workspace workspace() {
        return workspace;
    }

    public Cache cache() {
        return buildCache.cache();
    }

    /** Returns the files that the builds so far have read or looked for, including failed builds. */
    public FileDependencies dependencies() {
        return buildCache.dependencies();
    }

    /** Returns the assumptions of the builds so far, and their differences from the judge. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Builds the source with the judge, libraries and debug setting of those rules. */
    public Program build(Path source, Rules rules) throws CompileException {
        if (rules.role() != Rules.Role.SOLUTION && ScriptBuild.applies(source)) {
            Path program = source.toAbsolutePath();
            return ScriptBuild.build(program, toolchain(ScriptBuild.SCRIPT, rules, program.getParent()), buildCache);
        }
        if (rules.role() == Rules.Role.REFERENCE && rules.has(Rules.LINKED)) {
            try {
                return compile(source, rules);
            } catch (CompileException hasItsOwnMain) {
                return compile(source, rules.without(List.of(Rules.LINKED)));
            }
        }
        return compile(source, rules);
    }

    /**
     * Builds one of the problem's own programs. A compile error becomes a UserError, since it is not the solution's
     * fault.
     *
     * @param role what error messages call the program, such as "checker"
     */
    public Program buildTool(Path source, String role, Rules rules) {
        try {
            return build(source, rules);
        } catch (CompileException failure) {
            boolean lacksTestlib = failure.getMessage().matches("(?s).*testlib\\.h(: No such file|' file not found).*");
            throw new UserError("the " + role + " " + PathNames.display(source)
                    + (lacksTestlib
                            ? " needs testlib.h; " + Workspace.TESTLIB_HINT
                            : " does not compile:\n" + failure.getMessage()));
        }
    }

    /** Makes the single file to submit, within the source limit. For Java, {@code mainClass} names its public class. */
    public Submission submission(Path source, Rules rules, String mainClass) throws CompileException {
        Sources sources = sources(source, rules);
        if (sources.language().jvm()) {
            JavaBuild java = new JavaBuild(sources, rules, decoder);
            dependencies().addAll(java.inputs());
            Bundle bundle = java.bundle(mainClass);
            return new Submission(mainClass + ".java", bundle.text(), bundle.notes(), List.of());
        }
        Submission submission;
        if (sources.language().syntax().includes().isPresent()) {
            submission = new CppSubmission(sources, rules, decoder, this).make();
        } else {
            SourceText read = SourceText.read(sources.main(), sources.language(), decoder);
            submission =
                    Submission.of(sources, read.text(), read.note().stream().toList(), List.of(), rules);
        }
        if (sources.files().size() > 1) {
            requireSelfContained(submission, sources, rules);
        }
        return submission;
    }

    /** Compiles Java from the user's own files, without bundling, for a debugger. Returns the main class. */
    public String compileUnbundled(Path source, Rules rules, Path folder) throws CompileException {
        return new JavaBuild(sources(source, rules), rules, decoder).compileUnbundled(folder);
    }

    /** Returns the compile and run commands for a source in that folder. */
    public Toolchain toolchain(Language language, Rules rules, Path sourceFolder) {
        return new Toolchain(language, rules, finder, sourceFolder);
    }

    private Sources sources(Path source, Rules rules) {
        dependencies().add(source);
        return Sources.of(source, workspace.catalog(), rules);
    }

    private Program compile(Path source, Rules given) throws CompileException {
        Sources sources = sources(source, given);
        SourceRestrictions.check(sources, given);
        Rules rules = given;
        if (given.has(Rules.LINKED)) {
            sources = sources.linkedWith(given.get(Rules.LINKED).orElseThrow());
            List<Path> libraries = new ArrayList<>(given.libraries());
            sources.linked().forEach(linked -> libraries.add(linked.getParent()));
            libraries.addAll(workspace.toolRules().libraries());
            rules = given.with(Rules.LIBRARIES, libraries);
        }
        Toolchain toolchain =
                toolchain(sources.language(), rules, sources.main().getParent());
        Program program = sources.language().jvm()
                ? new JavaBuild(sources, rules, decoder).build(toolchain, buildCache)
                : new CommandBuild(sources, toolchain, decoder, buildCache, workspace.precompiles()).build();
        notes.addAll(program.notes());
        return program;
    }

    /**
     * Throws unless the submission builds by itself: of a folder, only the main file and its includes are submitted.
     */
    private void requireSelfContained(Submission submission, Sources sources, Rules rules) throws CompileException {
        try {
            new ProgramBuilder(workspace, cache()).build(submission.writeIsolated(cache()), rules.withoutLibraries());
        } catch (CompileException e) {
            throw new CompileException(PathNames.display(sources.main())
                    + ": error: a judge takes one file, and this one does not build without the"
                    + " others in its folder. Include them from it, or paste in what it needs.");
        }
    }
}
