package primejudge.bundle.merge;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import primejudge.bundle.javac.Compilation;

/**
 * Records what each name and literal of a program refers to. Uses and declarations are keyed by the position of their
 * last character in the original files, so that a bundle's bindings can be compared with the original's.
 */
final class Bindings extends TreePathScanner<Void, Void> {
    /** Maps an offset in the compiled text to a position in the original files. */
    interface Origins {
        Optional<SourcePosition> of(CompilationUnitTree unit, int offset);
    }

    /** A name or a literal; {@code meaning} is its element or its value. */
    record Use(TreePath path, Object meaning) {}

    private record Key(Object anchor, String role) {}

    private final Compilation compilation;
    private final Predicate<Tree> dropped;
    private final Origins origins;
    private final Map<Element, Object> declarations = new HashMap<>();
    private final Map<Object, Element> elements = new HashMap<>();
    private final Map<Object, Use> uses = new LinkedHashMap<>();
    private final List<TypeElement> classes = new ArrayList<>();

    Bindings(Compilation compilation, Predicate<Tree> dropped, Origins origins) {
        this.compilation = compilation;
        this.dropped = dropped;
        this.origins = origins;
        compilation.units().forEach(unit -> scan(new TreePath(unit), null));
    }

    Map<Object, Use> uses() {
        return uses;
    }

    /** Returns all classes, including local and anonymous ones. */
    List<TypeElement> classes() {
        return classes;
    }

    boolean declares(Element element) {
        return declarations.containsKey(element);
    }

    /** Returns this program's element that corresponds to an element of {@code other}. */
    Optional<Element> counterpart(Object element, Bindings other) {
        return Optional.ofNullable(elements.get(other.identify(element)));
    }

    /** Returns a key that is equal for corresponding elements of the original and the bundle. */
    Object identify(Object meaning) {
        if (!(meaning instanceof Element element)) {
            return meaning;
        }
        if (declarations.containsKey(element)) {
            return declarations.get(element);
        }
        if (element instanceof TypeElement type) {
            return new Key("class", type.getQualifiedName().toString());
        }
        // A JDK member is identified by name alone: the judge's Java may declare it in another class or have fewer
        // overloads.
        return new Key(
                declarations.getOrDefault(element.getEnclosingElement(), "member"),
                element.getSimpleName().toString());
    }

    @Override
    public Void scan(Tree tree, Void unused) {
        if (tree == null || tree instanceof ImportTree || tree instanceof PackageTree || dropped.test(tree)) {
            return null;
        }
        TreePath path = new TreePath(getCurrentPath(), tree);
        if (tree instanceof ClassTree
                || tree instanceof MethodTree
                || tree instanceof VariableTree
                || tree instanceof TypeParameterTree) {
            recordDeclaration(path);
        } else if (tree instanceof LiteralTree literal) {
            endOf(path)
                    .ifPresent(end ->
                            uses.put(new Key(end, "literal"), new Use(path, String.valueOf(literal.getValue()))));
        } else if (tree instanceof NewClassTree) {
            endOf(path).ifPresent(end -> recordUse(new Key(end, "new"), path));
        } else if (tree instanceof IdentifierTree
                || tree instanceof MemberSelectTree
                || tree instanceof MemberReferenceTree) {
            recordName(path);
        }
        return super.scan(tree, null);
    }

    private void recordDeclaration(TreePath path) {
        Element element = compilation.trees.getElement(path);
        if (element == null) {
            return;
        }
        Object key = endOf(path)
                .<Object>map(end -> new Key(end, element.getKind().name()))
                .orElseGet(() -> element instanceof TypeElement
                        ? new Key("synthetic", element.getSimpleName().toString())
                        : identify(element));
        declarations.put(element, key);
        elements.put(key, element);
        if (element instanceof TypeElement type) {
            classes.add(type);
        }
    }

    private void recordName(TreePath path) {
        Optional<SourcePosition> end = endOf(path);
        if (end.isPresent()) {
            recordUse(new Key(end.get(), "name"), path);
            return;
        }
        // An implicit super() call, in a constructor or an anonymous class, has no text, so its caller is the key.
        if (compilation.trees.getElement(path) instanceof ExecutableElement called
                && called.getKind() == ElementKind.CONSTRUCTOR) {
            TreePath caller = path;
            while (!(caller.getLeaf() instanceof MethodTree || caller.getLeaf() instanceof ClassTree)) {
                caller = caller.getParentPath();
            }
            recordUse(new Key(identify(compilation.trees.getElement(caller)), "super"), path);
        }
    }

    private void recordUse(Key key, TreePath path) {
        Element element = compilation.trees.getElement(path);
        if (element != null && !(element instanceof PackageElement)) {
            uses.put(key, new Use(path, element));
        }
    }

    /** Returns empty for a tree that the compiler or the bundler generated. */
    private Optional<SourcePosition> endOf(TreePath path) {
        CompilationUnitTree unit = path.getCompilationUnit();
        int end = compilation.end(unit, path.getLeaf());
        return end <= 0 || end <= compilation.start(unit, path.getLeaf())
                ? Optional.empty()
                : origins.of(unit, end - 1);
    }
}
