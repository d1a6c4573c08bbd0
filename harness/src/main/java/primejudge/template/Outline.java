package primejudge.template;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import primejudge.bundle.javac.CompileError;
import primejudge.bundle.javac.JdkCheck;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.Lexer;
import primejudge.bundle.source.SourceFile;

/** Finds the declarations of a Java file by its syntax alone, so the file need not compile. */
public final class Outline {
    private final String text;
    private final List<Lexer.Span> spans;
    private final CompilationUnitTree unit;
    private final SourcePositions positions;

    private Outline(String text, CompilationUnitTree unit, SourcePositions positions) {
        this.text = text;
        this.unit = unit;
        this.positions = positions;
        spans = Lexer.spans(text);
    }

    /** Returns the top-level classes. */
    public static List<Declaration> of(SourceFile file) throws CompileException {
        JdkCheck.requireCompiler();
        JavaFileObject source =
                new SimpleJavaFileObject(URI.create("string:///Main.java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return file.text();
                    }
                };
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(Writer.nullWriter(), null, diagnostics, List.of("-proc:none"), null, List.of(source));
        try {
            CompilationUnitTree unit = task.parse().iterator().next();
            CompileError.throwIfAny(diagnostics.getDiagnostics().stream()
                    .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                    .map(diagnostic -> new CompileError(
                            file,
                            diagnostic.getLineNumber(),
                            diagnostic.getPosition(),
                            diagnostic.getMessage(Locale.ROOT)))
                    .toList());
            return new Outline(file.text(), unit, Trees.instance(task).getSourcePositions())
                    .declare(unit.getTypeDecls(), "", false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Removes what pasting may change: comments, white space and the packages of JDK classes. */
    static String normalize(String code) {
        return Lexer.withoutComments(code)
                .replaceAll("(?<![\\w.])java(\\.[a-z]+)+\\.(?=[A-Z])", "")
                .replaceAll("\\s", "");
    }

    private List<Declaration> declare(List<? extends Tree> trees, String owner, boolean inInterface) {
        List<Declaration> declarations = new ArrayList<>();
        for (Tree tree : trees) {
            int start = (int) positions.getStartPosition(unit, tree);
            int end = (int) positions.getEndPosition(unit, tree);
            if (end < 0 || tree instanceof EmptyStatementTree) {
                continue;
            }
            // "int a, b;" is several trees with one start, and the last of them spans it all.
            declarations.removeIf(earlier -> earlier.codeStart() == start);
            int top = Lexer.javadocStart(text, spans, start);
            if (tree instanceof ClassTree type) {
                String name = type.getSimpleName().toString();
                declarations.add(new Declaration(
                        Declaration.Kind.CLASS,
                        name,
                        "class " + name,
                        name,
                        isVisible(type.getModifiers().getFlags(), inInterface),
                        top,
                        start,
                        end,
                        declare(type.getMembers(), name, tree.getKind() == Tree.Kind.INTERFACE)));
            } else if (tree instanceof MethodTree method) {
                String name = method.getReturnType() == null
                        ? owner
                        : method.getName().toString();
                String types = method.getParameters().stream()
                        .map(parameter -> normalize(parameter.getType().toString()))
                        .collect(Collectors.joining(", "));
                declarations.add(new Declaration(
                        Declaration.Kind.METHOD,
                        name,
                        name + "(" + types + ")",
                        signature(method, name),
                        isVisible(method.getModifiers().getFlags(), inInterface),
                        top,
                        start,
                        end,
                        List.of()));
            } else {
                String name = tree instanceof VariableTree field
                        ? field.getName().toString()
                        : normalize(text.substring(start, end));
                boolean visible = tree instanceof VariableTree field
                        && isVisible(field.getModifiers().getFlags(), inInterface);
                declarations.add(new Declaration(
                        Declaration.Kind.FIELD_OR_INITIALIZER,
                        name,
                        name,
                        text.substring(start, end),
                        visible,
                        top,
                        start,
                        end,
                        List.of()));
            }
        }
        return declarations;
    }

    private static String signature(MethodTree method, String name) {
        return method.getModifiers().getFlags().stream()
                        .filter(flag -> flag != Modifier.PUBLIC)
                        .map(flag -> flag + " ")
                        .collect(Collectors.joining())
                + (method.getReturnType() == null ? "" : method.getReturnType() + " ")
                + name
                + method.getParameters().stream()
                        .map(parameter -> parameter.toString().replace("final ", ""))
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    private static boolean isVisible(Set<Modifier> flags, boolean inInterface) {
        return flags.contains(Modifier.PUBLIC)
                || flags.contains(Modifier.PROTECTED)
                || (inInterface && !flags.contains(Modifier.PRIVATE));
    }
}
