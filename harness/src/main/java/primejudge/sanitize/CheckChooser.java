package primejudge.sanitize;

import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.I2B;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.INVOKEDYNAMIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.L2F;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LNEG;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LUSHR;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import primejudge.sanitize.runtime.SanitizerChecks;
import primejudge.sanitize.runtime.SanitizerSum;

/** Chooses the method of {@link SanitizerChecks} or {@link SanitizerSum} that checks an operation. */
final class CheckChooser {
    /** The descriptor leaves out the last parameter, which is the line. */
    record Check(Class<?> owner, String name, String descriptor) {}

    private static final Pattern SUM_OPERATOR =
            Pattern.compile("\\(\\)Ljava/util/function/(?:BiFunction|(?:Int|Long)?BinaryOperator);");
    private static final Map<String, Set<String>> SUM_TYPES = Map.of(
            "java/lang/Integer", Set.of("(II)I", "(Ljava/lang/Integer;Ljava/lang/Integer;)Ljava/lang/Integer;"),
            "java/lang/Long", Set.of("(JJ)J", "(Ljava/lang/Long;Ljava/lang/Long;)Ljava/lang/Long;"));

    private final CheckedMethod method;
    private final WrappingIdioms idioms;

    CheckChooser(CheckedMethod method, WrappingIdioms idioms) {
        this.method = method;
        this.idioms = idioms;
    }

    Optional<Check> choose(Operation operation) {
        return switch (operation.opcode()) {
            case IADD, IINC -> overflow(operation, "add", "(II)I");
            case LADD -> overflow(operation, "add", "(JJ)J");
            case ISUB -> overflow(operation, "subtract", "(II)I");
            case LSUB -> overflow(operation, "subtract", "(JJ)J");
            case IMUL -> overflow(operation, "multiply", "(II)I");
            case LMUL -> overflow(operation, "multiply", "(JJ)J");
            case INEG -> overflow(operation, "negate", "(I)I");
            case LNEG -> overflow(operation, "negate", "(J)J");
            case IDIV -> division(operation, "(II)I");
            case LDIV -> division(operation, "(JJ)J");
            case ISHL -> leftShift(operation, "(II)I");
            case LSHL -> leftShift(operation, "(JI)J");
            case ISHR -> distance(operation, "shiftRight", "(II)I");
            case LSHR -> distance(operation, "shiftRight", "(JI)J");
            case IUSHR -> distance(operation, "shiftRightUnsigned", "(II)I");
            case LUSHR -> distance(operation, "shiftRightUnsigned", "(JI)J");
            case L2I -> narrowing(operation, "toInt", "(J)I");
            case D2I -> narrowing(operation, "toInt", "(D)I");
            case D2L -> narrowing(operation, "toLong", "(D)J");
            case I2S -> narrowing(operation, "toShort", "(I)I");
            case I2B -> narrowing(operation, "toByte", "(I)I");
            case L2D -> RoundingUses.checkFor(operation).flatMap(name -> checkIf(true, name, "(J)D"));
            case L2F -> checkIf(RoundingUses.becomesWholeNumber(operation), "toFloat", "(J)F");
            case DCMPL, DCMPG ->
                checkIf(operation.sources().anyMatch(source -> source.is(L2D)), "checkComparison", "(DD)D");
            case IF_ACMPEQ, IF_ACMPNE ->
                checkIf(!isShortcutForEquals(operation), "checkIdentity", "(Ljava/lang/Object;Ljava/lang/Object;)V");
            case INVOKEDYNAMIC ->
                isSumReference((InvokeDynamicInsnNode) operation.instruction)
                        ? Optional.of(new Check(SanitizerSum.class, "operator", "()LSanitizerSum;"))
                        : Optional.empty();
            case INVOKESTATIC, INVOKEVIRTUAL, INVOKEINTERFACE -> call(operation);
            default -> Optional.empty();
        };
    }

