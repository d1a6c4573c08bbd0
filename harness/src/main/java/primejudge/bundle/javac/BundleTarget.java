package primejudge.bundle.javac;

/**
 * What a bundle must suit.
 *
 * @param judge its name, for messages
 * @param release its Java, which may be newer than the running JDK
 * @param maxSourceBytes 0 where there is no limit
 */
public record BundleTarget(String judge, int release, long maxSourceBytes, String mainClass) {
    /** The default judge stands for none in particular, and has whichever Java is installed. */
    boolean isAnyJudge() {
        return judge.equals("default");
    }

    public boolean allowsSize(long bytes) {
        return maxSourceBytes == 0 || bytes <= maxSourceBytes;
    }

    public String refusal() {
        return "not available in Java " + release + ", which " + judge + " uses";
    }
}
