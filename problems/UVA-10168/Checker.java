package problems.uva10168;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Accepts any four primes with the right sum, a line for each number. It needs no stored answer. */
public final class Checker {
    private static final int WRONG_ANSWER = 1;
    private static final Pattern FOUR_NUMBERS = Pattern.compile("[1-9]\\d{0,7}( [1-9]\\d{0,7}){3}");

    private Checker() {}

    public static void main(String[] args) throws IOException {
        String[] numbers = Files.readString(Path.of(args[0])).strip().split("\\s+", -1);
        List<String> lines = Files.readString(Path.of(args[1]), StandardCharsets.ISO_8859_1)
                .stripTrailing()
                .lines()
                .toList();
        if (lines.size() != numbers.length) {
            reject("expected " + numbers.length + " lines, got " + lines.size());
        }
        for (int i = 0; i < numbers.length; i++) {
            long n = Long.parseLong(numbers[i]);
            String line = lines.get(i).stripTrailing();
            if (n < 8 ? !line.equals("Impossible.") : !isFourPrimes(line, n)) {
                reject("line " + (i + 1) + ": expected " + (n < 8 ? "Impossible." : "four primes that sum to " + n));
            }
        }
    }

    private static boolean isFourPrimes(String line, long n) {
        int[] parts = FOUR_NUMBERS.matcher(line).matches()
                ? Arrays.stream(line.split(" ", -1)).mapToInt(Integer::parseInt).toArray()
                : new int[0];
        return Arrays.stream(parts).sum() == n && Arrays.stream(parts).allMatch(Checker::isPrime);
    }

    private static boolean isPrime(int n) {
        for (int divisor = 2; divisor * divisor <= n; divisor++) {
            if (n % divisor == 0) {
                return false;
            }
        }
        return n >= 2;
    }

    private static void reject(String reason) {
        System.err.println(reason);
        System.exit(WRONG_ANSWER);
    }
}
