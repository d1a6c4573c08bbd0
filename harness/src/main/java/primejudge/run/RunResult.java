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
 * What became of a run, before anyone looks at its output.
 *
 * @param message why it failed; empty after exit status 0
 * @param standardError with the user's file names and lines; outside a debug build, from the uncaught exception on
 */
public record RunResult(Status status, int exitCode, String message, Usage usage, String standardError) {
    public enum Status {
        /** It chose its exit status, which need not be 0. */
        EXITED,
        /** A signal or an uncaught exception. */
        CRASHED,
        TIME,
        MEMORY,
        OUTPUT
    }

    private static final int SIGXCPU = 24;
    private static final int SIGXFSZ = 25;

    public static RunResult of(Invocation invocation, Termination ending) {
        Program program = invocation.program();
        String errors = SanitizerReport.shorten(program.withUserPaths(ending.standardError()));
        Optional<Termination.Bound> exceeded =
                switch (ending.exceeded().isPresent() ? 0 : ending.signal()) {
                    case SIGXCPU -> Optional.of(Termination.Bound.TIME);
                    case SIGXFSZ -> Optional.of(Termination.Bound.OUTPUT);
                    default -> ending.exceeded();
                };
        if (exceeded.isPresent()) {
            return overLimit(invocation, exceeded.get(), ending, errors);
        }
        Language language = program.language();
        if (ending.succeeded()
                && !errors.contains(language.failurePatterns().threadCrash().orElse("\0"))) {
            return new RunResult(Status.EXITED, 0, "", ending.usage(), errors);
        }
        Optional<Matcher> uncaught = find(language.failurePatterns().uncaught(), errors);
        boolean failed = !ending.succeeded() || uncaught.isPresent();
        String trace = uncaught.map(found -> errors.substring(found.start())).orElse(errors);
        if (ending.exitCode() == WindowsStatus.NO_MEMORY
                || (failed
                        && find(language.failurePatterns().outOfMemory(), trace).isPresent())) {
            String message = "ran out of memory; the limit is "
                    + Quantities.size(invocation.limits().memoryBytes());
            return new RunResult(Status.MEMORY, ending.exitCode(), message, ending.usage(), trace);
        }
        boolean crashed = uncaught.isPresent() || ending.crashed();
        String message = uncaught.map(found -> nameOf(found, ending)).orElse(failed ? ending.describe() : "");
        return new RunResult(
                crashed ? Status.CRASHED : Status.EXITED,
                ending.exitCode(),
                crashed ? message + location(program, trace) + StackAdvice.of(invocation, ending, message) : message,
                ending.usage(),
                program.isDebug() ? errors : trace);
    }

    public boolean succeeded() {
        return status == Status.EXITED && exitCode == 0;
    }

    /** With a further line in its message. */
    RunResult withAdvice(String advice) {
        return new RunResult(status, exitCode, message + "\n" + advice, usage, standardError);
    }

    private static RunResult overLimit(
            Invocation invocation, Termination.Bound bound, Termination ending, String errors) {
        Limits limits = invocation.limits();
        long allowance = invocation.bounds().memoryBytes() - limits.memoryBytes();
        String message =
                switch (bound) {
                    case TIME -> "over the time limit of " + Quantities.time(limits.timeMillis());
                    case WALL ->
                        "still sleeping or waiting after " + ending.usage().wallMillis() + " ms; the time limit is "
                                + Quantities.time(limits.timeMillis());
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
        return new RunResult(status, ending.exitCode(), message, ending.usage(), errors);
    }

    private static String nameOf(Matcher uncaught, Termination ending) {
        String name = IntStream.rangeClosed(1, uncaught.groupCount())
                .mapToObj(uncaught::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(uncaught.group());
        return Printable.shorten(name.replaceAll("\\s*\\n\\s*", " "), 200)
                + (ending.crashed() ? ", then " + ending.describe() : "");
    }

    /** The innermost frame in the user's file, which Python prints last and the others first. */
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
