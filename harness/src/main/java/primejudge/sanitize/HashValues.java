package primejudge.sanitize;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LREM;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LXOR;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the values that are hashes or random bits, whose arithmetic is meant to wrap. */
final class HashValues {
    private static final Pattern HASH_NAME = Pattern.compile("(?i)hash|^rand|random|rng|xorshift|splitmix");
    private static final Pattern RANDOM_BITS = Pattern.compile(
            "java/.*Random\\w*\\.next(?:Int|Long)\\(\\).*|.*\\.(?:hashCode|hash|identityHashCode|nanoTime|currentTimeMillis|doubleTo(?:Raw)?LongBits)\\(.*");
    /** Smaller factors are the bases of numerals, up to that of the 26 letters and a blank. */
    private static final long SMALLEST_BASE = 29;
    /** An odd factor this large is neither a modulus nor a count. */
    private static final long SMALLEST_MIXER = 1L << 34;

    private static final long SMALLEST_ROW_LENGTH = 300;

    private HashValues() {}

    /** Returns the operations that start a hash, and all that carry one on without reducing it. */
    static Set<Operation> in(List<CheckedMethod> methods) {
        List<Operation> starts = methods.stream()
                .flatMap(method -> method.operations().stream().filter(operation -> startsHash(operation, method)))
                .toList();
        return Operation.reach(starts, HashValues::carriers);
    }

    private static boolean startsHash(Operation operation, CheckedMethod method) {
        if (!operation.is(IMUL, LMUL)) {
            return RANDOM_BITS.matcher(operation.call()).matches();
        }
        long factor = operation.constant(1).or(() -> operation.constant(0)).orElse(0L);
        boolean isBase = factor % 2 != 0 && factor % 5 != 0 && Math.abs(factor) >= SMALLEST_BASE;
        if ((factor % 2 != 0 && Math.abs(factor) >= SMALLEST_MIXER) || isNewtonStep(operation)) {
            return true;
        }
        if (!isBase && !method.isNamed(HASH_NAME)) {
            return false;
        }
        Set<Operation> uses = operation.uses(Operation::isArithmetic);
        boolean isReduced = uses.stream().anyMatch(use -> use.is(IREM, LREM, IDIV, LDIV) || use.callsMath("floorMod"));
        // A remainder that is taken only after the loop picks a bucket.
        boolean repeatsUnreduced = isBase && uses.contains(operation);
        return repeatsUnreduced
                || (!isReduced
                        && (method.isNamed(HASH_NAME)
                                || fillsTable(operation, uses)
                                || combinesParts(operation, factor)));
    }

    /** Whether it is h[i + 1] = h[i] * base + c, or the like for the powers of the base. */
    private static boolean fillsTable(Operation product, Set<Operation> uses) {
        return product.sources().anyMatch(factor -> factor.is(IALOAD, LALOAD))
                && uses.stream().anyMatch(use -> use.is(IASTORE, LASTORE));
    }

    /** Whether it is a * 31 + b. With a large factor that would number pairs, which must not collide. */
    private static boolean combinesParts(Operation product, long factor) {
        return Math.abs(factor) < SMALLEST_ROW_LENGTH && product.users.stream().anyMatch(user -> user.is(IADD, LADD));
    }

    /** Whether it is x * (2 - n * x), which inverts n modulo 2^64 for Montgomery's reduction. */
    private static boolean isNewtonStep(Operation product) {
        return product.sources()
                .anyMatch(factor -> factor.is(ISUB, LSUB)
                        && factor.hasConstant(0, 2)
                        && factor.operand(1).stream()
                                .anyMatch(inner ->
                                        inner.is(IMUL, LMUL) && inner.sources().anyMatch(product::equals)));
    }

    /** An array stands for its elements: storing a hash marks the array, and loading from that gives a hash. */
    private static Collection<Operation> carriers(Operation hash) {
        List<Operation> carriers = new ArrayList<>();
        for (Operation user : hash.users) {
            if (user.is(IASTORE, LASTORE) && user.operand(2).contains(hash)) {
                carriers.addAll(Operation.reach(
                        user.operand(0), array -> array.isCopy || array.is(AALOAD) ? array.operand(0) : Set.of()));
            } else if (user.is(IALOAD, LALOAD, AALOAD, ISHL, LSHL)
                    ? user.operand(0).contains(hash)
                    : user.isCopy || user.isArithmetic() || user.is(IXOR, LXOR, IOR, LOR, I2L, L2I)) {
                carriers.add(user);
            }
        }
        return carriers;
    }
}
