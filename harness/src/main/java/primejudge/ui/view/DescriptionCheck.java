package primejudge.ui.view;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import primejudge.problem.DescriptionFile;
import primejudge.spec.Description;
import primejudge.spec.Draft;
import primejudge.spec.generate.InputMaker;
import primejudge.support.UserError;
import primejudge.support.text.Printable;

/**
 * What is found in a description that is being typed.
 *
 * @param error names the line, and for a rejected sample its line too
 * @param samples how many samples it accepts
 * @param example the start of an input that is made from it
 */
public record DescriptionCheck(Kind kind, String error, int samples, String example) {
    private static final int EXAMPLE_SEEDS = 6;
    private static final int SHORT_EXAMPLE_BYTES = 120;
    private static final int MAX_EXAMPLE_LINES = 40;
    private static final int MAX_EXAMPLE_CHARACTERS = 2000;

    enum Kind {
        BLANK,
        UNFINISHED,
        WRONG,
        VALID
    }

    public static DescriptionCheck of(DescriptionFile file, String text) {
        if (text.isBlank() || Draft.isUnfinished(text)) {
            return new DescriptionCheck(text.isBlank() ? Kind.BLANK : Kind.UNFINISHED, "", 0, "");
        }
        try {
            Description description = file.parse(text);
            List<Path> samples = file.sampleInputs();
            description.requireAccepts(samples);
            String example = shortExample(description);
            return new DescriptionCheck(
                    Kind.VALID,
                    "",
                    samples.size(),
                    Printable.text(
                            Printable.clip(Printable.shorten(example, MAX_EXAMPLE_CHARACTERS), MAX_EXAMPLE_LINES, 0)));
        } catch (UserError error) {
            return new DescriptionCheck(Kind.WRONG, Printable.text(UserError.explain(error)), 0, "");
        }
    }

    /** Tries a few seeds, since only a short input shows the layout at a glance. */
    private static String shortExample(Description description) {
        InputMaker maker = new InputMaker(description.specification());
        byte[] input = maker.seeded(1);
        for (int seed = 2; seed <= EXAMPLE_SEEDS && input.length > SHORT_EXAMPLE_BYTES; seed++) {
            input = maker.seeded(seed);
        }
        return new String(input, StandardCharsets.UTF_8);
    }
}
