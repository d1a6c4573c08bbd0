package primejudge.spec.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import primejudge.spec.Description;
import primejudge.spec.Inputs;
import primejudge.spec.generate.InputMaker;

/** Each form of the notation, with an input that keeps it and one that breaks it. */
class NotationTest {
    static Stream<Arguments> shortForm() {
        return Stream.of(
                Arguments.of("N K S;1 <= K <= N <= 9;S in [a-z];|S| = N", "3 2 abc", "3 2 ab"),
                Arguments.of("N;A[N-1];1 <= N, A <= 5", "3/1 5", "3/1 5 5"),
                Arguments.of("H W;H times: A[W];1 <= H, W <= 9;H*W <= 4;0 <= A <= 1", "2 2/0 1/1 0", "1 5/0 0 0 0 0"),
                Arguments.of("T\nT times:\n  N\n  A[N]\nK\n1 <= T, N, A, K <= 3", "2/1/3/2/1 1/3", "2/1/3/3/2/1 1/3"),
                Arguments.of("Q\nQ times one of:\n  1 p x\n  2 p\n1 <= Q, p, x <= 3", "2/1 2 3/2 1", "1/3 1"),
                Arguments.of("Q;Q times one of:;\"ADD\" x;\"POP\";1 <= Q, x <= 3", "2/ADD 3/POP", "1/DEL 1"),
                Arguments.of("N l r;1 <= l < r <= N;N <= 9", "5 4 5", "5 4 4"),
                Arguments.of("N M;1 <= N <= 9;0 <= M <= min(20, N*(N-1)/2)", "4 6", "4 7"),
                Arguments.of("N;max(2, 3) <= N <= 2^70 + 1", "1180591620717411303425", "1180591620717411303426"),
                Arguments.of("N;1 <= N <= 2.5e3 # a comment; with a semicolon", "2500", "2501"),
                Arguments.of("a b;1 <= a, b <= 9;a != b", "1 2", "2 2"),
                Arguments.of("N;-9 <= N <= 9;N % 2 = 0", "-4", "-3"),
                Arguments.of("a b;1 <= a, b <= 9;gcd(a, b) = 1;abs(a - b) >= 2", "4 9", "3 9"),
                Arguments.of("t x;0 <= t, x <= 9;x >= 1 if t = 2", "1 0", "2 0"),
                Arguments.of("t x;t in 1 2 8;0 <= x <= 9;t = 1 or x = 0", "8 0", "3 0"),
                Arguments.of("N;p[N];0 <= p < i;1 <= N <= 9", "3/0 1 2", "3/0 2 2"),
                Arguments.of("N;A[N];B[N];1 <= N <= 9;1 <= A < B <= 9", "2/1 5/2 6", "2/1 5/6 5"),
                Arguments.of("N;N times: A[N];1 <= N <= 3;0 <= A <= 9;A = 0 if i = j", "2/0 5/5 0", "2/0 5/5 1"),
                Arguments.of("x;|x| <= 1e9", "-1000000000", "1000000001"),
                Arguments.of("x y;|x| <= 9;|y| <= 9;1 <= |x| + |y|", "0 -1", "0 0"),
                Arguments.of("x;-9 <= x <= 9;1 <= |x|", "-1", "0"),
                Arguments.of("x;1 <= abs(x) <= 9", "-1", "0"),
                Arguments.of("S;S in [\\^v];|S| <= 3", "^v", "a"),
                Arguments.of("op;op in ADD DEL", "DEL", "MUL"),
                Arguments.of("S;S in [#;\\]];|S| <= 3", "#;]", "#."),
                Arguments.of("N;A[N];1 <= N, A <= 9;A distinct", "3/3 1 2", "3/3 1 3"),
                Arguments.of("N;N times: x y;1 <= N, x, y <= 9;x y distinct", "2/1 2/1 3", "2/1 2/1 2"),
                Arguments.of("N;N times: S;1 <= N, |S| <= 9;S in [ab];S distinct", "2/ab/ba", "2/ab/ab"),
                Arguments.of("N;A[N];1 <= N, A <= 9;A sorted", "3/1 1 2", "3/1 2 1"),
                Arguments.of("N;N times: a;1 <= N, a <= 9;a increasing", "2/1/2", "2/1/1"),
                Arguments.of("N;A[N];1 <= N <= 9;A permutation", "3/3 1 2", "3/4 1 2"),
                Arguments.of("p;p prime;p <= 1e18", "999999999999999989", "3215031751"),
                Arguments.of("N;N-1 times: u v;1 <= N <= 9;u v tree", "4/1 2/3 2/4 1", "4/1 2/2 3/3 1"),
                Arguments.of("N M;M times: u v;1 <= N, M <= 9;1 <= u, v <= N;u v simple", "3 2/1 2/3 2", "3 2/1 2/2 1"),
                Arguments.of(
                        "N M;M times: u v;1 <= N, M <= 9;1 <= u, v <= N;u v connected",
                        "3 3/1 1/1 2/2 3",
                        "3 3/1 1/1 2/2 1"),
                Arguments.of("T;T times: N;1 <= T, N <= 9;sum N <= 10", "2/5/5", "2/5/6"),
                Arguments.of("T;T times: S;1 <= T <= 9;S in [a];sum |S| <= 3", "2/a/aa", "2/aa/aa"),
                Arguments.of("until 0 0: a b;1 <= a, b <= 9", "1 2/3 4/0 0", "1 2/3 4"),
                Arguments.of("until end: a;1 <= a <= 9;tests <= 2", "1/2", "1/2/3"));
    }

