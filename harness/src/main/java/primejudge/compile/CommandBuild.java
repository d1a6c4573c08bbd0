package primejudge.compile;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceText;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.compile.dependency.HeaderList;
import primejudge.compile.dependency.ImportedModules;
import primejudge.compile.dependency.MentionedFiles;
import primejudge.compile.system.NativeStack;
import primejudge.compile.toolchain.CompileCommand;
import primejudge.compile.toolchain.Toolchain;
import primejudge.problem.Sources;
import primejudge.support.encoding.Decoder;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;
import primejudge.support.system.Host;

/**
 * Builds with an outside compiler, from UTF-8 copies of the sources. Which headers matter is known only afterwards, so
 * the recipe's key finds the list of the last build's headers, and their state completes the key of the entry.
 */
final class CommandBuild {
    private static final String HEADER_LIST = "list";

    /** Changes with what an entry holds, so that an older one is never taken for a newer. */
    private static final String LAYOUT = "with warnings";

    private final Sources given;
    private final Toolchain toolchain;
    private final Decoder decoder;
    private final Cache cache;
    private final boolean precompiles;

    CommandBuild(Sources sources, Toolchain toolchain, Decoder decoder, Cache cache, boolean precompiles) {
        this.precompiles = precompiles;
        this.given = sources;
        this.toolchain = toolchain;
        this.decoder = decoder;
        this.cache = cache;
    }

    Program build(Set<Path> filesRead) throws CompileException {
        Sources sources = given.withModules(ImportedModules.of(given, filesRead));
        Map<Path, SourceText> texts = new LinkedHashMap<>();
        for (Path file : sources.copied()) {
            texts.put(file, SourceText.read(file, sources.language(), decoder));
        }
        CompileCommand command = CompileCommand.of(toolchain, sources);
        List<Path> mentioned = List.of();
        if (!command.words().isEmpty() && sources.language().syntax().modules().isEmpty()) {
            MentionedFiles mentions = new MentionedFiles(sources, command);
            mentioned = mentions.files();
            filesRead.addAll(mentioned);
            filesRead.addAll(mentions.expectedIn(sources.main().getParent()));
        }
        String recipe = recipeKey(command, texts, mentioned);
        Path listFile = cache.entry("headers", recipe).resolve(HEADER_LIST);
        Optional<HeaderList> known = cache.use(listFile.getParent()) ? HeaderList.load(listFile) : Optional.empty();
        HeaderList headers = known.orElse(HeaderList.NONE);
        Path entry = entry(recipe, headers.with(mentioned));
        if (known.isEmpty() || !cache.use(entry)) {
            try (Scratch scratch = cache.scratch()) {
                long started = scratch.folder().toFile().lastModified();
                texts.forEach((file, source) -> SafeFiles.create(
                        scratch.folder().resolve(sources.copyName(file)), origin(file, command) + source.text()));
                headers = compile(sources, command, scratch, filesRead);
                // Where a header was saved meanwhile, nobody can tell which text the compiler saw: use the build once.
                entry = entry(
                        headers.with(mentioned).changedSince(started) ? recipe + scratch.folder() : recipe,
                        headers.with(mentioned));
                cache.publish(scratch.folder(), entry);
                headers.save(listFile);
            }
        }
        filesRead.addAll(headers.userFiles());

        List<String> doubts = texts.values().stream()
                .flatMap(source -> source.note().stream())
                .toList();
        return new Program(
                sources,
                toolchain,
                entry,
                BuildInfo.load(entry, texts.get(sources.main()).charset(), doubts, sources.modules()));
    }

    private HeaderList compile(Sources sources, CompileCommand command, Scratch scratch, Set<Path> filesRead)
            throws CompileException {
        if (command.words().isEmpty()) {
            BuildInfo.save(scratch.folder(), toolchain.version(), List.of(), "");
            return HeaderList.NONE;
        }
        CompilerRun compiler = new CompilerRun(sources, toolchain, command, scratch);
        Optional<PrecompiledHeader> header =
                precompiles ? PrecompiledHeader.of(sources, command, cache) : Optional.empty();
        Optional<Path> precompiled = header.flatMap(PrecompiledHeader::find);
        HeaderList headers;
        try {
            compiler.compile(precompiled);
        } finally {
            headers = compiler.dependencies()
                    .without(precompiled.map(folder -> folder.getParent().getParent()));
            filesRead.addAll(headers.userFiles());
        }
        if (precompiled.isEmpty() && compiler.command().equals(command)) {
            header.ifPresent(wanted -> wanted.request(compiler.dependencies()));
        }
        compiler.refuseForbidden(Stream.concat(sources.files().stream(), headers.userFiles().stream())
                .toList());
        BuildInfo.save(scratch.folder(), compiler.version(), compiler.notes(), compiler.warnings());
        return headers;
    }

    /** So that a sanitizer and a debugger show the user's own file, and not its copy. */
    private String origin(Path file, CompileCommand command) {
        return toolchain.rules.isDebug() && !command.words().isEmpty() && command.isCCompiler()
                ? "#line 1 \""
                        + file.toString()
                                .replace("\\", "\\\\")
                                .replace("\"", "\\\"")
                                .replace("\n", "\\n") + "\"\n"
                : "";
    }

    private Path entry(String recipe, HeaderList headers) {
        return cache.entry("build", headers.addStateTo(new Sha256().add(recipe)).hex());
    }

    private String recipeKey(CompileCommand command, Map<Path, SourceText> texts, List<Path> mentioned) {
        Sha256 key = new Sha256()
                .add(LAYOUT)
                .add(Long.toString(NativeStack.of(toolchain).bytes()))
                .add(Host.variable("PATH").orElse(""))
                .add(command.variables().toString())
                .add(toolchain.version()
                        + toolchain.judge.language(given.language().name()).forbidden());
        command.words().forEach(key::add);
        if (!command.words().isEmpty()) {
            key.add(HeaderList.stamp(command.words().get(0)));
        }
        texts.forEach((file, source) -> key.add(file.toString()).add(source.text()));
        mentioned.forEach(file -> key.add(file.toString()));
        return key.hex();
    }
}
