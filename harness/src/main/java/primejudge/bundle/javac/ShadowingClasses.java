package primejudge.bundle.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import primejudge.bundle.source.Lexer;
import primejudge.bundle.source.SourceFile;

/**
 * Finds the classes of a source that break its compilation by hiding an imported library class of the same name. That
 * happens when a template is pasted into a file that also imports it: with a pasted FastReader, a solution's {@code
 * solve(FastReader, FastWriter)} no longer overrides the library's method.
 */
public final class ShadowingClasses {
    /** The package of a JDK class, which printing a template adds, or else one token in group 1. */
    private static final Pattern TOKEN = Pattern.compile(
            "java(?:\\.[a-z]+)+\\.(?=[A-Z])"
                    + "|((?s:\"\"\".*?(?<!\\\\)\"\"\")|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'|[\\w$]+|\\+\\+|--|\\S)");

    /** A top-level class, with the offsets of its code. */
    private record SourceClass(String name, String qualifiedName, SourceFile file, long line, int start, int end) {}

    /** @param redundant whether removing the class leaves the meaning of the program unchanged */
    private record Shadowing(SourceClass own, String libraryName, boolean redundant) {}

    private final SourceFile source;
    private final List<Shadowing> found = new ArrayList<>();

    /** Takes a compilation of one source, and its errors. Without errors nothing is found. */
    public ShadowingClasses(Compilation compilation, List<CompileError> errors) {
        CompilationUnitTree input = compilation.units().get(0);
        source = compilation.fileOf(input);
        List<SourceClass> ownClasses = classesOf(compilation, input);
        for (CompilationUnitTree unit : compilation.units()) {
            for (SourceClass original :
                    compilation.isInput(unit) ? List.<SourceClass>of() : classesOf(compilation, unit)) {
                for (SourceClass own : ownClasses) {
                    if (own.name().equals(original.name()) && causesError(original, input, errors)) {
                        found.add(new Shadowing(own, original.qualifiedName(), isRedundant(own, original, ownClasses)));
                    }
                }
            }
        }
    }

    /** Returns the names of the classes that are unedited copies, which the imported classes can replace. */
    public List<String> redundantNames() {
        return redundant().map(shadowing -> shadowing.own().name()).toList();
    }

    /** Returns the source with those classes and their Javadoc blanked out, so that all lines keep their numbers. */
    public SourceFile withoutRedundant() {
        String text = source.text();
        char[] blanked = text.toCharArray();
        List<Lexer.Span> spans = Lexer.spans(text);
        redundant()
                .map(Shadowing::own)
                .forEach(own -> Lexer.blank(blanked, Lexer.javadocStart(text, spans, own.start()), own.end()));
        return new SourceFile(source.location(), new String(blanked), source.encodingWarning());
    }

    /** Tells the user what {@link #withoutRedundant} leaves out. */
    public List<String> notes() {
        return redundant()
                .map(shadowing -> placeOf(shadowing) + ": the pasted "
                        + shadowing.own().name() + " was left out, as it is the same as the imported "
                        + shadowing.libraryName() + ". You can delete it.")
                .toList();
    }

    /** Returns a line to add to the compile errors for each class. */
    public List<String> hints() {
        return found.stream()
                .map(shadowing -> placeOf(shadowing) + ": this class "
                        + shadowing.own().name() + " hides the imported " + shadowing.libraryName()
                        + ". Delete it to use the library's, or rename it to keep your version.")
                .toList();
    }

    private Stream<Shadowing> redundant() {
        return found.stream().filter(Shadowing::redundant);
    }

    private String placeOf(Shadowing shadowing) {
        return SourceFile.display(source.location()) + ":" + shadowing.own().line();
    }

    /** Hiding a single-type import is always an error. Hiding a wildcard import is legal, so an error must name it. */
    private static boolean causesError(SourceClass hidden, CompilationUnitTree input, List<CompileError> errors) {
        String name = hidden.qualifiedName();
        List<String> imports = input.getImports().stream()
                .filter(tree -> !tree.isStatic())
                .map(tree -> tree.getQualifiedIdentifier().toString())
                .toList();
        if (imports.contains(name)) {
            return !errors.isEmpty();
        }
        Pattern mention = Pattern.compile("(?<![\\w.])" + Pattern.quote(name) + "\\b");
        return imports.contains(name.substring(0, name.lastIndexOf('.') + 1) + "*")
                && errors.stream()
                        .anyMatch(error -> mention.matcher(error.message()).find());
    }

    /** A copy that uses another class of the source is needed: the library's version would bypass edits to that one. */
    private static boolean isRedundant(SourceClass own, SourceClass original, List<SourceClass> ownClasses) {
        List<String> tokens = tokensOf(own);
        return tokens.equals(tokensOf(original))
                && ownClasses.stream().noneMatch(other -> !other.equals(own) && tokens.contains(other.name()));
    }

    /** Ignores comments, layout and what printing changes: the class's "public" and the packages of JDK classes. */
    private static List<String> tokensOf(SourceClass type) {
        List<String> tokens = TOKEN.matcher(
                        Lexer.withoutComments(type.file().text().substring(type.start(), type.end())))
                .results()
                .map(token -> token.group(1))
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(ArrayList::new));
        tokens.subList(0, Math.max(0, tokens.indexOf(type.name()))).remove("public");
        return tokens;
    }

    private static List<SourceClass> classesOf(Compilation compilation, CompilationUnitTree unit) {
        String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
        List<SourceClass> classes = new ArrayList<>();
        for (Tree tree : unit.getTypeDecls()) {
            int start = compilation.start(unit, tree);
            int end = compilation.end(unit, tree);
            if (tree instanceof ClassTree type && end > 0) {
                String name = type.getSimpleName().toString();
                classes.add(new SourceClass(
                        name,
                        prefix + name,
                        compilation.fileOf(unit),
                        unit.getLineMap().getLineNumber(start),
                        start,
                        end));
            }
        }
        return classes;
    }
}
