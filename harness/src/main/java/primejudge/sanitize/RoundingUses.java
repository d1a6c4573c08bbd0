package primejudge.sanitize;

import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DREM;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.F2D;
import static org.objectweb.asm.Opcodes.F2I;
import static org.objectweb.asm.Opcodes.F2L;
import static org.objectweb.asm.Opcodes.FADD;
import static org.objectweb.asm.Opcodes.FDIV;
import static org.objectweb.asm.Opcodes.FMUL;
import static org.objectweb.asm.Opcodes.FSUB;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LSUB;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decides whether the rounding of a double matters, from what becomes of it. A real number may be rounded. */
final class RoundingUses {
    private RoundingUses() {}

    /** Returns the name of the check for a conversion of a long to a double, if it needs one. */
    static Optional<String> checkFor(Operation conversion) {
        if (becomesWholeNumber(conversion)) {
            return Optional.of("toDouble");
        }
        if (conversion.users.stream().anyMatch(RoundingUses::isComparison)) {
            return Optional.of("toDoubleForComparison");
        }
        return conversion.users.stream()
                .filter(user -> user.callsMath("sqrt"))
                .flatMap(root -> checkForRoot(root).stream())
                .findFirst();
    }

    static boolean isComparison(Operation operation) {
        return operation.is(DCMPL, DCMPG);
    }

    /** Whether the value is cast back or reduced by a modulus, other than as an estimate that is corrected. */
    static boolean becomesWholeNumber(Operation value) {
        return value.uses(RoundingUses::keepsError).stream()
                .anyMatch(use -> use.is(DREM)
                        || (isCast(use) && use.users.stream().noneMatch(WrappingIdioms::isRemainderByEstimate)));
    }

    private static Optional<String> checkForRoot(Operation root) {
        Set<Operation> uses = root.uses(use -> use.callsMath("floor", "ceil"));
        List<Operation> casts = uses.stream().filter(RoundingUses::isCast).toList();
        if (casts.isEmpty() || casts.stream().anyMatch(RoundingUses::isSquaredAndCompared)) {
            return Optional.empty();
        }
        return Optional.of(
                uses.stream().anyMatch(use -> use.callsMath("ceil")) ? "toDoubleForRoot" : "toDoubleForFloorRoot");
    }

    /** Whether a root is verified, as in while (r * r > n) r--. */
    private static boolean isSquaredAndCompared(Operation root) {
        Set<Operation> near = root.uses(use -> use.is(LADD, LSUB, IADD, ISUB, IINC, I2L));
        near.add(root);
        return near.stream()
                .anyMatch(square -> square.is(LMUL)
                        && square.operands.stream().allMatch(factor -> !Collections.disjoint(factor, near))
                        && square.users.stream().anyMatch(user -> user.is(LCMP)));
    }

    private static boolean isCast(Operation operation) {
        return operation.is(D2L, D2I, F2L, F2I) || operation.callsMath("round");
    }

    private static boolean keepsError(Operation operation) {
        return operation.is(DADD, DSUB, DMUL, DDIV, DNEG, FADD, FSUB, FMUL, FDIV, F2D)
                || operation.callsMath("floor", "ceil", "rint", "abs", "min", "max");
    }
}
