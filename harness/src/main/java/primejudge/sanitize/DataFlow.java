package primejudge.sanitize;

import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.DRETURN;
import static org.objectweb.asm.Opcodes.FRETURN;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.LRETURN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * Links each operation in the user's methods to the ones that make its operands. Fields, arguments and results are
 * followed across methods, without telling one object or call from another.
 */
final class DataFlow {
    private final Map<AbstractInsnNode, Operation> operations = new HashMap<>();
    /** The fields, parameters and results, by name. */
    private final Map<String, Operation> copies = new HashMap<>();

    private final Set<String> userMethods = new HashSet<>();

    private DataFlow() {}

    /** Returns the methods that have a checked line. */
    static List<CheckedMethod> analyze(List<ClassNode> classes, CheckedLines checked) throws AnalyzerException {
        DataFlow flow = new DataFlow();
        for (ClassNode type : classes) {
            for (MethodNode method : type.methods) {
                if (!checkedLines(type, method, checked).isEmpty()) {
                    flow.userMethods.add(nameOf(type, method));
                }
            }
        }
        List<CheckedMethod> methods = new ArrayList<>();
        for (ClassNode type : classes) {
            for (MethodNode method : type.methods) {
                if (flow.userMethods.contains(nameOf(type, method))) {
                    methods.add(flow.analyze(type, method, checkedLines(type, method, checked)));
                }
            }
        }
        return methods;
    }

    private CheckedMethod analyze(ClassNode type, MethodNode method, Map<AbstractInsnNode, Integer> checked)
            throws AnalyzerException {
        new Analyzer<>(new Linker(nameOf(type, method))).analyze(type.name, method);
        List<Operation> own = Arrays.stream(method.instructions.toArray())
                .map(operations::get)
                .filter(Objects::nonNull)
                .toList();
        Map<Operation, Integer> lines = new LinkedHashMap<>();
        own.stream()
                .filter(operation -> checked.containsKey(operation.instruction))
                .forEach(operation -> lines.put(operation, checked.get(operation.instruction)));
        return new CheckedMethod(type.name, method, own, lines);
    }

    private static Map<AbstractInsnNode, Integer> checkedLines(
            ClassNode type, MethodNode method, CheckedLines checked) {
        Map<AbstractInsnNode, Integer> lines = new HashMap<>();
        int line = 0;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode start) {
                line = checked.isChecked(type.name, start.line) ? start.line : 0;
            } else if (line > 0) {
                lines.put(instruction, line);
            }
        }
        return lines;
    }

    private static String nameOf(ClassNode type, MethodNode method) {
        return type.name + "." + method.name + method.desc;
    }

    private Operation operation(AbstractInsnNode instruction) {
        return operations.computeIfAbsent(instruction, Operation::new);
    }

    private Operation copy(String name) {
        return copies.computeIfAbsent(name, any -> Operation.copy());
    }

    /** Records the operands that ASM's analysis finds for each instruction of one method. */
    private final class Linker extends SourceInterpreter {
        private final String method;
        private int parameters;

        Linker(String method) {
            super(ASM9);
            this.method = method;
        }

        @Override
        public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
            Operation parameter = copy(method + parameters++);
            operations.put(parameter.instruction, parameter);
            return new SourceValue(type.getSize(), parameter.instruction);
        }

        @Override
        public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
            return value;
        }

        @Override
        public SourceValue newOperation(AbstractInsnNode instruction) {
            link(instruction, List.of());
            return super.newOperation(instruction);
        }

        @Override
        public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
            link(instruction, List.of(value));
            return super.unaryOperation(instruction, value);
        }

        @Override
        public SourceValue binaryOperation(AbstractInsnNode instruction, SourceValue first, SourceValue second) {
            link(instruction, List.of(first, second));
            return super.binaryOperation(instruction, first, second);
        }

        @Override
        public SourceValue ternaryOperation(
                AbstractInsnNode instruction, SourceValue array, SourceValue index, SourceValue value) {
            link(instruction, List.of(array, index, value));
            return super.ternaryOperation(instruction, array, index, value);
        }

        @Override
        public SourceValue naryOperation(AbstractInsnNode instruction, List<? extends SourceValue> values) {
            link(instruction, values);
            return super.naryOperation(instruction, values);
        }

        private void link(AbstractInsnNode instruction, List<? extends SourceValue> values) {
            Operation operation = operation(instruction);
            if (instruction instanceof FieldInsnNode field) {
                Operation stored = copy(field.owner + "." + field.name);
                if (operation.is(GETFIELD, GETSTATIC)) {
                    readFrom(stored, operation);
                } else {
                    addSources(stored, 0, values.get(values.size() - 1));
                }
            } else if (operation.is(IRETURN, LRETURN, FRETURN, DRETURN, ARETURN)) {
                addSources(copy(method), 0, values.get(0));
            } else if (userMethods.contains(operation.call())) {
                readFrom(copy(operation.call()), operation);
                for (int i = 0; i < values.size(); i++) {
                    addSources(copy(operation.call() + i), 0, values.get(i));
                }
            } else {
                for (int i = 0; i < values.size(); i++) {
                    addSources(operation, i, values.get(i));
                }
            }
        }

        private void readFrom(Operation stored, Operation reader) {
            reader.isCopy = true;
            reader.addSource(0, stored);
        }

        private void addSources(Operation user, int operand, SourceValue value) {
            value.insns.forEach(source -> user.addSource(operand, operation(source)));
        }
    }
}
