package primejudge.sanitize;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.objectweb.asm.tree.MethodNode;

/**
 * A method of the user's.
 *
 * @param operations all its instructions that make or use a value
 * @param lines the line of the bundle for each of those that may get a check
 */
record CheckedMethod(String className, MethodNode node, List<Operation> operations, Map<Operation, Integer> lines) {
    /** Whether the pattern occurs in the name of the method or of its class. */
    boolean isNamed(Pattern pattern) {
        return pattern.matcher(className).find() || pattern.matcher(node.name).find();
    }

    boolean has(Predicate<Operation> wanted) {
        return operations.stream().anyMatch(wanted);
    }
}
