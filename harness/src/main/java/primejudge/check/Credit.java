package primejudge.check;

/**
 * How much of a case's points an output earns.
 *
 * @param share from 0 to 1
 * @param passed whether the problem's own rules count it as passing, as Kattis does an output with partial points
 */
public record Credit(double share, boolean passed) {
    public static final Credit FULL = new Credit(1, true);
    public static final Credit NONE = new Credit(0, false);
}
