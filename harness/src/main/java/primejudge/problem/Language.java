package primejudge.problem;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import primejudge.support.settings.Fields;

/**
 * How to build and run one language.
 *
 * @param jvm bundled and compiled in process, and held to the rules for Java's time and memory
 * @param compile empty where there is nothing to compile
 * @param outOfMemory a pattern in standard error that turns a crash into MLE
 * @param uncaught a pattern in standard error that shows an uncaught exception; its first group names it
 * @param threadCrash text in standard error that makes an uncaught exception a crash although the exit status is 0
 */
public record Language(
        String name,
        List<String> extensions,
        boolean jvm,
        List<String> compile,
        List<String> run,
        Optional<String> outOfMemory,
        Optional<String> uncaught,
        Optional<String> threadCrash) {

    static Language read(String name, Fields fields) {
        fields.allowOnly("extensions", "jvm", "compile", "run", "outOfMemory", "uncaught", "threadCrash");
        for (String required : List.of("extensions", "run")) {
            if (fields.texts(required).isEmpty()) {
                throw fields.error(required, "is missing");
            }
        }
        return new Language(
                name,
                fields.texts("extensions").stream()
                        .map(extension -> extension.replace(".", "").toLowerCase(Locale.ROOT))
                        .toList(),
                fields.flag("jvm"),
                fields.texts("compile"),
                fields.texts("run"),
                fields.text("outOfMemory"),
                fields.text("uncaught"),
                fields.text("threadCrash"));
    }

    /** Apart from reading, because compiling the built-in patterns on every start would be wasted time. */
    static void checkPatterns(Fields fields) {
        fields.parsed("outOfMemory", Pattern::compile);
        fields.parsed("uncaught", Pattern::compile);
    }
}
