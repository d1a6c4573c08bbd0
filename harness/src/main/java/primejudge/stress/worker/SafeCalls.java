package primejudge.stress.worker;

import java.util.Map;
import java.util.regex.Pattern;

/** The allowlist of JDK calls that behave the same in the worker as in a separate JVM. */
final class SafeCalls {
    private static final Pattern SAFE_PACKAGES =
            Pattern.compile("java/(lang|math|text|io|nio|nio/charset|awt/geom|(time|util/concurrent)(/\\w+)?"
                    + "|util(/function|/stream|/regex|/random)?)/[\\w$]+|java/awt/Point|java/security/SecureRandom");

    /** Classes of which only the matching members are safe. Any state that these set is reset for each run. */
    private static final Map<String, String> SAFE_MEMBERS = Map.of(
            "java/lang/System",
                    "currentTimeMillis|nanoTime|arraycopy|identityHashCode|lineSeparator|getenv|gc"
                            + "|(get|set|clear)Property|getProperties|set(In|Out|Err)",
            "java/lang/Runtime", "getRuntime|availableProcessors|(total|free)Memory|gc",
            "java/lang/Class",
                    "get(Simple)?Name|getComponentType|getEnumConstants|is[A-Z]\\w*|cast|desiredAssertionStatus",
            "java/lang/Thread",
                    "(?!getAllStackTraces|activeCount|enumerate|getThreadGroup|.*ContextClassLoader|stop).*",
            "java/io/File", "<init>|exists|isFile|isDirectory|canRead|getName|getPath");

    private static final Pattern UNSAFE_CLASSES = Pattern.compile(
            "java/lang/(Process.*|ClassLoader|ThreadGroup|Module.*|SecurityManager)|java/util/(ServiceLoader|ResourceBundle)");

    /** Their constructors can open a file by its name, and all runs of a worker share one folder. */
    private static final Pattern FILE_OPENERS = Pattern.compile(
            "java/io/(File(InputStream|OutputStream|Reader|Writer)|Print(Stream|Writer)|RandomAccessFile)|java/util/Formatter");

    private SafeCalls() {}

    static boolean isSafe(String owner, String name, String descriptor) {
        if (owner.indexOf('/') < 0 || owner.startsWith("[")) {
            return true;
        }
        boolean opensFile = name.equals("<init>")
                && ((descriptor.startsWith("(Ljava/io/File;") && !owner.equals("java/io/File"))
                        || (descriptor.startsWith("(Ljava/lang/String;")
                                && FILE_OPENERS.matcher(owner).matches()));
        return SAFE_PACKAGES.matcher(owner).matches()
                && !UNSAFE_CLASSES.matcher(owner).matches()
                && name.matches(SAFE_MEMBERS.getOrDefault(owner, ".*"))
                && !opensFile;
    }
}
