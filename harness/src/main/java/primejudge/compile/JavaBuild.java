package primejudge.compile;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import primejudge.bundle.Bundle;
import primejudge.bundle.Bundler;
import primejudge.bundle.javac.BundleTarget;
import primejudge.bundle.javac.Library;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;
import primejudge.compile.toolchain.Toolchain;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Rules;
import primejudge.problem.Sources;
import primejudge.support.encoding.DecodedText;
import primejudge.support.encoding.Decoder;
import primejudge.support.files.FileDependencies;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;
import primejudge.support.system.Host;

/** Bundles Java and compiles the bundle, so that what is judged is what would be submitted. */
final class JavaBuild {
    /** The name of the bundle's source in the build folder. */
    static final String BUNDLE_FILE = "Main.java";

    private final Sources sources;
    private final Rules rules;
    private final Library library;
    private final DecodedText source;

    JavaBuild(Sources sources, Rules rules, Decoder decoder) {
        this.sources = sources;
        this.rules = rules;
        List<Path> roots = new ArrayList<>();
        if (sources.isFolder()) {
            roots.add(sources.main().getParent());
        }
        roots.addAll(rules.libraries());
        library = Library.of(roots, decoder.setting());
        source = decoder.read(sources.main());
    }

    FileDependencies inputs() {
        return new FileDependencies().add(sources.main()).addJavaSourcesIn(library.folders());
    }

    Program build(Toolchain toolchain, BuildCache buildCache) throws CompileException {
        Path entry = buildCache.getOrBuild(recipe(), inputs(), (scratch, discovered) -> {
            Bundle bundle = bundle("Main");
            bundle.classes().forEach((name, bytes) -> SafeFiles.create(classFile(scratch.folder(), name), bytes));
            SafeFiles.create(scratch.folder().resolve(BUNDLE_FILE), bundle.text());
            SafeFiles.create(
                    scratch.folder().resolve(Program.SOURCE_MAP),
                    bundle.sourceMap().serialize());
            BuildInfo.save(scratch.folder(), toolchain.version(), bundle.notes(), bundle.warnings());
        });
        return new Program(sources, toolchain, entry, BuildInfo.load(entry, source.charset(), List.of()));
    }

    Bundle bundle(String mainClass) throws CompileException {
        JudgeProfile judge = rules.judge();
        BundleTarget target = new BundleTarget(judge.name(), judge.java(), rules.maxSourceBytes(), mainClass);
        try {
            return Bundler.bundle(SourceFile.of(sources.main(), source), library, target);
        } catch (CompileException e) {
            String others =
                    e.getMessage().contains(target.notAvailableMessage()) ? judge.otherVersionsHint("java") : "";
            throw new CompileException(e.getMessage() + (others.isEmpty() ? "" : "\n" + others));
        }
    }

    /** Compiles the user's own files into the folder, and returns the main class. */
    String compileUnbundled(Path folder) throws CompileException {
        return Bundler.compileUnbundled(
                SourceFile.of(sources.main(), source),
                library,
                (name, bytes) -> SafeFiles.create(classFile(folder, name), bytes));
    }

    private static Path classFile(Path folder, String binaryName) {
        return folder.resolve(binaryName.replace('.', '/') + ".class");
    }

    private Sha256 recipe() {
        return new Sha256()
                .add(FileDependencies.stamp(Host.jar()))
                .add(System.getProperty("java.home") + " " + System.getProperty("java.runtime.version"))
                .add(rules.judge().java() + " " + rules.maxSourceBytes())
                .add(library.encoding().map(Charset::name).orElse(""))
                .add(sources.main().toString())
                .add(source.text())
                .add(source.encodingWarning().orElse(""));
    }
}
