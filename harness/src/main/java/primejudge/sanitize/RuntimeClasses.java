package primejudge.sanitize;

import static org.objectweb.asm.Opcodes.V1_8;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import primejudge.sanitize.runtime.SanitizerChecks;
import primejudge.sanitize.runtime.SanitizerLog;
import primejudge.sanitize.runtime.SanitizerSum;
import primejudge.support.files.Resources;

/** Copies the classes that a rewritten program calls. */
final class RuntimeClasses {
    private static final List<Class<?>> CLASSES =
            List.of(SanitizerChecks.class, SanitizerLog.class, SanitizerSum.class);
    private static final String PACKAGE = SanitizerChecks.class.getPackageName().replace('.', '/') + "/";

    private RuntimeClasses() {}

    /** Returns them by name, in the default package like the rest of a bundle, and marked as Java 8. */
    static Map<String, byte[]> copies() {
        return CLASSES.stream().collect(Collectors.toMap(Class::getSimpleName, RuntimeClasses::copy));
    }

    private static byte[] copy(Class<?> type) {
        ClassReader withoutPackage =
                new ClassReader(Resources.bytes(PACKAGE + type.getSimpleName() + ".class")
                        .orElseThrow()) {
                    @Override
                    public String readUTF8(int offset, char[] buffer) {
                        String text = super.readUTF8(offset, buffer);
                        return text == null ? null : text.replace(PACKAGE, "");
                    }
                };
        ClassNode node = new ClassNode();
        withoutPackage.accept(node, ClassReader.SKIP_DEBUG);
        node.version = V1_8;
        ClassWriter writer = new ClassWriter(0);
        node.accept(writer);
        return writer.toByteArray();
    }
}
