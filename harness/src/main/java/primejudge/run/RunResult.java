package primejudge.run;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import primejudge.compile.Program;
import primejudge.problem.Language;
import primejudge.problem.Limits;
import primejudge.process.Termination;
import primejudge.process.Usage;
import primejudge.process.WindowsStatus;
import primejudge.support.path.PathNames;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;

/**
 * How a run ended, before its output is checked.
 *
 * @param message why it failed; empty after exit status 0
 * @param standardError with the user's file names and lines. Except in a debug build, text before an uncaught exception
 *     is dropped, apart from {@link FindingLines}.
 */
public record RunResult(Status status, int exitCode, String message, Usage usage, String standardError) {
    public enum Status {
        /** It exited by itself, with any exit status. */
        EXITED,
        /** It ended by a signal or an uncaught exception. */
        CRASHED,
        TIME,
        MEMORY,
        OUTPUT
    }

    private static final int SIGXCPU = 24;
    private static final int SIGXFSZ = 25;

    public static RunResult of(Invocation invocation, Termination termination) {
        Program program = invocation.program();
        String errors = SanitizerReport.shorten(program.withUserPaths(termination.standardError()));
        Optional<Termination.Limit> exceeded =
                switch (termination.exceeded().isPresent() ? 0 : termination.signal()) {
                    case SIGXCPU -> Optional.of(Termination.Limit.TIME);
                    case SIGXFSZ -> Optional.of(Termination.Limit.OUTPUT);
                    default -> termination.exceeded();
                };
        if (exceeded.isPresent()) {
            return overLimit(invocation, exceeded.get(), termination, errors);
        }
        Language language = program.language();
        if (termination.succeeded()
                && !errors.contains(language.failurePatterns().threadCrash().orElse("\0"))) {
            return new RunResult(Status.EXITED, 0, "", termination.usage(), errors);
        }
        Optional<Matcher> uncaught = find(language.failurePatterns().uncaught(), errors);
        boolean failed = !termination.succeeded() || uncaught.isPresent();
        String trace = uncaught.map(found -> errors.substring(found.start())).orElse(errors);
        String kept = FindingLines.of(errors.substring(0, errors.length() - trace.length())) + trace;
        if (termination.exitCode() == WindowsStatus.NO_MEMORY
                || (failed
                        && find(language.failurePatterns().outOfMemory(), trace).isPresent())) {
            String message = "ran out of memory; the limit is "
                    + Quantities.size(invocation.limits().memoryBytes());
            return new RunResult(Status.MEMORY, termination.exitCode(), message, termination.usage(), kept);
        }
        boolean crashed = uncaught.isPresent() || termination.crashed();
        String message =
                uncaught.map(found -> exceptionName(found, termination)).orElse(failed ? termination.describe() : "");
        return new RunResult(
                crashed ? Status.CRASHED : Status.EXITED,
                termination.exitCode(),
                crashed
                        ? message + location(program, trace) + StackAdvice.of(invocation, termination, message)
                        : message,
                termination.usage(),
                program.isDebug() ? errors : kept);
    }

    public boolean succeeded() {
        return status == Status.EXITED && exitCode == 0;
    }

    /** Returns a copy with one more line in its message. */
    RunResult withAdvice(String advice) {
        return new RunResult(status, exitCode, message + "\n" + advice, usage, standardError);
    }

    private static RunResult overLimit(
            Invocation invocation, Termination.Limit bound, Termination termination, String errors) {
        Limits limits = invocation.limits();
        long allowance = invocation.resourceLimits().memoryBytes() - limits.memoryBytes();
        String message =
                switch (bound) {
                    case TIME -> "over the time limit of " + Quantities.time(limits.timeMillis());
                    case WALL ->
                        "still sleeping or waiting after " + termination.usage().wallMillis()
                                + " ms; the time limit is " + Quantities.time(limits.timeMillis());
                    case MEMORY ->
                        "over the memory limit of " + Quantities.size(limits.memoryBytes())
                                + (allowance == 0 ? "" : " plus " + Quantities.size(allowance) + " for the JVM");
                    case OUTPUT -> "over the output limit of " + Quantities.size(limits.outputBytes());
                };
        Status status =
                switch (bound) {
                    case TIME, WALL -> Status.TIME;
                    case MEMORY -> Status.MEMORY;
                    case OUTPUT -> Status.OUTPUT;
                };
        return new RunResult(status, termination.exitCode(), message, termination.usage(), errors);
    }

    private static String exceptionName(Matcher uncaught, Termination termination) {
        String name = IntStream.rangeClosed(1, uncaught.groupCount())
                .mapToObj(uncaught::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(uncaught.group());
        return Printable.shorten(name.replaceAll("\\s*\\n\\s*", " "), 200)
                + (termination.crashed() ? ", then " + termination.describe() : "");
    }

    /**
     * Returns " at FILE:LINE" for the innermost frame in the user's file, which Python prints last and others first.
     */
    private static String location(Program program, String trace) {
        Pattern frame = Pattern.compile(
                "(?<![\\w$])" + Pattern.quote(PathNames.name(program.source())) + "(?::|\", line )(\\d+)");
        List<String> lines =
                frame.matcher(trace).results().map(found -> found.group(1)).toList();
        return lines.isEmpty()
                ? ""
                : " at " + PathNames.display(program.source()) + ":"
                        + lines.get(trace.startsWith("Traceback") ? lines.size() - 1 : 0);
    }

    private static Optional<Matcher> find(Optional<String> pattern, String text) {
        return pattern.map(regex -> Pattern.compile(regex).matcher(text)).filter(Matcher::find);
    }
}
