package mine;

public class Sums {
    public static long of(long a, long b) {
        return a + b;
    }
}
