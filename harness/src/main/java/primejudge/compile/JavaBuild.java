package primejudge.compile;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import primejudge.bundle.Bundle;
import primejudge.bundle.javac.Library;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.compile.toolchain.Toolchain;
import primejudge.problem.Sources;
import primejudge.support.encoding.DecodedText;
import primejudge.support.encoding.Decoder;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;
import primejudge.support.system.Host;

/** Bundles Java and compiles the bundle, so that what is judged is what would be submitted. */
final class JavaBuild {
    private final Sources sources;
    private final Toolchain toolchain;
    private final Library library;
    private final Decoder decoder;
    private final Cache cache;

    JavaBuild(Sources sources, Toolchain toolchain, Decoder decoder, Cache cache) {
        this.sources = sources;
        this.toolchain = toolchain;
        this.decoder = decoder;
        this.cache = cache;
        List<Path> roots = new ArrayList<>();
        if (sources.isFolder()) {
            roots.add(sources.main().getParent());
        }
        roots.addAll(toolchain.rules.libraries());
        library = Library.of(roots, decoder.setting());
    }

    Program build(Set<Path> filesRead) throws CompileException {
        filesRead.addAll(library.folders());
        while (true) {
            DecodedText source = decoder.read(sources.main());
            String key = key(source);
            Path entry = cache.entry("build", key);
            if (cache.use(entry)) {
                return new Program(
                        sources, toolchain, entry, BuildInfo.load(entry, source.charset(), List.of(), List.of()));
            }
            try (Scratch scratch = cache.scratch()) {
                Bundle bundle =
                        Submission.bundle(SourceFile.of(sources.main(), source), library, toolchain.judge, "Main");
                bundle.classes().forEach((name, bytes) -> SafeFiles.create(classFile(scratch.folder(), name), bytes));
                SafeFiles.create(scratch.folder().resolve("Main.java"), bundle.text());
                SafeFiles.create(
                        scratch.folder().resolve(Program.SOURCE_MAP),
                        bundle.sourceMap().serialize());
                BuildInfo.save(scratch.folder(), toolchain.version(), bundle.notes(), bundle.warnings());
                // A library file that was saved meanwhile would otherwise be filed under the key of the text before it.
                if (key.equals(key(source))) {
                    cache.publish(scratch.folder(), entry);
                }
            }
        }
    }

    static Path classFile(Path folder, String binaryName) {
        return folder.resolve(binaryName.replace('.', '/') + ".class");
    }

    private String key(DecodedText source) {
        File harness = Host.jar();
        return new Sha256()
                .add(harness.length() + " " + harness.lastModified())
                .add(System.getProperty("java.home") + " " + System.getProperty("java.runtime.version"))
                .add(toolchain.judge.java() + " " + toolchain.judge.site().maxSourceBytes())
                .add(library.fingerprint())
                .add(sources.main().toString())
                .add(source.text())
                .add(source.doubt().orElse(""))
                .hex();
    }
}
