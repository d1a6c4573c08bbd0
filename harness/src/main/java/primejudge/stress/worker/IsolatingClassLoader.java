package primejudge.stress.worker;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;

/**
 * Loads a program afresh, to reset its static state, and redirects calls that would affect the worker to {@link Hooks}.
 */
final class IsolatingClassLoader extends ClassLoader {
    private static final String HOOKS = "primejudge/stress/worker/Hooks";
    private static final Set<String> REPLACED = Set.of(
            "java/lang/System.exit",
            "java/lang/Runtime.exit",
            "java/lang/Runtime.halt",
            "java/lang/Runtime.addShutdownHook");
    private static final Map<Path, byte[]> REWRITTEN = new ConcurrentHashMap<>();

    private final Path folder;

    IsolatingClassLoader(Path folder) {
        super(getPlatformClassLoader());
        this.folder = folder;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (name.equals(Hooks.class.getName())) {
            return Hooks.class;
        }
        try {
            byte[] bytes = REWRITTEN.computeIfAbsent(
                    folder.resolve(name + ".class"), file -> rewrite(TextFiles.readBytes(file)));
            return defineClass(name, bytes, 0, bytes.length);
        } catch (UserError e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private static byte[] rewrite(byte[] original) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        new ClassReader(original)
                .accept(
                        new ClassVisitor(Opcodes.ASM9, writer) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String descriptor, String signature, String[] exceptions) {
                                return new Redirect(super.visitMethod(access, name, descriptor, signature, exceptions));
                            }
                        },
                        0);
        return writer.toByteArray();
    }

    private static final class Redirect extends MethodVisitor {
        Redirect(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            if (REPLACED.contains(owner + "." + name)) {
                String withReceiver =
                        opcode == Opcodes.INVOKESTATIC ? descriptor : "(L" + owner + ";" + descriptor.substring(1);
                super.visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, name, withReceiver, false);
            } else {
                trapIfUnsafe(owner, name, descriptor);
                super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            }
        }

        /** A method reference is a call too. */
        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            for (Object argument : arguments) {
                if (argument instanceof Handle method) {
                    trapIfUnsafe(method.getOwner(), method.getName(), method.getDesc());
                }
            }
            super.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            if (!owner.equals("java/io/FileDescriptor")) {
                super.visitFieldInsn(opcode, owner, name, descriptor);
            } else if (name.equals("err")) {
                trap(owner, name);
                super.visitFieldInsn(opcode, owner, name, descriptor);
            } else {
                super.visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, name, "()" + descriptor, false);
            }
        }

        private void trapIfUnsafe(String owner, String name, String descriptor) {
            if (!SafeCalls.isSafe(owner, name, descriptor)) {
                trap(owner, name);
            }
        }

        /**
         * Emits a call of {@link Hooks#unsupported}. Checking at run time allows code that is present but never runs,
         * as in many solution templates.
         */
        private void trap(String owner, String name) {
            super.visitLdcInsn(owner.substring(owner.lastIndexOf('/') + 1) + (name.equals("<init>") ? "" : "." + name));
            super.visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, "unsupported", "(Ljava/lang/String;)V", false);
        }
    }
}
