package primejudge.bundle;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import primejudge.bundle.Compilation.Complaint;

/**
 * A bundle has one package, so members that another package hid come into view. Where that would bind a call or an
 * override differently, the bundle is refused: it must never behave otherwise in silence.
 */
final class PackageHazards extends KeptCode {
    private final List<Complaint> complaints = new ArrayList<>();

    private PackageHazards(Compilation compilation, Reachability reachability) {
        super(compilation, reachability);
    }

    static List<Complaint> find(Compilation compilation, Reachability reachability) {
        PackageHazards hazards = new PackageHazards(compilation, reachability);
        reachability.links().forEach(hazards::checkOverride);
        hazards.walk();
        return hazards.complaints.stream().distinct().toList();
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        TypeMirror receiver =
                call.getMethodSelect() instanceof MemberSelectTree select ? typeOf(select.getExpression()) : null;
        checkOverloads(receiver, call.getArguments().stream().map(this::typeOf).toList());
        return super.visitMethodInvocation(call, null);
    }

    @Override
    public Void visitNewClass(NewClassTree creation, Void unused) {
        checkOverloads(null, creation.getArguments().stream().map(this::typeOf).toList());
        return super.visitNewClass(creation, null);
    }

    @Override
    public Void visitMemberReference(MemberReferenceTree reference, Void unused) {
        checkOverloads(typeOf(reference.getQualifierExpression()), null);
        return super.visitMemberReference(reference, null);
    }

    private void checkOverride(Overrides.Link link) {
        ExecutableElement upper = link.second();
        if (reachability.isKept(upper)
                && reachability.isFromSource(upper)
                && !upper.getModifiers().contains(Modifier.PUBLIC)
                && !upper.getModifiers().contains(Modifier.PROTECTED)
                && !link.first().getEnclosingElement().getKind().isInterface()
                && !compilation.elements.overrides(
                        link.first(), upper, (TypeElement) link.first().getEnclosingElement())
                && !samePackage(link.first(), upper)) {
            refuse(compilation.trees.getPath(link.first()), "override", upper);
        }
    }

    /** The arguments are null where they are not known, and then any rival of the same length counts. */
    private void checkOverloads(TypeMirror receiver, List<TypeMirror> arguments) {
        if (!(element() instanceof ExecutableElement chosen)) {
            return;
        }
        TypeMirror site = receiver instanceof DeclaredType
                ? receiver
                : chosen.getEnclosingElement().asType();
        Element caller =
                compilation.trees.getElement(new TreePath(getCurrentPath().getCompilationUnit()));
        for (TypeElement owner : compilation.hierarchy(site)) {
            if (!reachability.isFromSource(owner) || samePackage(owner, caller)) {
                continue;
            }
            for (Element member : owner.getEnclosedElements()) {
                if (member instanceof ExecutableElement rival
                        && !rival.equals(chosen)
                        && rival.getSimpleName().equals(chosen.getSimpleName())
                        && (rival.getSimpleName().charAt(0) != '<' || owner.equals(chosen.getEnclosingElement()))
                        && reachability.isKept(rival)
                        && !rival.getModifiers().contains(Modifier.PRIVATE)
                        && !rival.getModifiers().contains(Modifier.PUBLIC)
                        && wouldWin(rival, chosen, arguments)
                        && !compilation.trees.isAccessible(
                                compilation.trees.getScope(getCurrentPath()), rival, (DeclaredType) site)) {
                    refuse(getCurrentPath(), "call", rival);
                }
            }
        }
    }

    private boolean wouldWin(ExecutableElement rival, ExecutableElement chosen, List<TypeMirror> arguments) {
        List<TypeMirror> theirs = parameters(rival);
        List<TypeMirror> ours = parameters(chosen);
        boolean applies = arguments == null ? theirs.size() == ours.size() : accepts(theirs, arguments);
        return applies
                && (chosen.isVarArgs() || !accepts(theirs, ours) || !ours.equals(arguments))
                && !theirs.equals(ours);
    }

    private boolean accepts(List<TypeMirror> parameters, List<TypeMirror> arguments) {
        return parameters.size() == arguments.size()
                && IntStream.range(0, parameters.size())
                        .allMatch(i -> compilation.types.isAssignable(arguments.get(i), parameters.get(i)));
    }

    private List<TypeMirror> parameters(ExecutableElement method) {
        return method.getParameters().stream()
                .map(parameter -> compilation.types.erasure(parameter.asType()))
                .toList();
    }

    private TypeMirror typeOf(ExpressionTree expression) {
        return compilation.trees.getTypeMirror(new TreePath(getCurrentPath(), expression));
    }

    private boolean samePackage(Element left, Element right) {
        return compilation.elements.getPackageOf(left).equals(compilation.elements.getPackageOf(right));
    }

    private void refuse(TreePath path, String verb, ExecutableElement hidden) {
        complaints.add(compilation.complaint(
                path,
                "in one file this could " + verb + " " + hidden.getEnclosingElement() + "." + hidden
                        + ", which its package hides now; rename that method or make it private"));
    }
}
