package primejudge.compile;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceText;
import primejudge.cache.Scratch;
import primejudge.compile.dependency.HeaderList;
import primejudge.compile.dependency.ImportedModules;
import primejudge.compile.dependency.MentionedFiles;
import primejudge.compile.system.NativeStack;
import primejudge.compile.toolchain.CompileCommand;
import primejudge.compile.toolchain.Toolchain;
import primejudge.problem.Sources;
import primejudge.support.encoding.Decoder;
import primejudge.support.files.FileDependencies;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;
import primejudge.support.system.Host;

/** Builds with an external compiler, from UTF-8 copies of the sources. */
final class CommandBuild {

    /** Part of the cache key. Change it when the contents of an entry change, so that older entries are not reused. */
    private static final String ENTRY_FORMAT = "with warnings";

    private final Sources givenSources;
    private final Toolchain toolchain;
    private final Decoder decoder;
    private final BuildCache buildCache;
    private final boolean precompiles;

    CommandBuild(Sources sources, Toolchain toolchain, Decoder decoder, BuildCache buildCache, boolean precompiles) {
        this.precompiles = precompiles;
        this.givenSources = sources;
        this.toolchain = toolchain;
        this.decoder = decoder;
        this.buildCache = buildCache;
    }

    Program build() throws CompileException {
        FileDependencies inputs = new FileDependencies();
        Sources sources = givenSources.withModules(ImportedModules.of(givenSources, inputs));
        Map<Path, SourceText> texts = new LinkedHashMap<>();
        for (Path file : sources.copiedFiles()) {
            texts.put(file, SourceText.read(file, sources.language(), decoder));
        }
        CompileCommand command = CompileCommand.of(toolchain, sources);
        if (!command.words().isEmpty() && sources.language().syntax().modules().isEmpty()) {
            MentionedFiles mentions = new MentionedFiles(sources, command);
            inputs.addAll(mentions.files())
                    .addAll(mentions.expectedIn(sources.main().getParent()));
        }
        Path entry = buildCache.getOrBuild(recipe(command, texts), inputs, (scratch, discovered) -> {
            texts.forEach((file, source) -> SafeFiles.create(
                    scratch.folder().resolve(sources.copyName(file)), lineDirective(file, command) + source.text()));
            compile(sources, command, scratch, discovered);
        });
        List<String> encodingNotes = texts.values().stream()
                .flatMap(source -> source.note().stream())
                .toList();
        return new Program(
                sources,
                toolchain,
                entry,
                BuildInfo.load(entry, texts.get(sources.main()).charset(), encodingNotes));
    }

    private void compile(Sources sources, CompileCommand command, Scratch scratch, FileDependencies discovered)
            throws CompileException {
        if (command.words().isEmpty()) {
            BuildInfo.save(scratch.folder(), toolchain.version(), List.of(), "");
            return;
        }
        CompilerRun compiler = new CompilerRun(sources, toolchain, command, scratch);
        Optional<PrecompiledHeader> header =
                precompiles ? PrecompiledHeader.of(sources, command, buildCache.cache()) : Optional.empty();
        Optional<Path> precompiled = header.flatMap(PrecompiledHeader::find);
        HeaderList headers;
        try {
            compiler.compile(precompiled);
        } finally {
            headers = compiler.headersRead()
                    .without(precompiled.map(folder -> folder.getParent().getParent()));
            discovered.addAll(headers.paths());
        }
        if (precompiled.isEmpty() && compiler.command().equals(command)) {
            header.ifPresent(wanted -> wanted.request(compiler.headersRead()));
        }
        compiler.rejectForbiddenCode(Stream.concat(sources.files().stream(), headers.userFiles().stream())
                .toList());
        BuildInfo.save(scratch.folder(), compiler.version(), compiler.notes(), compiler.warnings());
    }

    /**
     * Returns a #line directive for a debug build, so that sanitizers and debuggers name the user's file, not its copy.
     */
    private String lineDirective(Path file, CompileCommand command) {
        return toolchain.rules.isDebug() && !command.words().isEmpty() && command.isCCompiler()
                ? "#line 1 \""
                        + file.toString()
                                .replace("\\", "\\\\")
                                .replace("\"", "\\\"")
                                .replace("\n", "\\n") + "\"\n"
                : "";
    }

    private Sha256 recipe(CompileCommand command, Map<Path, SourceText> texts) {
        Sha256 key = new Sha256()
                .add(ENTRY_FORMAT)
                .add(Long.toString(NativeStack.of(toolchain).bytes()))
                .add(Host.variable("PATH").orElse(""))
                .add(command.environment().toString())
                .add(toolchain.version()
                        + toolchain
                                .judge
                                .language(givenSources.language().name())
                                .forbidden());
        command.words().forEach(key::add);
        if (!command.words().isEmpty()) {
            key.add(FileDependencies.stamp(new File(command.words().get(0))));
        }
        texts.forEach((file, source) -> key.add(file.toString()).add(source.text()));
        return key;
    }
}