    static Stream<Arguments> statements() {
        return Stream.of(
                Arguments.of(
                        "N Q\nA_1 A_2 … A_N\nl_1 r_1\n⋮\nl_Q r_Q\n1 ≤ N, Q ≤ 2×10^5\n0 \\le A_i \\le 10^{9}\n1 ≤ l_i ≤ r_i ≤ N",
                        "2 1/0 1000000000/1 2", "2 1/0 1/2 3"),
                Arguments.of(
                        "~~~\n$N$\n$p_1$ ... $p_{N - 1}$\n~~~\n- $2 \\leq N \\leq 500,000$\n- $0 \\leq p _ i \\lt i$",
                        "3/0 1",
                        "3/1 1"),
                Arguments.of("<pre><var>N</var></pre>\n<li><var>1 \\leq N &lt; 10</var></li>", "9", "10"),
                Arguments.of(
                        "N Q\na_0 \\cdots a_{N-1}\nt x\n\\vdots\nt x\n1 <= N, Q, t, x <= 9\n0 \\leq a_0 < \\cdots < a_{N-1} \\leq 9",
                        "2 1/0 9/1 1",
                        "2 2/0 9/1 1"),
                Arguments.of(
                        "T\ncase_1\n:\ncase_T\nEach test case is given in the following format:\nN K\n1 ≦ T, N, K ≦ 9\nThe sum of N over all test cases does not exceed 9.",
                        "2/4 1/5 1",
                        "2/5 1/5 1"),
                Arguments.of("Q\nquery_1\n⋮\nquery_Q\n1 x\n2\n1 ≤ Q, x ≤ 9", "2/1 5/2", "2/1 5/2 5"),
                Arguments.of(
                        "H W\nS_1\n⋮\nS_H\n1 ≤ H, W ≤ 9\nS_i is a string of length W consisting of # and ..",
                        "1 2/#.",
                        "1 2/#a"),
                Arguments.of(
                        "H W\nC_{1,1}C_{1,2}\\ldots C_{1,W}\n:\nC_{H,1}C_{H,2}\\ldots C_{H,W}\n1 ≤ H, W ≤ 9\nC_{i,j} is . or #.",
                        "1 2/#.",
                        "1 2/#"),
                Arguments.of(
                        "S\nS consists of lowercase English letters.\nThe length of S is between 2 and 3, inclusive.",
                        "abc",
                        "abcd"),
                Arguments.of(
                        "t\nt times:\nn k\na_1, a_2, …, a_n\n1≤t≤10^4\n1≤k≤n≤2⋅10^5\n−10^9≤a_i≤10^9\nIt is guaranteed that the sum of n over all test cases does not exceed 2⋅10^5.",
                        "1/2 1/-5 5",
                        "1/2 1/5"),
                Arguments.of(
                        "t;t times: n m;1 <= t, n, m <= 9;It is guaranteed that the sum of n and the sum of m over all testcases do not exceed 9.",
                        "2/4 5/5 4",
                        "2/4 5/5 5"),
                Arguments.of("N;S;1 <= N <= 9;S is a string of length N.;S consists of digits.", "2/01", "2/0"),
                Arguments.of(
                        "S;S is a string of length between 1 and 2, inclusive, consisting of digits.", "01", "012"),
                Arguments.of("N;A[N];1 <= N, A <= 9;A is sorted", "2/1 1", "2/2 1"),
                Arguments.of("N;A[N];1 <= N, A <= 9;A is strictly decreasing.", "2/2 1", "2/1 1"),
                Arguments.of("N;A[N];1 <= N, A <= 9;A is sorted in non-increasing order.", "2/1 1", "2/1 2"),
                Arguments.of("N;A[N];1 <= N <= 9;A is a permutation", "2/2 1", "2/1 1"),
                Arguments.of("N;N-1 times: u v;1 <= N <= 9;u v form a tree", "3/1 2/3 2", "3/1 2/2 1"),
                Arguments.of("A B\nA and B are integers such that 1 ≤ A, B ≤ 9.\nA is a multiple of B.", "6 3", "6 4"),
                Arguments.of("N\nP_1 … P_N\n1 ≤ N ≤ 9\nP is a permutation of (1, 2, …, N).", "2/2 1", "2/2 2"),
                Arguments.of(
                        "N\nX_1 … X_N\n1 ≤ N ≤ 9\n0 ≤ X_i ≤ 9 (1 ≤ i ≤ N)\nX_i = 0 (2 ≤ i ≤ N-1)",
                        "3/5 0 5",
                        "3/0 5 0"),
                Arguments.of(
                        "N\nX_0 … X_{N-1}\n1 ≤ N ≤ 9\n|X_i| ≤ 9 (0 ≤ i < N)\nX_i \\neq X_j (i \\neq j)",
                        "2/-9 9",
                        "2/9 9"));
    }

