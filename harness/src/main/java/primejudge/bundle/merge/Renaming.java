package primejudge.bundle.merge;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import primejudge.bundle.javac.Compilation;

/** Applies the renamings and constructor markers of {@link NameClashFixes} to the sources. */
final class Renaming extends KeptCodeScanner {
    private static final String MARKER_TYPE = "java.lang.Void";

    private final NameClashFixes fixes;
    private final Map<CompilationUnitTree, EditedSource> sources;

    Renaming(
            Compilation compilation,
            Reachability reachability,
            NameClashFixes fixes,
            Map<CompilationUnitTree, EditedSource> sources) {
        super(compilation, reachability);
        this.fixes = fixes;
        this.sources = sources;
    }

    @Override
    public Void visitClass(ClassTree tree, Void unused) {
        if (fixes.isRenamed(element())) {
            findName(element(), "(?:class|interface|enum)\\s+(%s)", start(tree), end(tree))
                    .ifPresent(found -> rename(found, element()));
        }
        return super.visitClass(tree, null);
    }

    @Override
    public Void visitMethod(MethodTree tree, Void unused) {
        Element method = element();
        Element named = method.getKind() == ElementKind.CONSTRUCTOR ? method.getEnclosingElement() : method;
        if (end(tree) > 0 && (fixes.isRenamed(named) || fixes.hasMarkerParameter(method))) {
            findName(named, "(%s)\\s*\\(", Math.max(start(tree), end(tree.getModifiers())), end(tree))
                    .ifPresent(found -> {
                        rename(found, named);
                        if (fixes.hasMarkerParameter(method)) {
                            source().insert(
                                            found.end(),
                                            MARKER_TYPE + " hidden$"
                                                    + (tree.getParameters().isEmpty() ? "" : ", "));
                        }
                    });
        }
        return super.visitMethod(tree, null);
    }

    @Override
    public Void visitVariable(VariableTree tree, Void unused) {
        if (fixes.isRenamed(element()) && end(tree) > 0) {
            // Take the last match before the initializer, since the type and earlier variables of the declaration come
            // first.
            int limit = tree.getInitializer() == null ? end(tree) : start(tree.getInitializer());
            matcher(element(), "(%s)(?![\\w$])", start(tree), limit)
                    .results()
                    .reduce((first, last) -> last)
                    .ifPresent(found -> rename(found, element()));
        }
        return super.visitVariable(tree, null);
    }

    @Override
    public Void visitIdentifier(IdentifierTree tree, Void unused) {
        renameUse(tree);
        return null;
    }

    @Override
    public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
        renameUse(tree);
        return super.visitMemberSelect(tree, null);
    }

    @Override
    public Void visitMemberReference(MemberReferenceTree tree, Void unused) {
        renameUse(tree);
        return super.visitMemberReference(tree, null);
    }

    @Override
    public Void visitNewClass(NewClassTree tree, Void unused) {
        if (fixes.hasMarkerParameter(element())) {
            passMarker(tree.getIdentifier(), tree.getArguments());
        }
        return super.visitNewClass(tree, null);
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree tree, Void unused) {
        if (fixes.hasMarkerParameter(element()) && end(tree) > 0) {
            passMarker(tree.getMethodSelect(), tree.getArguments());
        } else if (fixes.hasMarkerParameter(element())) {
            TreePath owner = getCurrentPath();
            while (!(owner.getLeaf() instanceof ClassTree)) {
                owner = owner.getParentPath();
            }
            if (owner.getParentPath().getLeaf() instanceof NewClassTree anonymous) {
                passMarker(anonymous.getIdentifier(), anonymous.getArguments());
            }
        }
        return super.visitMethodInvocation(tree, null);
    }

    private void passMarker(Tree callee, List<? extends Tree> arguments) {
        source().insert(
                        source().code().indexOf('(', end(callee)) + 1,
                        "(" + MARKER_TYPE + ") null" + (arguments.isEmpty() ? "" : ", "));
    }

    private void renameUse(Tree tree) {
        Element element = element();
        if (element != null && fixes.isRenamed(element)) {
            String name = element.getSimpleName().toString();
            int from = end(tree) - name.length();
            if (source().code().startsWith(name, from)) {
                source().replace(from, end(tree), fixes.nameOf(element));
            }
        }
    }

    private void rename(MatchResult found, Element element) {
        source().replace(found.start(1), found.end(1), fixes.nameOf(element));
    }

    private Optional<MatchResult> findName(Element element, String pattern, int from, int to) {
        return matcher(element, pattern, from, to).results().findFirst();
    }

    private Matcher matcher(Element element, String pattern, int from, int to) {
        return Pattern.compile("(?U)(?<![\\w$])"
                        + pattern.replace(
                                "%s", Pattern.quote(element.getSimpleName().toString())))
                .matcher(source().code())
                .region(from, to);
    }

    private EditedSource source() {
        return sources.get(getCurrentPath().getCompilationUnit());
    }

    private int start(Tree tree) {
        return compilation.start(getCurrentPath().getCompilationUnit(), tree);
    }

    private int end(Tree tree) {
        return compilation.end(getCurrentPath().getCompilationUnit(), tree);
    }
}
