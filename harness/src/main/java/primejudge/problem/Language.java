package primejudge.problem;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import primejudge.support.settings.Fields;

/**
 * How to build and run one language.
 *
 * @param title the name as a submit page shows it
 * @param jvm whether it is Java, which is bundled and compiled in process
 * @param compile the compile command; empty if there is nothing to compile
 */
public record Language(
        String name,
        String title,
        List<String> extensions,
        boolean jvm,
        List<String> compile,
        List<String> run,
        Syntax syntax,
        FailurePatterns failurePatterns,
        Debug debug) {
    /**
     * What the harness knows of a language's syntax. A pattern's groups capture the file or module names.
     *
     * @param includes matches the files that the compiler reads
     * @param modules matches the modules that are loaded at run time from the source's folder
     * @param lineComment the start of a line comment, for a language without C's comments
     */
    public record Syntax(Optional<String> includes, Optional<String> modules, Optional<String> lineComment) {}

    /**
     * How to recognise a failure in standard error.
     *
     * @param outOfMemory a pattern that turns a crash into MLE
     * @param uncaught a pattern for an uncaught exception, whose name is the first group that matches
     * @param threadCrash text that makes an uncaught exception count as a crash although the exit status is 0
     */
    public record FailurePatterns(
            Optional<String> outOfMemory, Optional<String> uncaught, Optional<String> threadCrash) {}

    /**
     * What a debug build adds.
     *
     * @param compile flags appended to the compile command
     * @param run flags inserted after the run command's first word
     */
    public record Debug(List<String> compile, List<String> run, Map<String, String> environment) {}

    /** Whether the rules for a JVM's time, memory and stack apply. */
    public boolean runsOnJvm() {
        return jvm || run.get(0).equals("{java}");
    }

    /** Whether a build gives an executable. */
    public boolean isNative() {
        return run.get(0).equals("{program}");
    }

    static Language read(String name, Fields fields) {
        fields.allowOnly(
                "like",
                "title",
                "debug",
                "extensions",
                "jvm",
                "compile",
                "run",
                "includes",
                "modules",
                "lineComment",
                "outOfMemory",
                "uncaught",
                "threadCrash");
        for (String required : List.of("extensions", "run")) {
            if (fields.texts(required).isEmpty()) {
                throw fields.error(required, "is missing");
            }
        }
        Fields debug = fields.object("debug").allowOnly("compile", "run", "environment");
        return new Language(
                name,
                fields.text("title").orElse(name),
                fields.texts("extensions").stream()
                        .map(extension -> extension.replace(".", "").toLowerCase(Locale.ROOT))
                        .toList(),
                fields.flag("jvm"),
                fields.texts("compile"),
                fields.texts("run"),
                new Syntax(fields.text("includes"), fields.text("modules"), fields.text("lineComment")),
                new FailurePatterns(fields.text("outOfMemory"), fields.text("uncaught"), fields.text("threadCrash")),
                new Debug(debug.texts("compile"), debug.texts("run"), debug.textsByKey("environment")));
    }

    /**
     * Validates the regular expressions. Separate from {@link #read}, so that no start-up compiles the built-in ones.
     */
    static void checkPatterns(Fields fields) {
        for (String key : List.of("includes", "modules", "outOfMemory", "uncaught")) {
            fields.parsed(key, Pattern::compile);
        }
    }
}
