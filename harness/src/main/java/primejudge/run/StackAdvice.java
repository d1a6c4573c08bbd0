package primejudge.run;

import primejudge.compile.Program;
import primejudge.problem.JudgeProfile;
import primejudge.process.Termination;
import primejudge.process.WindowsStatus;
import primejudge.support.system.Host;
import primejudge.support.text.Quantities;

/** Advice for a user whose program ran out of stack. */
final class StackAdvice {
    private static final int SIGSEGV = 11;

    private StackAdvice() {}

    /** Returns text to append to a crash's message; empty unless the cause looks like a stack overflow. */
    static String of(Invocation invocation, Termination termination, String message) {
        Program program = invocation.program();
        long memory = invocation.limits().memoryBytes();
        String where = program.judge().name().equals(JudgeProfile.DEFAULT)
                ? ""
                : " on " + program.judge().name();
        if (program.language().runsOnJvm() && message.contains("StackOverflowError")) {
            return "\nThe stack is " + Quantities.size(program.judge().javaStackBytes(memory)) + where
                    + ". Unless the recursion is endless, run on a larger one:\n"
                    + (program.language().jvm() ? "Solution.runOnLargeStack(), or " : "")
                    + "new Thread(null, task, \"deep\", 1 << 28).start().";
        }
        if (message.startsWith("RecursionError")) {
            return "\nPython stops at 1,000 calls. Raise that with sys.setrecursionlimit, or use a loop.";
        }
        if (Host.WINDOWS && !program.language().isNative()) {
            return termination.exitCode() == WindowsStatus.STACK_OVERFLOW
                    ? "\nOn Windows the interpreter has its own stack, which is smaller than the judge's."
                    : "";
        }
        long stack = program.nativeStackBytes(memory);
        boolean filledStack = stack > 0 && termination.usage().peakKb().orElse(0) * 1024 >= stack - stack / 16;
        return (termination.signal() == SIGSEGV && filledStack)
                        || termination.exitCode() == WindowsStatus.STACK_OVERFLOW
                        || message.startsWith("stack-overflow")
                        || message.startsWith("overflowed its stack")
                ? "\nProbably a stack overflow: the stack is " + Quantities.size(stack) + where
                        + ".\nLook for endless recursion, make large local arrays static, or use a loop."
                : "";
    }
}
