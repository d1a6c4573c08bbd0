package primejudge.bundle.javac;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import primejudge.bundle.source.SourceFile;
import primejudge.support.path.PathNames;

/** Gives javac the library as its source path and an empty class path, and keeps the class files in memory. */
final class InMemoryFileManager extends ForwardingJavaFileManager<JavaFileManager> {
    /** A source whose file name need not match its public class. */
    static final class Source extends SimpleJavaFileObject {

        final SourceFile file;
        final String binaryName;

        private Source(int number, SourceFile file, String binaryName, String fileName) {
            super(
                    URI.create("memory:/" + number + "/"
                            + URLEncoder.encode(fileName, StandardCharsets.UTF_8)
                                    .replace("+", "%20")),
                    Kind.SOURCE);
            this.file = file;
            this.binaryName = binaryName;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return file.text();
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind wanted) {
            return wanted == Kind.SOURCE && !simpleName.endsWith("-info");
        }
    }

    private final Map<String, SourceFile> library;
    private final Map<URI, Source> sourcesByUri = new TreeMap<>();
    private final Map<String, byte[]> classes = new TreeMap<>();

    private final boolean keepFileNames;

    /** Unless {@code keepFileNames} is set, every source is called Main.java. */
    InMemoryFileManager(JavaFileManager platform, Map<String, SourceFile> library, boolean keepFileNames) {
        super(platform);
        this.keepFileNames = keepFileNames;
        this.library = library;
    }

    Source register(SourceFile file, String binaryName) {
        Source source = new Source(
                sourcesByUri.size(),
                file,
                binaryName,
                keepFileNames ? PathNames.name(Path.of(file.location())) : SourceFile.BUNDLE_LOCATION);
        sourcesByUri.put(source.toUri(), source);
        return source;
    }

    /** Looks the source up by URI, because javac returns files in its own wrapper objects. */
    Source find(JavaFileObject file) {
        return sourcesByUri.get(file.toUri());
    }

    Map<String, byte[]> classes() {
        return classes;
    }

    @Override
    public boolean hasLocation(Location location) {
        return location == StandardLocation.SOURCE_PATH || super.hasLocation(location);
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        if (location != StandardLocation.SOURCE_PATH) {
            return location == StandardLocation.CLASS_PATH
                    ? List.of()
                    : super.list(location, packageName, kinds, recurse);
        }
        List<JavaFileObject> sources = new ArrayList<>();
        library.forEach((name, file) -> {
            if (name.substring(0, Math.max(0, name.lastIndexOf('.'))).equals(packageName)) {
                sources.add(register(file, name));
            }
        });
        return sources;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof Source source ? source.binaryName : super.inferBinaryName(location, file);
    }

    @Override
    public boolean isSameFile(FileObject left, FileObject right) {
        return (left instanceof Source || right instanceof Source) ? left.equals(right) : super.isSameFile(left, right);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/output.class"), kind) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        classes.put(className, toByteArray());
                    }
                };
            }
        };
    }
}
