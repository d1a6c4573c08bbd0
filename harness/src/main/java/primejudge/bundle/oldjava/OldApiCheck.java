package primejudge.bundle.oldjava;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.codehaus.mojo.animal_sniffer.Clazz;
import primejudge.bundle.javac.Compilation;
import primejudge.bundle.javac.CompileError;
import primejudge.support.files.Resources;

/**
 * Checks that every JDK class and member that a bundle uses existed in Java 5 or 6, using Animal Sniffer's signatures.
 */
public final class OldApiCheck extends TreePathScanner<Void, Void> {
    private static final Map<Integer, Map<String, Clazz>> SIGNATURES = new ConcurrentHashMap<>();

    private final Compilation compilation;
    private final Map<String, Clazz> oldClasses;
    private final List<CompileError> errors = new ArrayList<>();

    private OldApiCheck(Compilation compilation, int release) {
        this.compilation = compilation;
        // Java 7 is checked against the list for 6: too strict is safer than too lax.
        oldClasses = SIGNATURES.computeIfAbsent(Math.min(6, release), OldApiCheck::load);
    }

    public static List<CompileError> check(Compilation compilation, int release) {
        OldApiCheck check = new OldApiCheck(compilation, release);
        check.scan(new TreePath(compilation.units().get(0)), null);
        return check.errors;
    }

    @Override
    public Void visitImport(ImportTree tree, Void unused) {
        return null;
    }

    @Override
    public Void visitIdentifier(IdentifierTree tree, Void unused) {
        checkUse(null);
        return null;
    }

    @Override
    public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
        TypeMirror receiver = compilation.trees.getTypeMirror(new TreePath(getCurrentPath(), tree.getExpression()));
        if (!tree.getIdentifier().contentEquals("class") && !(receiver instanceof ArrayType)) {
            checkUse(receiver);
        }
        return super.visitMemberSelect(tree, null);
    }

    @Override
    public Void visitNewClass(NewClassTree tree, Void unused) {
        checkUse(null);
        return super.visitNewClass(tree, null);
    }

    private void checkUse(TypeMirror receiver) {
        Element element = compilation.trees.getElement(getCurrentPath());
        if (element instanceof TypeElement type) {
            if (isJdk(type) && !oldClasses.containsKey(internalName(type))) {
                errors.add(compilation.errorAt(getCurrentPath(), type.toString()));
            }
        } else if (element != null && element.getEnclosingElement() instanceof TypeElement owner && isJdk(owner)) {
            String prefix = element.getSimpleName()
                    + (element instanceof ExecutableElement method
                            ? method.getParameters().stream()
                                    .map(parameter -> descriptor(parameter.asType()))
                                    .collect(Collectors.joining("", "(", ")"))
                            : "#");
            // A method may have moved up to a new superclass since, so the receiver's own type is asked too.
            List<TypeElement> owners = new ArrayList<>(List.of(owner));
            if (receiver != null) {
                owners.addAll(compilation.hierarchy(receiver));
            }
            if (owners.stream().noneMatch(candidate -> declares(internalName(candidate), prefix))) {
                errors.add(compilation.errorAt(getCurrentPath(), owner + "." + element));
            }
        }
    }

    private boolean declares(String className, String prefix) {
        Clazz type = oldClasses.get(className);
        if (type == null) {
            return false;
        }
        return type.getSignatures().stream().anyMatch(signature -> signature.startsWith(prefix))
                || (!prefix.startsWith("<init>")
                        && (declares(type.getSuperClass(), prefix)
                                || Arrays.stream(type.getSuperInterfaces())
                                        .anyMatch(supertype -> declares(supertype, prefix))));
    }

    private boolean isJdk(TypeElement type) {
        return !compilation.elements.getPackageOf(type).isUnnamed();
    }

    private String internalName(TypeElement type) {
        return compilation.elements.getBinaryName(type).toString().replace('.', '/');
    }

    private String descriptor(TypeMirror type) {
        TypeMirror erased = compilation.types.erasure(type);
        if (erased instanceof ArrayType array) {
            return "[" + descriptor(array.getComponentType());
        }
        if (erased.getKind() == TypeKind.LONG || erased.getKind() == TypeKind.BOOLEAN) {
            return erased.getKind() == TypeKind.LONG ? "J" : "Z";
        }
        return erased.getKind().isPrimitive()
                ? erased.getKind().name().substring(0, 1)
                : "L" + internalName((TypeElement) compilation.types.asElement(erased)) + ";";
    }

    private static Map<String, Clazz> load(int release) {
        byte[] packed =
                Resources.bytes("signatures/java1" + release + ".signature").orElseThrow();
        Map<String, Clazz> classes = new HashMap<>();
        try (ObjectInputStream in =
                new ObjectInputStream(new BufferedInputStream(new GZIPInputStream(new ByteArrayInputStream(packed))))) {
            for (Object next = in.readObject(); next instanceof Clazz type; next = in.readObject()) {
                classes.put(type.getName(), type);
            }
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("the list of Java " + release + "'s classes is damaged", e);
        }
        return classes;
    }
}
