package primejudge.bundle.javac;

/**
 * The judge that a bundle is made for.
 *
 * @param judge the judge's name, for messages
 * @param release the judge's Java version, which may be newer than the running JDK
 * @param maxSourceBytes the size limit, or 0 for none
 */
public record BundleTarget(String judge, int release, long maxSourceBytes, String mainClass) {
    private static final String ANY_JUDGE = "default";

    public static BundleTarget anyJudge(int release) {
        return new BundleTarget(ANY_JUDGE, release, 0, "Main");
    }

    /** True for the default judge, which stands for no real site and uses the installed Java. */
    boolean isAnyJudge() {
        return judge.equals(ANY_JUDGE);
    }

    public boolean allowsSize(long bytes) {
        return maxSourceBytes == 0 || bytes <= maxSourceBytes;
    }

    public String notAvailableMessage() {
        return "not available in Java " + release + ", which " + judge + " uses";
    }
}
