package primejudge.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.tools.ToolProvider;
import primejudge.bundle.javac.BundleTarget;
import primejudge.bundle.javac.Library;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;
import primejudge.support.encoding.Decoder;
import primejudge.testing.Cli;

/** Runs Task.result(), as javac builds it from the files and as the bundler does. */
final class Bundles {
    static final BundleTarget MODERN = new BundleTarget("test", 17, 0, "Main");

    private Bundles() {}

    static SourceFile source(Path file) {
        return SourceFile.of(file, Decoder.PLAIN.read(file));
    }

    /** With the folder lib as its library. */
    static Bundle bundle(Cli files, String name, String source, BundleTarget target) throws CompileException {
        return Bundler.bundle(
                source(files.write(name, source)),
                Library.of(List.of(files.folder.resolve("lib")), Optional.empty()),
                target);
    }

    static String resultUnbundled(Cli files, String source) throws Exception {
        Path plain = Files.createTempDirectory(files.folder, "plain");
        String sourcePath =
                files.folder.resolve("lib") + File.pathSeparator + Cli.CHECKOUT.resolve("solutions/src/main/java");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-nowarn",
                                "-encoding",
                                "UTF-8",
                                "-sourcepath",
                                sourcePath,
                                "-d",
                                plain.toString(),
                                files.write("Task.java", source).toString()))
                .isZero();
        return resultIn(plain);
    }

    static String resultOf(Bundle bundle, Cli files) throws Exception {
        Cli classes = new Cli(Files.createTempDirectory(files.folder, "bundled"));
        bundle.classes().forEach((name, bytes) -> classes.write(name + ".class", bytes));
        return resultIn(classes.folder);
    }

    private static String resultIn(Path classes) throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
            Method result = loader.loadClass("Task").getMethod("result");
            result.setAccessible(true);
            return String.valueOf(result.invoke(null));
        }
    }
}