    static Stream<Arguments> browserCopies() {
        return Stream.of(
                Arguments.of(
                        "N\nA \n1\n\u200B\n  A \n2\n\u200B\n  … A \nN\n\u200B\n \n1≤N≤2×10 \n5\n \n−10 \n9\n ≤A \ni\n\u200B\n ≤10 \n9\n \nAll input values are integers.",
                        "2/-1000000000 1000000000",
                        "1/1000000001"),
                Arguments.of(
                        "N M\nu \n1\n\u200B\n  v \n1\n\u200B\n \n⋮\nu \nM\n\u200B\n  v \nM\n\u200B\n \n2≤N≤9\n0≤M≤ \n2\nN(N−1)\n\u200B\n \n1≤u \ni\n\u200B\n ,v \ni\n\u200B\n ≤N",
                        "2 1/1 2",
                        "2 2/1 2/1 2"),
                Arguments.of(
                        "N\nA \n1\n\u200B\n  … A \nN\n\u200B\n \n1≤N≤9\n1≤A \ni\n\u200B\n ≤9\nA \ni\n\u200B\n  \n\uE020\n=A \nj\n\u200B\n",
                        "2/1 2",
                        "2/2 2"),
                Arguments.of("N\n1≤N≤10\n18\n", "1000000000000000000", "1000000000000000001"),
                Arguments.of("N\nA1\u200B A2\u200B … AN−1\u200B\n2≤N≤100\n1≤Ai\u200B≤N", "3/1 3", "3/1 4"));
    }

    @ParameterizedTest
    @MethodSource({"shortForm", "statements", "browserCopies"})
    void tellsGoodInputFromBad(String text, String good, String bad) {
        Description description = Inputs.describe(text);
        assertThat(description.check(Inputs.bytes(good))).isEmpty();
        assertThat(description.check(Inputs.bytes(bad))).isPresent();
        assertThat(description.check(new InputMaker(description.specification()).seeded(1)))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("shortForm")
    void takesConstraintsInAnyOrder(String text, String good, String bad) {
        Map<Boolean, List<String>> lines = Stream.of(
                        text.replaceFirst(" # .*", "").split("\n|;(?!\\\\)", -1))
                .collect(
                        Collectors.partitioningBy(
                                line -> line.matches(
                                        ".*(?:[<>=]| in | distinct| sorted| increasing| permutation| prime| tree| simple| connected).*")));
        Random random = new Random(1);
        for (int round = 0; round < 4; round++) {
            List<String> shuffled = new ArrayList<>(lines.get(true));
            Collections.shuffle(shuffled, random);
            shuffled.addAll(random.nextInt(shuffled.size() + 1), lines.get(false));
            tellsGoodInputFromBad(String.join("\n", shuffled), good, bad);
        }
    }
}
