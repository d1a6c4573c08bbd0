package primejudge.spec.parse;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import primejudge.spec.Inputs;
import primejudge.spec.generate.InputMaker;
import primejudge.support.UserError;

/** A description that cannot be used gets an error that names the line at fault. */
class SpecErrorsTest {
    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("N;1 <= N <= 9;There is no multiple edges.", 3, "not understood"),
                Arguments.of("N;A[N];1 <= N, A <= 9;A unique", 4, "not understood"),
                Arguments.of("N;1 <= x <= 9;N is nice", 3, "not understood"),
                Arguments.of("N;1 <= N <= 9 or so", 2, "not understood"),
                Arguments.of("N;A_1 … A_N;1 <= N, A <= 9;A_i < A_{i+2}", 4, "not understood"),
                Arguments.of("Q;Query_1;⋮;Query_Q;1 <= Q, x <= 9", 2, "what a Query looks like"),
                Arguments.of("Q;Query_1;⋮;Query_Q;1 <= Q, x <= 9;The queue is not empty", 4, "what a Query looks like"),
                Arguments.of("N M;a b;⋮;a b;1 <= N, M, a, b <= 9", 3, "which lines these dots repeat"),
                Arguments.of("N;S;1 <= N <= 100;|S| = N", 4, "'S in [a-z]'"),
                Arguments.of("S;1 <= |S| <= 1e5", 2, "'S in [a-z]'"),
                Arguments.of("S;0 < |S|", 2, "'S in [a-z]'"),
                Arguments.of("K S;1 <= K <= |S| <= 9", 2, "'S in [a-z]'"),
                Arguments.of("S T;S in [ab];1 <= |S| <= |T| <= 9", 3, "'T in [a-z]'"),
                Arguments.of("S T;S != T;1 <= |S|, |T| <= 9", 3, "'S in [a-z]'"),
                Arguments.of("T;T times: S;1 <= T <= 9;sum |S| <= 9", 4, "'S in [a-z]'"),
                Arguments.of("N;S;1 <= N <= 9;S is a string of length N.", 4, "'S in [a-z]'"),
                Arguments.of("S;The length of S is at most 9.", 2, "'S in [a-z]'"),
                Arguments.of("N M;A[N][M];1 <= N, M, A <= 9", 2, "'N times: A[M]'"),
                Arguments.of("N M;A[N,M];1 <= N, M, A <= 9", 2, "'N times: A[M]'"),
                Arguments.of("T;T times: N;A[N];1 <= T, N, A <= 9", 3, "T times:;"),
                Arguments.of("T;T times: N;S;1 <= T, N <= 9;S in [ab];|S| = N", 6, "T times:;"),
                Arguments.of("N;A[N];1 <= N, Ai <= 9", 3, "Did you mean A_i?"),
                Arguments.of("S;S in [^a];|S| <= 9", 2, "write \\^"),
                Arguments.of("N;1 <= n <= 9", 2, "Did you mean N?"),
                Arguments.of("Q;1 <= Q, x <= 9", 2, "x is not in the layout.\n"),
                Arguments.of("N M;1 <= N <= 9", 1, "M has no bounds"),
                Arguments.of("N;1 <= N", 1, "N has no upper bound"),
                Arguments.of("A[N];N;1 <= N, A <= 9", 1, "before this line"),
                Arguments.of("N;? <= N <= ?", 2, "in place of each ?"),
                Arguments.of("N;1 <= N <= 2.5", 2, "whole number"),
                Arguments.of("N;0 <= N <= 1e-9", 2, "whole number"),
                Arguments.of("N;1 <= N <= 1/0", 2, "divides by 0"),
                Arguments.of("N;N times: S;S in [ab];1 <= N, |S| <= 3;S sorted", 5, "several words cannot"),
                Arguments.of("N\n1≤N≤2×105", 2, "may be 10^5"),
                Arguments.of("N\n0≤N<260", 2, "may be 2^60"),
                Arguments.of("N\n1≤N≤1001 \\leq N \\leq 100", 2, "twice"),
                Arguments.of("N\n1≤N≤10 \n5\n \n1≤x≤9", 5, "x is not in the layout"),
                Arguments.of("N;5 <= N <= 3", 2, "no value of N"),
                Arguments.of("N;A[N];10 <= N <= 20;1 <= A <= 5;A distinct", 5, "no input"),
                Arguments.of("p;p prime;24 <= p <= 28", 2, "no input"),
                Arguments.of("p;p prime;p <= 1e1000", 2, "512 bits"),
                Arguments.of("N;1 <= N <= 10^10^10", 2, "million digits"),
                Arguments.of("N x;1 <= N <= 1e9;1 <= x <= 2^N", 3, "million digits"),
                Arguments.of("N;A[N];1e17 <= N <= 1e18;1 <= A <= 9", 2, "limit of 20000000 values"),
                Arguments.of("N;1 <= N <= " + "(".repeat(100) + "9" + ")".repeat(100), 2, "nested too deeply"),
                Arguments.of("N;" + "N times: ".repeat(20) + "a", 2, "nested too deeply"),
                Arguments.of("N;1 <= N <= " + "1+".repeat(600) + "1", 2, "at most 1000 characters"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void namesTheLine(String text, int line, String cause) {
        assertThatThrownBy(() -> new InputMaker(Inputs.describe(text).specification()).seeded(1))
                .isInstanceOf(UserError.class)
                .hasMessageStartingWith("spec:" + line + ": ")
                .hasMessageContaining(cause);
    }
}
