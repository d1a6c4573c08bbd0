package primejudge.cli.command;

import java.util.List;
import primejudge.problem.Catalog;
import primejudge.problem.TestCase;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;
import primejudge.support.text.Quantities;
import primejudge.verdict.JudgeTask;

/** Picks a source's own cases from a folder that holds a whole contest: a.cpp with a1.in, b.cpp with b1.in. */
final class SiblingCases {
    private SiblingCases() {}

    /** If some cases are named after the source, drops those named after another source and adds a note. */
    static JudgeTask filter(JudgeTask all, Catalog catalog) {
        String own = PathNames.stem(all.source());
        List<String> others = Folders.list(all.problem().testFolder()).stream()
                .filter(file -> catalog.findLanguageOf(file).isPresent())
                .map(PathNames::stem)
                .toList();
        List<TestCase> kept = all.cases().stream()
                .filter(testCase -> isNamedAfter(testCase, own)
                        || others.stream().noneMatch(other -> isNamedAfter(testCase, other)))
                .toList();
        int omitted = all.cases().size() - kept.size();
        return omitted == 0 || kept.stream().noneMatch(testCase -> isNamedAfter(testCase, own))
                ? all
                : all.withCases(kept)
                        .withNote("Left out " + Quantities.count(omitted, "case")
                                + " named after other sources; --tests takes a folder whole.");
    }

    private static boolean isNamedAfter(TestCase testCase, String stem) {
        String name = testCase.name();
        return name.regionMatches(true, 0, stem, 0, stem.length())
                && (name.length() == stem.length() || !Character.isLetter(name.charAt(stem.length())));
    }
}
