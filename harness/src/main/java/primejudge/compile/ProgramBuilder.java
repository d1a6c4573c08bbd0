package primejudge.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import primejudge.bundle.Bundler;
import primejudge.bundle.javac.Library;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;
import primejudge.cache.Cache;
import primejudge.compile.toolchain.ToolFinder;
import primejudge.compile.toolchain.Toolchain;
import primejudge.problem.Language;
import primejudge.problem.Rules;
import primejudge.problem.Sources;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.encoding.Decoder;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;

/** Turns a source into a program, from the cache where nothing that went into it has changed. Thread-safe. */
public final class ProgramBuilder {
    private final Workspace workspace;
    private final Cache cache;
    private final Decoder decoder;
    private final ToolFinder toolbox;
    private final Set<Path> filesRead;
    private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());

    public ProgramBuilder(Workspace workspace) {
        this(workspace, Cache.of(workspace));
    }

    public ProgramBuilder(Workspace workspace, Cache cache) {
        this(
                workspace,
                cache,
                Decoder.of(workspace.rules().get(Rules.ENCODING)),
                new ToolFinder(workspace, cache),
                ConcurrentHashMap.newKeySet());
    }

    private ProgramBuilder(Workspace workspace, Cache cache, Decoder decoder, ToolFinder finder, Set<Path> filesRead) {
        this.workspace = workspace;
        this.cache = cache;
        this.decoder = decoder;
        this.toolbox = finder;
        this.filesRead = filesRead;
    }

    /** The same builder for one problem, with that problem's decoder and notes of its own. */
    public ProgramBuilder withDecoder(Decoder other) {
        return new ProgramBuilder(workspace, cache, other, toolbox, filesRead);
    }

    public Workspace workspace() {
        return workspace;
    }

    public Cache cache() {
        return cache;
    }

    /** The user's files and folders that the builds so far have read or looked for, failed builds included. */
    public Set<Path> filesRead() {
        return Set.copyOf(filesRead);
    }

    /** What the builds so far had to assume, and where they depart from the judge. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Builds a solution by those rules: for their judge, with their libraries, and for debugging if they say so. */
    public Program build(Path source, Rules rules) throws CompileException {
        filesRead.add(source.toAbsolutePath().normalize());
        Sources sources = Sources.of(source, workspace.catalog(), rules);
        SourceRestrictions.check(sources, rules);
        List<Path> libraries = new ArrayList<>(rules.libraries());
        if (rules.has(Rules.LINKED)) {
            sources = sources.linkedWith(rules.get(Rules.LINKED).orElseThrow());
            sources.linked().forEach(linked -> libraries.add(linked.getParent()));
            libraries.addAll(workspace.toolLibraries());
        }
        Toolchain toolchain = toolchain(
                sources.language(),
                rules.with(Rules.LIBRARIES, libraries),
                sources.main().getParent());
        Program program = sources.language().jvm()
                ? new JavaBuild(sources, toolchain, decoder, cache).build(filesRead)
                : new CommandBuild(sources, toolchain, decoder, cache, workspace.precompiles()).build(filesRead);
        notes.addAll(program.notes());
        return program;
    }

    /** Builds a program that belongs to the problem, such as its checker, whose failure is not the solution's. */
    public Program buildTool(Path source, String role) {
        try {
            Rules rules = Rules.NONE
                    .with(Rules.JUDGE, workspace.catalog().defaultJudge())
                    .with(Rules.LIBRARIES, workspace.toolLibraries());
            return ScriptBuild.applies(source)
                    ? ScriptBuild.build(source.toAbsolutePath(), rules, this)
                    : build(source, rules);
        } catch (CompileException failure) {
            boolean lacksTestlib = failure.getMessage().matches("(?s).*testlib\\.h(: No such file|' file not found).*");
            throw new UserError("the " + role + " " + PathNames.display(source)
                    + (lacksTestlib
                            ? " needs testlib.h; " + Workspace.HOW_TO_NAME_TESTLIB
                            : " does not compile:\n" + failure.getMessage()));
        }
    }

    /** The one file for the judge. A Java one has {@code mainClass} as its public class. */
    public Submission submission(Path source, Rules rules, String mainClass) throws CompileException {
        Sources sources = Sources.of(source, workspace.catalog(), rules);
        if (sources.language().jvm()) {
            return Submission.ofJava(sources, rules, decoder, mainClass);
        }
        return sources.language().syntax().includes().isPresent()
                ? new CppSubmission(sources, rules, decoder, this).make(filesRead)
                : Submission.asItIs(sources, rules, decoder);
    }

    /** Java's classes as the user's own files give them, for a debugger. Returns the class to start. */
    public String compileUnbundled(Path source, Rules rules, Path folder) throws CompileException {
        return Bundler.compileUnbundled(
                SourceFile.of(source, decoder.read(source)),
                Library.of(rules.libraries(), decoder.setting()),
                (name, bytes) -> SafeFiles.create(JavaBuild.classFile(folder, name), bytes));
    }

    /** The commands for a source in that folder. */
    public Toolchain toolchain(Language language, Rules rules, Path sourceFolder) {
        return new Toolchain(language, rules, toolbox, sourceFolder);
    }
}
