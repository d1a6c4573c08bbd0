package primejudge.run;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import primejudge.build.Program;
import primejudge.problem.Language;
import primejudge.problem.Limits;
import primejudge.process.Ending;
import primejudge.process.Usage;
import primejudge.support.text.PathNames;
import primejudge.support.text.Printable;
import primejudge.support.text.Quantities;

/**
 * What became of a run, before anyone looks at its output.
 *
 * @param message why it failed; empty after exit status 0
 * @param standardError with the user's file names and lines; from the uncaught exception on, if there is one
 */
public record Outcome(Status status, int exitCode, String message, Usage usage, String standardError) {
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

    public static Outcome of(Invocation invocation, Ending ending) {
        Program program = invocation.program();
        String errors = program.explain(ending.standardError());
        Optional<Ending.Bound> exceeded =
                switch (ending.exceeded().isPresent() ? 0 : ending.signal()) {
                    case SIGXCPU -> Optional.of(Ending.Bound.TIME);
                    case SIGXFSZ -> Optional.of(Ending.Bound.OUTPUT);
                    default -> ending.exceeded();
                };
        if (exceeded.isPresent()) {
            return overLimit(invocation, exceeded.get(), ending, errors);
        }
        Language language = program.language();
        if (ending.succeeded()
                && !errors.contains(language.signs().threadCrash().orElse("\0"))) {
            return new Outcome(Status.EXITED, 0, "", ending.usage(), errors);
        }
        Optional<Matcher> uncaught = find(language.signs().uncaught(), errors);
        boolean failed = !ending.succeeded() || uncaught.isPresent();
        String trace = uncaught.map(found -> errors.substring(found.start())).orElse(errors);
        if (failed && find(language.signs().outOfMemory(), trace).isPresent()) {
            String message = "ran out of memory; the limit is "
                    + Quantities.size(invocation.limits().memoryBytes());
            return new Outcome(Status.MEMORY, ending.exitCode(), message, ending.usage(), trace);
        }
        boolean crashed = uncaught.isPresent() || ending.signal() != 0;
        String message = uncaught.map(found -> nameOf(found, ending)).orElse(failed ? ending.describe() : "");
        return new Outcome(
                crashed ? Status.CRASHED : Status.EXITED,
                ending.exitCode(),
                crashed ? message + location(program, trace) + StackAdvice.of(invocation, ending, message) : message,
                ending.usage(),
                trace);
    }

    public boolean succeeded() {
        return status == Status.EXITED && exitCode == 0;
    }

    private static Outcome overLimit(Invocation invocation, Ending.Bound bound, Ending ending, String errors) {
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
        return new Outcome(status, ending.exitCode(), message, ending.usage(), errors);
    }

    private static String nameOf(Matcher uncaught, Ending ending) {
        String name = uncaught.groupCount() > 0 && uncaught.group(1) != null ? uncaught.group(1) : uncaught.group();
        return Printable.shorten(name, 200) + (ending.signal() == 0 ? "" : ", then " + ending.describe());
    }

    /** The innermost frame in the user's file, which Java prints first and Python last. */
    private static String location(Program program, String trace) {
        String name = PathNames.name(program.source());
        Matcher frame = Pattern.compile("(?<![\\w$])" + Pattern.quote(name) + "(?::|\", line )(\\d+)")
                .matcher(trace);
        String line = "";
        while ((line.isEmpty() || !program.language().jvm()) && frame.find()) {
            line = frame.group(1);
        }
        return line.isEmpty() ? "" : " at " + PathNames.display(program.source()) + ":" + line;
    }

    private static Optional<Matcher> find(Optional<String> pattern, String text) {
        return pattern.map(regex -> Pattern.compile(regex).matcher(text)).filter(Matcher::find);
    }
}
