package primejudge.compile;

import java.nio.file.Path;
import java.util.List;
import primejudge.bundle.source.CompileException;
import primejudge.problem.Rules;
import primejudge.problem.Sources;
import primejudge.support.path.PathNames;
import primejudge.support.text.Quantities;

/** Checks a problem's restrictions on the language and size of a source, before it is compiled. */
final class SourceRestrictions {
    private SourceRestrictions() {}

    static void check(Sources sources, Rules rules) throws CompileException {
        String name = PathNames.display(sources.main());
        List<String> allowed = rules.get(Rules.ONLY_LANGUAGES).orElse(List.of());
        if (!allowed.isEmpty() && !allowed.contains(sources.language().name())) {
            throw new CompileException(name + ": the problem takes only " + String.join(", ", allowed));
        }
        for (Path linked : rules.get(Rules.LINKED).orElse(List.of())) {
            if (!sources.language().extensions().contains(PathNames.extension(linked))) {
                throw new CompileException(name + ": a solution is compiled together with " + PathNames.name(linked)
                        + ", so it must be in that language");
            }
        }
        if (rules.has(Rules.SOURCE_SIZE)) {
            long limit = rules.get(Rules.SOURCE_SIZE).orElseThrow();
            if (sources.files().stream()
                            .mapToLong(file -> file.toFile().length())
                            .sum()
                    > limit) {
                throw new CompileException(
                        name + ": the problem takes no more than " + Quantities.size(limit) + " of source");
            }
        }
    }
}
