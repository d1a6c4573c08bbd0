package primejudge.bundle.merge;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import primejudge.bundle.javac.Compilation;

/** Finds every name that is resolved through a package or an import, and so must be rewritten in the bundle. */
final class References extends KeptCodeScanner {
    /**
     * A range of text that refers to {@code topLevel} followed by {@code rest}, such as ".Entry" or ".max".
     *
     * @param wasSimple whether the text is the class's simple name, which proves that nothing shadows it there
     */
    record Reference(
            CompilationUnitTree unit, int start, int end, TypeElement topLevel, String rest, boolean wasSimple) {}

    final List<Reference> found = new ArrayList<>();

    /** Names that hide a top-level class somewhere in the bundle. */
    final Set<String> shadowingNames = new HashSet<>();

    private final NameClashFixes fixes;

    References(Compilation compilation, Reachability reachability, NameClashFixes fixes) {
        super(compilation, reachability);
        this.fixes = fixes;
        walk();
        for (TypeElement live : reachability.liveClasses()) {
            if (!Compilation.isTopLevel(live)) {
                shadowingNames.add(live.getSimpleName().toString());
            }
            for (TypeElement supertype : compilation.hierarchy(live.asType())) {
                ElementFilter.typesIn(supertype.getEnclosedElements())
                        .forEach(inherited ->
                                shadowingNames.add(inherited.getSimpleName().toString()));
            }
        }
    }

    /**
     * Whether the class is referred to somewhere other than by its simple name, which may be shadowed at that place.
     */
    boolean isObscured(TypeElement type) {
        return shadowingNames.contains(type.getSimpleName().toString())
                && found.stream()
                        .anyMatch(reference ->
                                !reference.wasSimple() && reference.topLevel().equals(type));
    }

    @Override
    public Void visitVariable(VariableTree tree, Void unused) {
        shadowingNames.add(tree.getName().toString());
        return super.visitVariable(tree, null);
    }

    @Override
    public Void visitTypeParameter(TypeParameterTree tree, Void unused) {
        shadowingNames.add(tree.getName().toString());
        return super.visitTypeParameter(tree, null);
    }

    @Override
    public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
        Element element = element();
        if (Compilation.isTopLevel(element) && reachability.isFromSource(element)) {
            add(element, false);
            return null;
        }
        return super.visitMemberSelect(tree, null);
    }

    @Override
    public Void visitIdentifier(IdentifierTree tree, Void unused) {
        Element element = element();
        if (element == null || !element.getSimpleName().equals(tree.getName())) {
            return null;
        }
        if (Compilation.isTopLevel(element)) {
            add(element, !fixes.isQualified(element));
        } else if ((isImportedMember(element) || isQualifiedMember(element)) && !mustStaySimple(element)) {
            add(element, false);
        }
        return null;
    }

    /** An inner class is left alone: its full name would lose the type arguments of the class around it. */
    private boolean isQualifiedMember(Element element) {
        return fixes.isQualified(element)
                && element.getModifiers().contains(Modifier.STATIC)
                && !compilation.isImplicit(element.getEnclosingElement())
                && element.getEnclosingElement() instanceof TypeElement owner
                && owner.getQualifiedName().length() > 0;
    }

    private boolean isImportedMember(Element element) {
        if (!(element.getEnclosingElement() instanceof TypeElement owner)
                || !(element instanceof TypeElement || element.getModifiers().contains(Modifier.STATIC))
                || owner.getQualifiedName().length() == 0) {
            return false;
        }
        boolean inheritable =
                !(element.getKind() == ElementKind.METHOD && owner.getKind().isInterface())
                        && !element.getModifiers().contains(Modifier.PRIVATE);
        for (TreePath path = getCurrentPath(); path.getParentPath() != null; path = path.getParentPath()) {
            // A class's members are in scope in its body, not in its header.
            if (path.getParentPath().getLeaf() instanceof ClassTree tree
                    && tree.getMembers().contains(path.getLeaf())) {
                Element enclosing = compilation.trees.getElement(path.getParentPath());
                if (owner.equals(enclosing)
                        || (inheritable
                                && compilation.hierarchy(enclosing.asType()).contains(owner))) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * True where Java forbids a qualified name: an enum case label, {@code outer.new Inner()} and an annotation's key.
     */
    private boolean mustStaySimple(Element element) {
        TreePath parent = getCurrentPath().getParentPath();
        Tree leaf = getCurrentPath().getLeaf();
        if (parent.getLeaf() instanceof ParameterizedTypeTree generic
                && generic.getType().equals(leaf)) {
            leaf = generic;
            parent = parent.getParentPath();
        }
        if (parent.getLeaf() instanceof NewClassTree creation) {
            return creation.getEnclosingExpression() != null
                    && creation.getIdentifier().equals(leaf);
        }
        if (parent.getLeaf() instanceof AssignmentTree assignment) {
            return assignment.getVariable().equals(leaf)
                    && parent.getParentPath().getLeaf() instanceof AnnotationTree;
        }
        // Compared by name, because newer JDKs put a label node between the case and its constant.
        return element.getKind() == ElementKind.ENUM_CONSTANT
                && parent.getLeaf().getKind().name().matches("CASE|CONSTANT_CASE_LABEL");
    }

    private void add(Element element, boolean wasSimple) {
        CompilationUnitTree unit = getCurrentPath().getCompilationUnit();
        int start = compilation.start(unit, getCurrentPath().getLeaf());
        int end = compilation.end(unit, getCurrentPath().getLeaf());
        StringBuilder rest = new StringBuilder();
        Element topLevel = element;
        for (; topLevel != null && !Compilation.isTopLevel(topLevel); topLevel = topLevel.getEnclosingElement()) {
            rest.insert(0, "." + fixes.nameOf(topLevel));
        }
        // The compiler generates trees for "var" and for enum constants, which have no source text.
        if (topLevel instanceof TypeElement type && start >= 0 && end > start && isWritten(unit, start, end, element)) {
            found.add(new Reference(unit, start, end, type, rest.toString(), wasSimple));
        }
    }

    private boolean isWritten(CompilationUnitTree unit, int start, int end, Element element) {
        String text = compilation.fileOf(unit).text().substring(start, end);
        return text.endsWith(element.getSimpleName().toString()) || text.contains("\\u");
    }
}
