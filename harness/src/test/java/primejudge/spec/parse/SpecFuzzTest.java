package primejudge.spec.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.Arguments;
import primejudge.spec.Inputs;
import primejudge.support.UserError;

/** Damages valid descriptions at random. Whatever results, parsing and checking may throw only a UserError. */
class SpecFuzzTest {
    /** Set the property spec.fuzz.rounds for a longer run. */
    private static final int ROUNDS = Integer.getInteger("spec.fuzz.rounds", 1500);

    private static final List<String> PIECES = List.of(
            ("N~A~S~i~j~u~T~tests~0~1~-1~9~1e18~2^64~1e999~ ~;~\n~\n  ~,~(~)~[~]~{~}~|~_~_i~_1~_{N}~_{i,j}~^~*~/~%~-~+~<~<=~=~!=~…~⋮~#~$~\\~\"~`~.~:"
                            + "~ times:~ times one of:~until end:~until 0:~sum ~min(~gcd(~ in ~ if ~ or ~ prime~ tree~ sorted~ distinct~ permutation~ connected~graph~query~\u200B~≤")
                    .split("~", -1));

    @Test
    void onlyUserErrorsComeOut() {
        List<Object[]> examples = Stream.of(
                        NotationTest.shortForm(), NotationTest.statements(), NotationTest.browserCopies())
                .flatMap(rows -> rows)
                .map(Arguments::get)
                .toList();
        Random random = new Random(1);
        List<String> crashes = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Object[] example = examples.get(random.nextInt(examples.size()));
            String text =
                    damage((String) example[0], (String) examples.get(random.nextInt(examples.size()))[0], random);
            long start = System.nanoTime();
            try {
                Inputs.describe(text).check(Inputs.bytes((String) example[1]));
            } catch (UserError refusal) {
                assertThat(refusal.getMessage()).startsWith("spec:");
            } catch (RuntimeException | StackOverflowError crash) {
                crashes.add(text + " -> " + crash);
            }
            assertThat(Duration.ofNanos(System.nanoTime() - start)).as(text).isLessThan(Duration.ofSeconds(20));
        }
        assertThat(crashes).isEmpty();
    }

    private static String damage(String text, String other, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(damaged.length() + 1);
            if (random.nextInt(3) == 0) {
                String[] lines = other.split("[;\n]", -1);
                damaged.append('\n').append(lines[random.nextInt(lines.length)]);
            } else {
                damaged.replace(
                        at,
                        at + random.nextInt(3),
                        random.nextInt(5) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return damaged.toString();
    }
}
