package primejudge.bundle.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import primejudge.bundle.source.SourceFile;

/** One in-process run of javac, with access to its type-checked syntax trees. */
public final class Compilation implements AutoCloseable {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

    /** Reused because a file manager caches the JDK's packages; listing them is most of a warm compilation's cost. */
    private static final Deque<JavaFileManager> IDLE_FILE_MANAGERS = new ConcurrentLinkedDeque<>();

    public final Trees trees;
    public final Elements elements;
    public final Types types;

    private final JavaFileManager jdkFiles;
    private final InMemoryFileManager files;
    private final JavacTask task;
    private final List<SourceFile> inputs;
    private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    private final Map<CompilationUnitTree, InMemoryFileManager.Source> units = new LinkedHashMap<>();

    private final boolean ownsJdkFiles;

    public Compilation(List<SourceFile> inputs, Map<String, SourceFile> library) {
        this(inputs, library, Integer.MAX_VALUE, null, false);
    }

    /** Compiles with the real file names and with local variable names in the class files. */
    public static Compilation forDebugger(SourceFile input, Map<String, SourceFile> library) {
        return new Compilation(List.of(input), library, Integer.MAX_VALUE, null, true);
    }

    private Compilation(
            List<SourceFile> inputs,
            Map<String, SourceFile> library,
            int release,
            JavaFileManager sharedJdkFiles,
            boolean debuggable) {
        this.inputs = inputs;
        ownsJdkFiles = sharedJdkFiles == null;
        JavaFileManager idle = ownsJdkFiles ? IDLE_FILE_MANAGERS.poll() : sharedJdkFiles;
        jdkFiles = idle != null ? idle : JAVAC.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        files = new InMemoryFileManager(jdkFiles, library, debuggable);
        List<String> options = new ArrayList<>(List.of(
                "-proc:none",
                debuggable ? "-g" : "-g:source,lines",
                "-Xlint:divzero,empty,fallthrough",
                "-Xmaxerrs",
                "10"));
        if (release < Runtime.version().feature()) {
            options.addAll(List.of("--release", Integer.toString(Math.max(8, release))));
        }
        List<InMemoryFileManager.Source> sources =
                inputs.stream().map(file -> files.register(file, "")).toList();
        task = (JavacTask) JAVAC.getTask(Writer.nullWriter(), files, diagnostics, options, null, sources);
        task.addTaskListener(new TaskListener() {
            @Override
            public void finished(TaskEvent event) {
                if (event.getKind() == TaskEvent.Kind.PARSE) {
                    units.put(event.getCompilationUnit(), files.find(event.getSourceFile()));
                }
            }
        });
        trees = Trees.instance(task);
        elements = task.getElements();
        types = task.getTypes();
    }

    /** Creates a compilation of another file. It shares this one's file manager, so this one must stay open. */
    public Compilation newCompilation(SourceFile file, int release) {
        return new Compilation(List.of(file), Map.of(), release, jdkFiles, false);
    }

    /** Parses and type-checks the inputs and the library files that they use. Returns the errors. */
    public List<CompileError> analyse() {
        try {
            task.parse();
            if (errors().isEmpty()) {
                task.analyze();
            }
            return errors();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Generates class files and returns any new errors, such as a method too large. The trees are unusable afterwards.
     */
    public List<CompileError> generate() {
        try {
            task.generate();
            return errors();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the warnings about the input files. Only kinds that point to a likely bug are enabled. */
    public String warnings() {
        List<String> warnings = new ArrayList<>();
        for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
            if (diagnostic.getKind() == Diagnostic.Kind.WARNING
                    && diagnostic.getSource() instanceof InMemoryFileManager.Source source
                    && inputs.contains(source.file)) {
                warnings.add(SourceFile.display(source.file.location()) + ":" + diagnostic.getLineNumber()
                        + ": warning: " + diagnostic.getMessage(Locale.ROOT));
            }
        }
        return String.join("\n", warnings);
    }

    public Map<String, byte[]> classes() {
        return files.classes();
    }

    /** Returns the input files first, then the library files by name. */
    public List<CompilationUnitTree> units() {
        return units.keySet().stream()
                .sorted(Comparator.comparing(unit -> units.get(unit).binaryName))
                .toList();
    }

    public boolean isInput(CompilationUnitTree unit) {
        return inputs.contains(fileOf(unit));
    }

    public SourceFile fileOf(CompilationUnitTree unit) {
        return units.get(unit).file;
    }

    public int start(CompilationUnitTree unit, Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(unit, tree);
    }

    /** Returns a negative offset for a tree that the compiler generated, such as a default constructor. */
    public int end(CompilationUnitTree unit, Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(unit, tree);
    }

    public CompileError errorAt(TreePath path, String message) {
        CompilationUnitTree unit = path.getCompilationUnit();
        int offset = start(unit, path.getLeaf());
        return new CompileError(fileOf(unit), unit.getLineMap().getLineNumber(offset), offset, message);
    }

    /** Whether this is the implicit class of a compact source file. */
    public boolean isImplicit(Element type) {
        TreePath path = isTopLevel(type) ? trees.getPath(type) : null;
        return path != null && end(path.getCompilationUnit(), path.getLeaf()) < 0;
    }

    /** Returns the type and all its supertypes, each once. */
    public List<TypeElement> hierarchy(TypeMirror type) {
        List<TypeElement> found = new ArrayList<>();
        List<TypeMirror> pending = new ArrayList<>(List.of(type));
        while (!pending.isEmpty()) {
            TypeMirror next = pending.remove(0);
            Element element = next instanceof DeclaredType declared ? declared.asElement() : null;
            if (element instanceof TypeElement named && !found.contains(named)) {
                found.add(named);
                pending.addAll(types.directSupertypes(next));
            }
        }
        return found;
    }

    @Override
    public void close() {
        if (ownsJdkFiles) {
            IDLE_FILE_MANAGERS.push(jdkFiles);
        }
    }

    private List<CompileError> errors() {
        List<CompileError> errors = new ArrayList<>();
        for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
            if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
                errors.add(new CompileError(
                        diagnostic.getSource() instanceof InMemoryFileManager.Source source
                                ? source.file
                                : inputs.get(0),
                        diagnostic.getLineNumber(),
                        diagnostic.getPosition(),
                        diagnostic.getMessage(Locale.ROOT)));
            }
        }
        return errors;
    }

    public static boolean isTopLevel(Element element) {
        return element instanceof TypeElement && element.getEnclosingElement() instanceof PackageElement;
    }
}
