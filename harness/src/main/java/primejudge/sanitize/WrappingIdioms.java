package primejudge.sanitize;

import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LNEG;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LREM;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.LXOR;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Recognizes the kinds of code that overflow, shift too far or drop bits on purpose. */
final class WrappingIdioms {
    private static final Pattern WRAPPING_NAME = Pattern.compile("(?i)^hashCode$|barr?ett?|montgomery");
    private static final Pattern UNSIGNED_CALL =
            Pattern.compile("java/lang/(?:Math|Long|Integer)\\.\\w*(?:ultiplyHigh|nsigned).*");

    private final CheckedMethod method;
    private final Set<Operation> hashes;
    private final boolean packsLongs;
    private final boolean wrapsThroughout;

    /** {@code packsLongs} says whether the program keeps two ints in one long anywhere. */
    WrappingIdioms(CheckedMethod method, Set<Operation> hashes, boolean packsLongs) {
        this.method = method;
        this.hashes = hashes;
        this.packsLongs = packsLongs;
        wrapsThroughout = method.isNamed(WRAPPING_NAME)
                || method.has(
                        operation -> UNSIGNED_CALL.matcher(operation.call()).matches());
    }

    static boolean movesHalfOfLong(Operation operation) {
        return operation.is(LSHL, LSHR, LUSHR) && operation.hasConstant(1, Integer.SIZE);
    }

    boolean mayOverflow(Operation operation) {
        return wrapsThroughout
                || hashes.contains(operation)
                || isTermOfHash(operation)
                || isUsedAsBits(operation)
                || isMaskOfLowBits(operation)
                || isCheckedByDividing(operation)
                || isRemainderByEstimate(operation)
                || endsParsedNumber(operation);
    }

    boolean mayNarrow(Operation cast) {
        return wrapsThroughout
                || cast.sources()
                        .anyMatch(source -> hashes.contains(source) || source.is(IUSHR, LUSHR, ISHR, LAND, LXOR))
                || isUsedAsBits(cast)
                || (cast.is(L2I) && packsLongs && cast.sources().noneMatch(Operation::isArithmetic))
                || isComparedWithOriginal(cast)
                || isSaturatedBound(cast);
    }

    /** Bitsets and rotations rely on the distance being taken modulo the width. */
    boolean mayShiftTooFar(Operation shift) {
        int width = shift.is(LSHL, LSHR, LUSHR) ? Long.SIZE : Integer.SIZE;
        Set<Operation> distance = Operation.reach(
                shift.operand(1),
                part -> part.is(IADD, ISUB, L2I) ? part.sources().toList() : List.of());
        return wrapsThroughout
                || hashes.contains(shift)
                || method.has(index -> findsWord(index, width) && Operation.overlap(index.operand(0), distance));
    }

    private static boolean findsWord(Operation index, int width) {
        return (index.is(ISHR, IUSHR, LSHR, LUSHR) && index.hasConstant(1, Integer.numberOfTrailingZeros(width)))
                || (index.is(IDIV, LDIV) && index.hasConstant(1, width));
    }

    /** Whether it is like c * c in h * 31 + c * c. */
    private boolean isTermOfHash(Operation term) {
        return term.users.stream().anyMatch(user -> user.isArithmetic() && hashes.contains(user));
    }

    /** Whether the result is masked or mixed, and never treated as a number whose size matters. */
    private static boolean isUsedAsBits(Operation operation) {
        Set<Operation> uses = operation.uses(use -> use.isArithmetic() || use.is(L2I));
        return uses.stream().anyMatch(use -> use.is(IAND, LAND, IXOR, LXOR, IOR, LOR, IUSHR, LUSHR))
                && uses.stream()
                        .noneMatch(use -> use.is(IDIV, LDIV, IREM, LREM, I2L, I2D, L2D)
                                || use.call().matches(".*\\.print.*"));
    }

    /** Whether it is (1 << n) - 1. */
    private static boolean isMaskOfLowBits(Operation operation) {
        return operation.is(ISUB, LSUB)
                && operation.hasConstant(1, 1)
                && operation.operand(0).stream().allMatch(source -> source.is(ISHL, LSHL));
    }

    /** Whether it is the product in a * b / b == a. */
    private static boolean isCheckedByDividing(Operation product) {
        return product.is(IMUL, LMUL)
                && product.users.stream()
                        .anyMatch(quotient -> quotient.is(IDIV, LDIV)
                                && product.operands.stream()
                                        .anyMatch(factor -> Operation.overlap(factor, quotient.operand(1)))
                                && quotient.users.stream().anyMatch(test -> isComparedWith(test, product)));
    }

    /** Whether it is the cast in (int) n == n. */
    private static boolean isComparedWithOriginal(Operation cast) {
        return cast.uses(use -> use.is(I2L)).stream().anyMatch(test -> isComparedWith(test, cast));
    }

    /** A double that is too large is cast to the largest value, which still compares as large. */
    private static boolean isSaturatedBound(Operation cast) {
        return cast.is(D2L, D2I)
                && cast.users.stream().allMatch(user -> user.is(LCMP, IF_ICMPLT, IF_ICMPLE, IF_ICMPGT, IF_ICMPGE));
    }

    private static boolean isComparedWith(Operation test, Operation operation) {
        boolean testsEquality = test.is(IF_ICMPEQ, IF_ICMPNE)
                || (test.is(LCMP) && test.users.stream().anyMatch(jump -> jump.is(IFEQ, IFNE)));
        return testsEquality
                && Operation.overlap(
                        test.sources().collect(Collectors.toSet()),
                        operation.sources().collect(Collectors.toSet()));
    }

    /** Whether it is part of a * b - q * m, where q is a quotient that was estimated in doubles. */
    static boolean isRemainderByEstimate(Operation operation) {
        return Stream.concat(Stream.of(operation), operation.users.stream())
                .anyMatch(difference -> difference.is(LSUB)
                        && difference.operand(0).stream().anyMatch(product -> product.is(LMUL))
                        && difference.operand(1).stream()
                                .anyMatch(product ->
                                        product.is(LMUL) && product.sources().anyMatch(factor -> factor.is(D2L))));
    }

    /**
     * A reader wraps while it adds the last digit of MIN_VALUE and negates it. A number that is really too long
     * overflows in the multiplication by ten, which stays checked.
     */
    private boolean endsParsedNumber(Operation operation) {
        boolean appliesSign = operation.is(INEG, LNEG) || (operation.is(IMUL, LMUL) && !isTimesTen(operation));
        return (appliesSign ? operation.sources().anyMatch(WrappingIdioms::addsDigit) : addsDigit(operation))
                && method.has(other -> other.literal()
                        .filter(value -> value == '-' || value == '0')
                        .isPresent());
    }

    private static boolean addsDigit(Operation operation) {
        return operation.is(IADD, LADD, ISUB, LSUB)
                && operation
                        .sources()
                        .anyMatch(term -> isTimesTen(term)
                                || (term.is(IADD, LADD) && term.sources().anyMatch(WrappingIdioms::isTimesTen)));
    }

    private static boolean isTimesTen(Operation operation) {
        return operation.is(IMUL, LMUL) && (operation.hasConstant(0, 10) || operation.hasConstant(1, 10));
    }
}
