package primejudge.sanitize;

import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.DUP2_X2;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import primejudge.sanitize.runtime.SanitizerLog;

/** Inserts the checks into a program's classes. It adds no jump and no variable, so their stack maps stay valid. */
final class ClassRewriter {
    private ClassRewriter() {}

    /** Returns all the classes of the rewritten program by name, or empty if they cannot be rewritten. */
    static Optional<Map<String, byte[]>> rewrite(List<byte[]> originals, CheckedLines lines) {
        try {
            List<ClassNode> classes =
                    originals.stream().map(ClassRewriter::read).toList();
            insertChecks(DataFlow.analyze(classes, lines));
            Map<String, byte[]> rewritten = new HashMap<>(RuntimeClasses.copies());
            for (int i = 0; i < classes.size(); i++) {
                classes.get(i).methods.forEach(ClassRewriter::keepStandardError);
                if (rewritten.put(classes.get(i).name, write(classes.get(i), originals.get(i))) != null) {
                    return Optional.empty();
                }
            }
            return Optional.of(rewritten);
        } catch (AnalyzerException | IllegalArgumentException | ClassTooLargeException unsupported) {
            // IllegalArgumentException is how ASM refuses the classes of a Java that is newer than itself.
            return Optional.empty();
        }
    }

    private static void insertChecks(List<CheckedMethod> methods) {
        Set<Operation> hashes = HashValues.in(methods);
        boolean packsLongs = methods.stream().anyMatch(method -> method.has(WrappingIdioms::movesHalfOfLong));
        for (CheckedMethod method : methods) {
            CheckChooser chooser = new CheckChooser(method, new WrappingIdioms(method, hashes, packsLongs));
            method.lines()
                    .forEach((operation, line) -> chooser.choose(operation)
                            .ifPresent(
                                    check -> insert(method.node().instructions, operation.instruction, check, line)));
        }
    }

    private static void insert(InsnList code, AbstractInsnNode original, CheckChooser.Check check, int line) {
        InsnList call = new InsnList();
        call.add(push(line));
        call.add(new MethodInsnNode(
                INVOKESTATIC,
                check.owner().getSimpleName(),
                check.name(),
                check.descriptor().replace(")", "I)")));
        switch (original.getOpcode()) {
            case IF_ACMPEQ, IF_ACMPNE -> {
                code.insertBefore(original, new InsnNode(DUP2));
                code.insertBefore(original, call);
            }
            case DCMPL, DCMPG -> {
                // No instruction copies two doubles: a b becomes a a b by way of b a b, b a, a b a and a a b a.
                for (int opcode : new int[] {DUP2_X2, POP2, DUP2_X2, DUP2_X2, POP2}) {
                    code.insertBefore(original, new InsnNode(opcode));
                }
                code.insertBefore(original, call);
            }
            case IINC -> {
                IincInsnNode increment = (IincInsnNode) original;
                code.insertBefore(original, new VarInsnNode(ILOAD, increment.var));
                code.insertBefore(original, push(increment.incr));
                code.insertBefore(original, call);
                code.set(original, new VarInsnNode(ISTORE, increment.var));
            }
            default -> {
                code.insertBefore(original, call);
                code.remove(original);
            }
        }
    }

    private static AbstractInsnNode push(int value) {
        return value == (short) value ? new IntInsnNode(SIPUSH, value) : new LdcInsnNode(value);
    }

    private static void keepStandardError(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (instruction instanceof MethodInsnNode call
                    && call.owner.equals("java/lang/System")
                    && call.name.equals("setErr")) {
                method.instructions.insertBefore(
                        call,
                        new MethodInsnNode(
                                INVOKESTATIC, SanitizerLog.class.getSimpleName(), "keepStandardError", "()V"));
            }
        }
    }

    private static ClassNode read(byte[] bytes) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, 0);
        return type;
    }

    /** Puts back the original of each method that has outgrown the 64 KB of a class file's method. */
    private static byte[] write(ClassNode type, byte[] original) {
        Set<String> restored = new HashSet<>();
        while (true) {
            try {
                // Starting from the original constants keeps a restored method at its original size.
                ClassWriter writer = new ClassWriter(new ClassReader(original), ClassWriter.COMPUTE_MAXS);
                type.accept(writer);
                return writer.toByteArray();
            } catch (MethodTooLargeException tooLarge) {
                String name = tooLarge.getMethodName() + tooLarge.getDescriptor();
                if (!restored.add(name)) {
                    return original;
                }
                Predicate<MethodNode> isIt = method -> name.equals(method.name + method.desc);
                type.methods.removeIf(isIt);
                read(original).methods.stream().filter(isIt).forEach(type.methods::add);
            }
        }
    }
}
