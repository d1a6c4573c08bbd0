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
 *
 * <p>Topic: Generators.
 *
 * <p>Paste only: it is made for judge stress.
 */
public final class Rnd {
    private final Choices choices;

    private Rnd(Choices choices) {
        this.choices = choices;
    }

    /**
     * A source that gives the same values for the same seed, on every JDK.
     *
     * <p>Range: any seed. Cost: O(1).
     *
     * <pre>Rnd.ofSeed(1).string(9, "ab").equals(Rnd.ofSeed(1).string(9, "ab")) == true</pre>
     */
    public static Rnd ofSeed(long seed) {
        return new Rnd(new Choices(seed, null, null));
    }

    /**
     * The seed is the first argument. Use one such Rnd in a generator.
     *
     * <p>Range: a first argument that is a long. Cost: O(1).
     *
     * <pre>Rnd.fromArgs(new String[] {"1"}).between(5, 5) == 5</pre>
     */
    public static Rnd fromArgs(String[] args) {
        if (args.length == 0 || !args[0].matches("-?\\d{1,19}")) {
            throw new IllegalArgumentException("the first argument must be a seed, a whole number");
        }
        return new Rnd(new Choices(
                Long.parseLong(args[0]),
                System.getProperty("primejudge.choices.replay"),
                System.getProperty("primejudge.choices.record")));
    }

    /**
     * A uniform int; both ends are included.
     *
     * <p>Range: low at most high. Cost: O(1).
     *
     * <pre>Rnd.ofSeed(1).between(10, 19) / 10 == 1</pre>
     */
    public int between(int low, int high) {
        return (int) between((long) low, (long) high);
    }

    /**
     * A uniform long; both ends are included. It shrinks towards the value nearest to zero.
     *
     * <p>Range: low at most high. Cost: O(1).
     *
     * <pre>Rnd.ofSeed(1).between(10000000000L, 19999999999L) / 10000000000L == 1</pre>
     */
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

    /**
     * True one time in {@code times}; shrinks to false.
     *
     * <p>Range: from 1. Cost: O(1).
     *
     * <pre>Rnd.ofSeed(1).oneIn(1) == true</pre>
     */
    public boolean oneIn(int times) {
        return between(1, times) == times;
    }

    /**
     * One of the options; shrinks to the first.
     *
     * <p>Range: at least one option. Cost: O(1).
     *
     * <pre>Rnd.ofSeed(1).pick(3, 5, 7) % 2 == 1</pre>
     */
    public long pick(long... options) {
        return options[between(0, options.length - 1)];
    }

    /**
     * That many ints from low to high.
     *
     * <p>Range: a length from 0; low at most high. Cost: O(length).
     *
     * <pre>Rnd.ofSeed(1).ints(3, 7, 7) == [7, 7, 7]</pre>
     */
    public int[] ints(int length, int low, int high) {
        return IntStream.range(0, length).map(i -> between(low, high)).toArray();
    }

    /**
     * That many longs from low to high.
     *
     * <p>Range: a length from 0; low at most high. Cost: O(length).
     *
     * <pre>Rnd.ofSeed(1).longs(2, -1, -1) == [-1, -1]</pre>
     */
    public long[] longs(int length, long low, long high) {
        return IntStream.range(0, length).mapToLong(i -> between(low, high)).toArray();
    }

    /**
     * That many letters of the alphabet.
     *
     * <p>Range: a length from 0; at least one letter. Cost: O(length).
     *
     * <pre>Rnd.ofSeed(1).string(4, "ab").matches("[ab][ab][ab][ab]") == true</pre>
     */
    public String string(int length, String alphabet) {
        StringBuilder text = new StringBuilder();
        for (int letter : ints(length, 0, alphabet.length() - 1)) {
            text.append(alphabet.charAt(letter));
        }
        return text.toString();
    }

    /**
     * The numbers 1 to n in a uniform order.
     *
     * <p>Range: from 0. Cost: O(n).
     *
     * <pre>Arrays.stream(Rnd.ofSeed(1).permutation(3)).sorted().toArray() == [1, 2, 3]</pre>
     */
    public int[] permutation(int n) {
        int[] order = new int[n];
        for (int i = 0; i < n; i++) {
            int other = i - between(0, i);
            order[i] = order[other];
            order[other] = i + 1;
        }
        return order;
    }

    /**
     * The n - 1 edges of a tree on the vertices 1 to n, each as {parent, child}.
     *
     * <p>Range: from 1. Cost: O(n).
     *
     * <pre>Rnd.ofSeed(1).tree(2) == [[1, 2]]</pre>
     */
    public int[][] tree(int n) {
        Bounds.require("n", n, 1, Integer.MAX_VALUE);
        int[][] edges = new int[n - 1][];
        for (int child = 2; child <= n; child++) {
            edges[child - 2] = new int[] {between(1, child - 1), child};
        }
        return edges;
    }

    /**
     * Different edges {u, v} with u below v, on the vertices 1 to n.
     *
     * <p>Range: up to n(n - 1) / 2 edges. Cost: O(edges).
     *
     * <pre>Rnd.ofSeed(1).graph(5, 7).length == 7</pre>
     */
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

    /**
     * The first prime from a random point on, wrapping round. By BigInteger, so that it can test cp.primes.
     *
     * <p>Range: a range that holds a prime. Cost: O(log high) primality tests.
     *
     * <pre>Rnd.ofSeed(1).prime(90, 100) == 97</pre>
     */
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
