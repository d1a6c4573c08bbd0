package primejudge.sanitize;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_5;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LNEG;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.NOP;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * An instruction with its place in the {@link DataFlow}. A field, a parameter and a method's result are operations too,
 * called copies: their one operand is every value that is put into them.
 */
final class Operation {
    /** Idioms are short, and following every use would take quadratic time in a long chain of arithmetic. */
    private static final int MAX_USES = 100;

    final AbstractInsnNode instruction;
    /** For each operand, the operations that may have made it. Local variables are looked through. */
    final List<Set<Operation>> operands = new ArrayList<>();

    final Set<Operation> users = new LinkedHashSet<>();
    boolean isCopy;

    Operation(AbstractInsnNode instruction) {
        this.instruction = instruction;
    }

    static Operation copy() {
        Operation copy = new Operation(new InsnNode(NOP));
        copy.isCopy = true;
        return copy;
    }

    void addSource(int operand, Operation source) {
        while (operands.size() <= operand) {
            operands.add(new LinkedHashSet<>());
        }
        operands.get(operand).add(source);
        source.users.add(this);
    }

    int opcode() {
        return instruction.getOpcode();
    }

    boolean is(int... opcodes) {
        for (int opcode : opcodes) {
            if (opcode == opcode()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the called method as "java/lang/Math.abs(I)I", or "" if this is no call. */
    String call() {
        return instruction instanceof MethodInsnNode call ? call.owner + "." + call.name + call.desc : "";
    }

    boolean callsMath(String... names) {
        return instruction instanceof MethodInsnNode call
                && call.owner.equals("java/lang/Math")
                && List.of(names).contains(call.name);
    }

    /** Whether the low bits of its result depend only on the low bits of its operands, so that wrapping carries on. */
    boolean isArithmetic() {
        return is(IADD, LADD, ISUB, LSUB, IMUL, LMUL, INEG, LNEG, ISHL, LSHL, IINC);
    }

    Set<Operation> operand(int index) {
        return index < operands.size() ? operands.get(index) : Set.of();
    }

    Stream<Operation> sources() {
        return operands.stream().flatMap(Set::stream);
    }

    /** Returns the operand's value, if it is always the same whole number. */
    Optional<Long> constant(int index) {
        Set<Optional<Long>> values =
                reach(operand(index), source -> source.isCopy || source.is(I2L) ? source.operand(0) : Set.of()).stream()
                        .filter(source -> !source.is(I2L) && (!source.isCopy || source.operands.isEmpty()))
                        .map(Operation::literal)
                        .collect(Collectors.toSet());
        return values.size() == 1 ? values.iterator().next() : Optional.empty();
    }

    boolean hasConstant(int index, long value) {
        return constant(index).equals(Optional.of(value));
    }

    Optional<Long> literal() {
        if (opcode() >= ICONST_M1 && opcode() <= ICONST_5) {
            return Optional.of((long) opcode() - ICONST_0);
        }
        if (is(LCONST_0, LCONST_1)) {
            return Optional.of((long) opcode() - LCONST_0);
        }
        if (instruction instanceof IntInsnNode push && !is(NEWARRAY)) {
            return Optional.of((long) push.operand);
        }
        return instruction instanceof LdcInsnNode load && (load.cst instanceof Integer || load.cst instanceof Long)
                ? Optional.of(((Number) load.cst).longValue())
                : Optional.empty();
    }

    /** Returns the operations that use the result, and the users of those copies and others that pass it on. */
    Set<Operation> uses(Predicate<Operation> passesOn) {
        return reach(users, user -> user.isCopy || passesOn.test(user) ? user.users : Set.of(), MAX_USES);
    }

    /** Whether two operands can be the same variable or the same element of an array. */
    static boolean overlap(Set<Operation> first, Set<Operation> second) {
        return first.stream().anyMatch(one -> second.stream().anyMatch(one::readsSamePlace));
    }

    /** Returns the start and everything that repeated steps lead to. */
    static Set<Operation> reach(Collection<Operation> start, Function<Operation, Collection<Operation>> step) {
        return reach(start, step, Integer.MAX_VALUE);
    }

    private static Set<Operation> reach(
            Collection<Operation> start, Function<Operation, Collection<Operation>> step, int limit) {
        Set<Operation> reached = new LinkedHashSet<>(start);
        Deque<Operation> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty() && reached.size() < limit) {
            step.apply(pending.pop()).stream().filter(reached::add).forEach(pending::add);
        }
        return reached;
    }

    private boolean readsSamePlace(Operation other) {
        return equals(other)
                || (opcode() == other.opcode()
                        && is(GETFIELD, GETSTATIC)
                        && operand(0).equals(other.operand(0)))
                || (opcode() == other.opcode() && is(IALOAD, LALOAD, AALOAD))
                || (is(I2L) && overlap(operand(0), Set.of(other)))
                || (other.is(I2L) && overlap(Set.of(this), other.operand(0)));
    }
}
