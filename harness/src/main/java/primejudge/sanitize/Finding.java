package primejudge.sanitize;

/**
 * A likely fault that a sanitized program saw while it ran.
 *
 * @param location the user's file as it is displayed, and the line: "Main.java:7"
 * @param problem what happened: "100000 * 99999 overflows int"
 * @param advice a sentence that says what to change
 */
public record Finding(String location, String problem, String advice) {
    @Override
    public String toString() {
        return location + ": " + problem + ". " + advice;
    }
}
