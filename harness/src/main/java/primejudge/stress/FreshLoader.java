package primejudge.stress;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;

/** Loads a program anew, so that its static state starts afresh, with its exits and descriptors turned to Hooks. */
final class FreshLoader extends ClassLoader {
    private static final String HOOKS = "primejudge/stress/Hooks";
    private static final Map<Path, byte[]> REWRITTEN = new ConcurrentHashMap<>();

    private final Path folder;

    FreshLoader(Path folder) {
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
        ClassWriter writer = new ClassWriter(0);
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
            if (Set.of("java/lang/System.exit", "java/lang/Runtime.exit", "java/lang/Runtime.halt")
                    .contains(owner + "." + name)) {
                super.visitMethodInsn(
                        Opcodes.INVOKESTATIC,
                        HOOKS,
                        "exit",
                        opcode == Opcodes.INVOKESTATIC ? "(I)V" : "(Ljava/lang/Runtime;I)V",
                        false);
            } else {
                super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            }
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            if (owner.equals("java/io/FileDescriptor") && !name.equals("err")) {
                super.visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, name, "()" + descriptor, false);
            } else {
                super.visitFieldInsn(opcode, owner, name, descriptor);
            }
        }
    }
}
