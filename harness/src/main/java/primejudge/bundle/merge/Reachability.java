package primejudge.bundle.merge;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import primejudge.bundle.javac.Compilation;
import primejudge.bundle.javac.EntryPoint;

/**
 * Decides which classes and members go into the bundle: all of the input files, and whatever library code could be used
 * or has a side effect.
 */
public final class Reachability {
    static final Set<String> SERIALIZATION_MEMBERS = Set.of(
            "serialVersionUID",
            "serialPersistentFields",
            "readObject",
            "writeObject",
            "readResolve",
            "writeReplace",
            "readObjectNoData");

    private final Compilation compilation;

    /** Classes and their members. Local declarations are not listed: they are kept or dropped with their method. */
    private final Map<Element, TreePath> declarations = new HashMap<>();

    private final Set<Tree> prunable = new HashSet<>();
    private final Set<Tree> kept = new HashSet<>();
    private final Deque<TreePath> pending = new ArrayDeque<>();
    private final Set<TypeElement> liveClasses = new LinkedHashSet<>();
    private final List<Overrides.MethodPair> methodPairs = new ArrayList<>();
    private boolean reflective;

    /** The entry point is passed in because the main method may be inherited from the library. */
    public Reachability(Compilation compilation, Optional<EntryPoint> entry) {
        this.compilation = compilation;
        for (CompilationUnitTree unit : compilation.units()) {
            unit.getTypeDecls().forEach(type -> index(new TreePath(new TreePath(unit), type)));
        }
        for (CompilationUnitTree unit : compilation.units()) {
            if (compilation.isInput(unit)) {
                unit.getTypeDecls().forEach(type -> keep(new TreePath(new TreePath(unit), type)));
            }
        }
        entry.ifPresent(start -> keep(start.method()));
        while (!pending.isEmpty()) {
            keepDependenciesOf(pending.poll());
            if (pending.isEmpty()) {
                keepImplied();
            }
            if (pending.isEmpty()) {
                List.copyOf(liveClasses).forEach(this::keepSomeConstructor);
            }
        }
    }

    boolean isDropped(Tree tree) {
        return prunable.contains(tree) && !kept.contains(tree);
    }

    /** Also true for elements that cannot be dropped, such as those of the JDK. */
    boolean isKept(Element element) {
        return !declarations.containsKey(element)
                || kept.contains(declarations.get(element).getLeaf());
    }

    boolean isFromSource(Element element) {
        return declarations.containsKey(element);
    }

    /** Returns the kept classes, including local and anonymous ones. */
    Set<TypeElement> liveClasses() {
        return liveClasses;
    }

    boolean isReflective() {
        return reflective;
    }

    List<Overrides.MethodPair> methodPairs() {
        return methodPairs;
    }

