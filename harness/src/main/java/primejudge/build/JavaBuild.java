package primejudge.build;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import primejudge.bundle.Bundle;
import primejudge.bundle.Bundler;
import primejudge.bundle.CompileException;
import primejudge.bundle.Library;
import primejudge.bundle.Target;
import primejudge.problem.JudgeProfile;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;

/** Bundles Java and compiles the bundle, so that what is judged is what would be submitted. */
final class JavaBuild {
    private final Path source;
    private final List<Path> libraries = new ArrayList<>();
    private final Target target;
    private final Cache cache;

    JavaBuild(Sources sources, List<Path> workspaceLibraries, JudgeProfile judge, Cache cache) {
        source = sources.main();
        if (sources.isFolder()) {
            libraries.add(source.getParent());
        }
        libraries.addAll(workspaceLibraries);
        target = Submission.target(judge, "Main");
        this.cache = cache;
    }

    Path folder() throws BuildFailure {
        while (true) {
            Library library = Library.of(libraries);
            String key = key(library);
            Path entry = cache.entry("build", key);
            if (Files.isDirectory(entry)) {
                return entry;
            }
            try (Scratch scratch = cache.scratch()) {
                Bundle bundle = Bundler.bundle(source, library, target);
                bundle.classes().forEach((name, bytes) -> SafeFiles.create(classFile(scratch, name), bytes));
                SafeFiles.create(scratch.folder().resolve("Main.java"), bundle.text());
                SafeFiles.create(
                        scratch.folder().resolve(Program.SOURCE_MAP),
                        bundle.sourceMap().serialize());
                // A save during the build would otherwise be filed under the key of the text before it.
                if (key.equals(key(Library.of(libraries)))) {
                    cache.publish(scratch.folder(), entry);
                    return entry;
                }
            } catch (CompileException e) {
                throw new BuildFailure(e.getMessage());
            }
        }
    }

    private static Path classFile(Scratch scratch, String binaryName) {
        return scratch.folder().resolve(binaryName.replace('.', '/') + ".class");
    }

    private String key(Library library) {
        File harness = new File(System.getProperty("java.class.path"));
        return new Sha256()
                .add(harness.length() + " " + harness.lastModified())
                .add(System.getProperty("java.home") + " " + System.getProperty("java.runtime.version"))
                .add(target.release() + " " + target.maxSourceBytes())
                .add(library.fingerprint())
                .add(source.toString())
                .add(TextFiles.readBytes(source))
                .hex();
    }
}