    private Optional<Check> call(Operation call) {
        return switch (call.call()) {
            case "java/lang/Math.abs(I)I" -> absolute(call, "(I)I");
            case "java/lang/Math.abs(J)J" -> absolute(call, "(J)J");
            case "java/lang/Math.pow(DD)D" -> checkIf(RoundingUses.becomesWholeNumber(call), "pow", "(DD)D");
            case "java/lang/Integer.sum(II)I" -> overflow(call, "add", "(II)I");
            case "java/lang/Long.sum(JJ)J" -> overflow(call, "add", "(JJ)J");
            case "java/lang/Long.intValue()I" -> narrowing(call, "intValue", "(Ljava/lang/Long;)I");
            case "java/math/BigInteger.intValue()I" -> narrowing(call, "intValue", "(Ljava/math/BigInteger;)I");
            case "java/math/BigInteger.longValue()J" -> narrowing(call, "longValue", "(Ljava/math/BigInteger;)J");
            case "java/util/stream/IntStream.sum()I" ->
                Optional.of(new Check(SanitizerSum.class, "sum", "(Ljava/util/stream/IntStream;)I"));
            case "java/util/stream/LongStream.sum()J" ->
                Optional.of(new Check(SanitizerSum.class, "sum", "(Ljava/util/stream/LongStream;)J"));
            default -> Optional.empty();
        };
    }

    private Optional<Check> overflow(Operation operation, String name, String descriptor) {
        return checkIf(!idioms.mayOverflow(operation), name, descriptor);
    }

    private Optional<Check> narrowing(Operation cast, String name, String descriptor) {
        return checkIf(!idioms.mayNarrow(cast), name, descriptor);
    }

    private Optional<Check> absolute(Operation call, String descriptor) {
        return checkIf(!idioms.mayNarrow(call), "abs", descriptor);
    }

    private static Optional<Check> division(Operation division, String descriptor) {
        return checkIf(division.constant(1).orElse(-1L) == -1, "divide", descriptor);
    }

    private Optional<Check> leftShift(Operation shift, String descriptor) {
        if (idioms.mayOverflow(shift)) {
            return distance(shift, "shiftBitsLeft", descriptor);
        }
        // Widening copies the sign bit, so then even 1 << 31 is a fault.
        boolean isWidened = shift.users.stream().anyMatch(user -> user.is(I2L));
        return checkIf(!idioms.mayShiftTooFar(shift), isWidened ? "shiftNumberLeft" : "shiftLeft", descriptor);
    }

    private Optional<Check> distance(Operation shift, String name, String descriptor) {
        boolean isShort =
                shift.constant(1).filter(distance -> distance < Integer.SIZE).isPresent();
        return checkIf(!isShort && !idioms.mayShiftTooFar(shift), name, descriptor);
    }

    /** Whether it is the first half of a == b || a.equals(b). */
    private boolean isShortcutForEquals(Operation test) {
        return method.has(call -> call.call().contains(".equals(")
                && Operation.overlap(call.operand(0), test.operand(0))
                && Operation.overlap(call.operand(1), test.operand(1))
                && Objects.equals(method.lines().get(call), method.lines().get(test)));
    }

    /** Whether it makes Integer::sum or Long::sum, as one of the types that {@link SanitizerSum} has. */
    private static boolean isSumReference(InvokeDynamicInsnNode lambda) {
        return lambda.bsm.getName().equals("metafactory")
                && SUM_OPERATOR.matcher(lambda.desc).matches()
                && lambda.bsmArgs[1] instanceof Handle target
                && target.getName().equals("sum")
                && SUM_TYPES.getOrDefault(target.getOwner(), Set.of()).contains(lambda.bsmArgs[2].toString());
    }

    private static Optional<Check> checkIf(boolean isWanted, String name, String descriptor) {
        return isWanted ? Optional.of(new Check(SanitizerChecks.class, name, descriptor)) : Optional.empty();
    }
}
