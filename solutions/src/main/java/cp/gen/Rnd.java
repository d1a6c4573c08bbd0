package cp.gen;

import cp.math.Bounds;
import cp.math.Roots;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Seeded random values for generators. It records its choices, so judge stress can shrink a failing input and keep it
 * valid.
 *
 * <p>Range: every int and long, both ends included; Java 8.
 *
 * <p>Cost: O(1) a value.
 *
 * <p>Tested: by seeded properties: ranges, permutations, trees, graphs and primes.
 */
public final class Rnd {
    private final Choices choices;

    private Rnd(Choices choices) {
        this.choices = choices;
    }

    public static Rnd ofSeed(long seed) {
        return new Rnd(new Choices(seed, null, null));
    }

    /** The seed is the first argument. Use one such Rnd in a generator. */
    public static Rnd fromArgs(String[] args) {
        if (args.length == 0 || !args[0].matches("-?\\d{1,19}")) {
            throw new IllegalArgumentException("the first argument must be a seed, a whole number");
        }
        return new Rnd(new Choices(
                Long.parseLong(args[0]),
                System.getProperty("primejudge.choices.replay"),
                System.getProperty("primejudge.choices.record")));
    }

    public int between(int low, int high) {
        return (int) between((long) low, (long) high);
    }

    /** Shrinks towards the value nearest to zero. */
    public long between(long low, long high) {
        Bounds.require("low", low, Long.MIN_VALUE, high);
        long choice = choices.draw(high - low);
        if (low >= 0 || high <= 0) {
            return low >= 0 ? low + choice : high - choice;
        }
        // 0, 1, -1, 2, -2 and so on, then the rest of the longer side.
        long shorter = low < -high ? high : -low;
        if (Long.compareUnsigned(choice, 2 * shorter) <= 0) {
            return (choice & 1) == 1 ? (choice >>> 1) + 1 : -(choice >>> 1);
        }
        return low < -high ? shorter - choice : choice - shorter;
    }

    /** True one time in {@code times}; shrinks to false. */
    public boolean oneIn(int times) {
        return between(1, times) == times;
    }

    public long pick(long... options) {
        return options[between(0, options.length - 1)];
    }

    public int[] ints(int length, int low, int high) {
        return IntStream.range(0, length).map(i -> between(low, high)).toArray();
    }

    public long[] longs(int length, long low, long high) {
        return IntStream.range(0, length).mapToLong(i -> between(low, high)).toArray();
    }

    public String string(int length, String alphabet) {
        StringBuilder text = new StringBuilder();
        for (int letter : ints(length, 0, alphabet.length() - 1)) {
            text.append(alphabet.charAt(letter));
        }
        return text.toString();
    }

    /** Of 1 to n. */
    public int[] permutation(int n) {
        int[] order = new int[n];
        for (int i = 0; i < n; i++) {
            int other = i - between(0, i);
            order[i] = order[other];
            order[other] = i + 1;
        }
        return order;
    }

    /** The n - 1 edges of a tree on the vertices 1 to n, each as {parent, child}. */
    public int[][] tree(int n) {
        Bounds.require("n", n, 1, Integer.MAX_VALUE);
        int[][] edges = new int[n - 1][];
        for (int child = 2; child <= n; child++) {
            edges[child - 2] = new int[] {between(1, child - 1), child};
        }
        return edges;
    }

    /** Different edges {u, v} with u below v, on the vertices 1 to n. */
    public int[][] graph(int n, int edgeCount) {
        long pairs = (long) n * (n - 1) / 2;
        Bounds.require("the number of edges", edgeCount, 0, pairs);
        // A shuffle of all pairs that stores only the places it has touched.
        Map<Long, Long> moved = new HashMap<>();
        int[][] edges = new int[edgeCount][];
        for (long i = 0; i < edgeCount; i++) {
            long place = between(i, pairs - 1);
            long pair = moved.getOrDefault(place, place);
            moved.put(place, moved.getOrDefault(i, i));
            long larger = Roots.sqrt(2 * pair);
            larger += larger * (larger + 1) / 2 <= pair ? 1 : 0;
            edges[(int) i] = new int[] {(int) (pair - larger * (larger - 1) / 2) + 1, (int) larger + 1};
        }
        return edges;
    }

    /** The first prime from a random point on, wrapping round. By BigInteger, so that it can test cp.primes. */
    public long prime(long low, long high) {
        long from = Math.max(2, low);
        Bounds.require("high", high, from, Long.MAX_VALUE);
        long start = between(from, high);
        long candidate = start;
        while (!BigInteger.valueOf(candidate).isProbablePrime(40)) {
            candidate = candidate == high ? from : candidate + 1;
            if (candidate == start) {
                throw new IllegalArgumentException("there is no prime in [" + low + ", " + high + "]");
            }
        }
        return candidate;
    }
}
