package problems.p1835;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Scanner;
import java.util.stream.LongStream;

/** Slow and sure: BigInteger on each number. */
public final class Reference {
    private Reference() {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        out.append(LongStream.rangeClosed(in.nextLong(), in.nextLong())
                        .filter(n ->
                                n == 2 || (n % 2 == 1 && BigInteger.valueOf(n).isProbablePrime(40)))
                        .count())
                .append('\n');
        System.out.print(out);
    }
}