    private void index(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree) {
            declarations.put(compilation.trees.getElement(path), path);
            prunable.add(tree);
        }
        if (tree instanceof ClassTree type) {
            type.getMembers().forEach(member -> index(new TreePath(path, member)));
        }
    }

    private void keep(Element element) {
        if (declarations.containsKey(element)) {
            keep(declarations.get(element));
        }
    }

    private void keep(TreePath path) {
        if (kept.add(path.getLeaf())) {
            pending.add(path);
        }
    }

    private void keepDependenciesOf(TreePath path) {
        TreePath parent = path.getParentPath();
        if (parent.getLeaf() instanceof ClassTree owner) {
            keep(parent);
            // "int a, b;" is several trees with one start, and cannot be cut apart.
            for (Tree sibling : path.getLeaf() instanceof VariableTree ? owner.getMembers() : List.<Tree>of()) {
                if (compilation.start(path.getCompilationUnit(), sibling)
                        == compilation.start(path.getCompilationUnit(), path.getLeaf())) {
                    keep(new TreePath(parent, sibling));
                }
            }
        }
        new UseScanner(path.getLeaf()).scan(path, null);
        if (path.getLeaf() instanceof ClassTree tree) {
            TypeElement type = (TypeElement) compilation.trees.getElement(path);
            type.getPermittedSubclasses().forEach(subclass -> keep(compilation.types.asElement(subclass)));
            for (Tree member : tree.getMembers()) {
                TreePath memberPath = new TreePath(path, member);
                if (compilation.isInput(path.getCompilationUnit()) || mustKeep(type, memberPath)) {
                    keep(memberPath);
                }
            }
        }
    }

    private boolean mustKeep(TypeElement owner, TreePath path) {
        if (path.getLeaf() instanceof BlockTree
                || compilation.end(path.getCompilationUnit(), path.getLeaf()) < 0
                || owner.getKind() == ElementKind.ANNOTATION_TYPE) {
            return true;
        }
        Element member = compilation.trees.getElement(path);
        if (member == null || member instanceof TypeElement) {
            return false;
        }
        if (SERIALIZATION_MEMBERS.contains(member.getSimpleName().toString())) {
            return true;
        }
        if (member instanceof VariableElement field) {
            return field.getKind() == ElementKind.ENUM_CONSTANT
                    || (owner.getKind() == ElementKind.RECORD
                            && !field.getModifiers().contains(Modifier.STATIC))
                    || (field.getConstantValue() == null
                            && !hasNoSideEffects(((VariableTree) path.getLeaf()).getInitializer()));
        }
        if (owner.getKind() == ElementKind.RECORD) {
            return member.getKind() == ElementKind.CONSTRUCTOR
                    || owner.getRecordComponents().stream().anyMatch(part -> member.equals(part.getAccessor()));
        }
        // An interface is initialised with its implementers only if it has a default method.
        return member.getModifiers().contains(Modifier.DEFAULT)
                ? ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
                        .anyMatch(field -> field.getConstantValue() == null)
                : member.getModifiers().contains(Modifier.ABSTRACT)
                        && compilation.elements.isFunctionalInterface(owner);
    }

    private static boolean hasNoSideEffects(ExpressionTree initializer) {
        if (initializer instanceof NewArrayTree array) {
            return array.getDimensions().stream().allMatch(LiteralTree.class::isInstance)
                    && (array.getInitializers() == null
                            || array.getInitializers().stream().allMatch(Reachability::hasNoSideEffects));
        }
        return initializer == null || initializer instanceof LiteralTree;
    }

    private void keepImplied() {
        for (Overrides.MethodPair pair : methodPairs) {
            if (isKept(pair.first()) || isKept(pair.second())) {
                keep(pair.first());
                keep(pair.second());
            }
        }
        if (reflective) {
            liveClasses.forEach(type -> type.getEnclosedElements().forEach(this::keep));
        }
    }

    /** Serialization writes every field, and reads an object back through a constructor without parameters. */
    private void keepSerialForm(TypeElement type) {
        List<TypeElement> hierarchy = compilation.hierarchy(type.asType());
        if (type.getKind() != ElementKind.CLASS
                || hierarchy.stream()
                        .noneMatch(supertype -> supertype.getQualifiedName().contentEquals("java.io.Serializable"))) {
            return;
        }
        for (TypeElement supertype : hierarchy) {
            ElementFilter.constructorsIn(supertype.getEnclosedElements()).stream()
                    .filter(constructor -> constructor.getParameters().isEmpty())
                    .forEach(this::keep);
            ElementFilter.fieldsIn(supertype.getEnclosedElements()).stream()
                    .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
                    .forEach(this::keep);
        }
    }

    /** With all its constructors gone, a class gets a default one, which may not compile. */
    private void keepSomeConstructor(TypeElement type) {
        List<ExecutableElement> constructors = ElementFilter.constructorsIn(type.getEnclosedElements());
        boolean needed = !type.getSuperclass().toString().equals("java.lang.Object")
                || ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                        .anyMatch(
                                field -> isKept(field) && !field.getModifiers().contains(Modifier.STATIC));
        if (needed && constructors.stream().noneMatch(this::isKept)) {
            constructors.stream()
                    .min(Comparator.comparing(
                            constructor -> constructor.getParameters().size()))
                    .ifPresent(this::keep);
        }
    }

    /** Keeps everything that one declaration refers to. */
    private final class UseScanner extends TreePathScanner<Void, Void> {
        private final Tree root;

        UseScanner(Tree root) {
            this.root = root;
        }

        @Override
        public Void scan(Tree tree, Void unused) {
            return prunable.contains(tree) && !tree.equals(root) ? null : super.scan(tree, null);
        }

        @Override
        public Void visitClass(ClassTree tree, Void unused) {
            if (compilation.trees.getElement(getCurrentPath()) instanceof TypeElement type && liveClasses.add(type)) {
                methodPairs.addAll(Overrides.pairsIn(type, compilation, Reachability.this::isFromSource));
                keepSerialForm(type);
            }
            return super.visitClass(tree, null);
        }

        @Override
        public Void visitIdentifier(IdentifierTree tree, Void unused) {
            keepReferenced();
            return null;
        }

        @Override
        public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
            keepReferenced();
            return super.visitMemberSelect(tree, null);
        }

        @Override
        public Void visitNewClass(NewClassTree tree, Void unused) {
            keepReferenced();
            return super.visitNewClass(tree, null);
        }

        @Override
        public Void visitMemberReference(MemberReferenceTree tree, Void unused) {
            keepReferenced();
            keepFunctionalInterface(compilation.trees.getTypeMirror(getCurrentPath()));
            return super.visitMemberReference(tree, null);
        }

        @Override
        public Void visitLambdaExpression(LambdaExpressionTree tree, Void unused) {
            keepFunctionalInterface(compilation.trees.getTypeMirror(getCurrentPath()));
            return super.visitLambdaExpression(tree, null);
        }

        private void keepReferenced() {
            Element element = compilation.trees.getElement(getCurrentPath());
            keep(element);
            if (element instanceof ExecutableElement && element.getEnclosingElement() instanceof TypeElement owner) {
                String name = owner.getQualifiedName() + "." + element.getSimpleName();
                reflective |= name.startsWith("java.lang.")
                        && name.matches("java\\.lang\\.(invoke\\..*|Class\\.(forName|newInstance|get\\w*"
                                + "(Method|Field|Constructor|Classe)s?))");
            }
        }

        /** Keeps a lambda's interface with all its abstract methods, so that it stays the same functional interface. */
        private void keepFunctionalInterface(TypeMirror target) {
            if (target instanceof IntersectionType intersection) {
                intersection.getBounds().forEach(this::keepFunctionalInterface);
            }
            for (TypeElement type : compilation.hierarchy(target)) {
                keep(type);
                ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                        .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
                        .forEach(Reachability.this::keep);
            }
        }
    }
}
