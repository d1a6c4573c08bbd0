package primejudge.bundle.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;
import primejudge.support.path.PathNames;

/**
 * The main method of a program, chosen as the {@code java} launcher would choose it.
 *
 * @param type the class to start, which may inherit the method
 * @param publicName the class name that the judge starts
 */
public record EntryPoint(TypeElement type, ExecutableElement method, String publicName) {
    /** From this release on, main may lack its parameter, and need be neither public nor static. */
    static final int FLEXIBLE_MAIN_SINCE = 25;

    /** Prefers a top-level class, then a public one, then one named like the file, then Main. */
    public static EntryPoint choose(Compilation compilation, BundleTarget target) throws CompileException {
        CompilationUnitTree unit = compilation.units().get(0);
        SourceFile file = compilation.fileOf(unit);
        List<EntryPoint> found = new ArrayList<>();
        for (Tree tree : unit.getTypeDecls()) {
            if (compilation.trees.getElement(new TreePath(new TreePath(unit), tree)) instanceof TypeElement type) {
                collect(type, compilation, target, found);
            }
        }
        boolean flexible = Runtime.version().feature() >= FLEXIBLE_MAIN_SINCE;
        List<EntryPoint> usable =
                found.stream().filter(entry -> flexible || entry.isClassic()).toList();
        String name = SourceFile.display(file.location());
        if (usable.isEmpty()) {
            throw new CompileException(name + ": error: no class has 'public static void main(String[] args)'"
                    + (found.isEmpty()
                            ? ""
                            : "\n" + NewerJavaHint.advice("Any other form of main", FLEXIBLE_MAIN_SINCE, target)));
        }
        String stem = PathNames.stem(Path.of(file.location()));
        Comparator<EntryPoint> order = Comparator.comparing((EntryPoint entry) -> !Compilation.isTopLevel(entry.type))
                .thenComparing(entry -> !(Compilation.isTopLevel(entry.type)
                        && entry.type.getModifiers().contains(Modifier.PUBLIC)))
                .thenComparing(entry -> !entry.type.getSimpleName().contentEquals(stem))
                .thenComparing(entry -> !entry.type.getSimpleName().contentEquals("Main"))
                .thenComparing(entry -> !entry.isClassic())
                .thenComparing(entry -> !entry.method.getEnclosingElement().equals(entry.type));
        EntryPoint best = Collections.min(usable, order);
        List<String> tied = usable.stream()
                .filter(entry -> order.compare(entry, best) == 0)
                .map(entry -> entry.type.toString())
                .toList();
        if (tied.size() > 1) {
            throw new CompileException(name + ": error: it is ambiguous which main method to run: "
                    + String.join(" and ", tied) + " each have one. Make one class public, or name it like the file");
        }
        return best;
    }

    /** Whether it is {@code public static void main(String[])}, which every Java version can start. */
    boolean isClassic() {
        return method.getModifiers().containsAll(List.of(Modifier.PUBLIC, Modifier.STATIC))
                && !method.getParameters().isEmpty();
    }

    public boolean needsLauncher() {
        return !isClassic()
                || !Compilation.isTopLevel(type)
                || type.getKind() != ElementKind.CLASS
                || !type.getSimpleName().contentEquals(publicName);
    }

    /** Returns the statement that calls this main method, given the class's name in the bundle. */
    public String launchStatement(String className) {
        return (method.getModifiers().contains(Modifier.STATIC) ? className : "new " + className + "()")
                + (method.getParameters().isEmpty() ? ".main();" : ".main(args);");
    }

    private static void collect(
            TypeElement type, Compilation compilation, BundleTarget target, List<EntryPoint> found) {
        ElementFilter.methodsIn(compilation.elements.getAllMembers(type)).stream()
                .filter(method ->
                        isMain(method) && (method.getModifiers().contains(Modifier.STATIC) || isInstantiable(type)))
                .min(Comparator.comparing((ExecutableElement method) ->
                                method.getParameters().isEmpty())
                        .thenComparing(
                                method -> compilation.hierarchy(type.asType()).indexOf(method.getEnclosingElement())))
                .ifPresent(method -> found.add(new EntryPoint(type, method, target.mainClass())));
        ElementFilter.typesIn(type.getEnclosedElements())
                .forEach(nested -> collect(nested, compilation, target, found));
    }

    private static boolean isMain(ExecutableElement method) {
        return method.getSimpleName().contentEquals("main")
                && !method.getModifiers().contains(Modifier.PRIVATE)
                && method.getReturnType().getKind() == TypeKind.VOID
                && (method.getParameters().isEmpty()
                        || (method.getParameters().size() == 1
                                && method.getParameters()
                                        .get(0)
                                        .asType()
                                        .toString()
                                        .matches("java\\.lang\\.String(\\[]|\\.{3})")));
    }

    private static boolean isInstantiable(TypeElement type) {
        return !type.getModifiers().contains(Modifier.ABSTRACT)
                && (Compilation.isTopLevel(type) || type.getModifiers().contains(Modifier.STATIC))
                && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                        .anyMatch(constructor -> constructor.getParameters().isEmpty()
                                && !constructor.getModifiers().contains(Modifier.PRIVATE));
    }
}
