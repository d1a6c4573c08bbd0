package primejudge.bundle;

/**
 * What a bundle must suit.
 *
 * @param judge its name, for messages
 * @param release its Java, which may be newer than the running JDK
 * @param maxSourceBytes 0 where there is no limit
 */
public record Target(String judge, int release, long maxSourceBytes, String mainClass) {
    String refusal() {
        return "not available in Java " + release + ", which " + judge + " uses";
    }
}
