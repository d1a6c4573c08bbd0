package primejudge.problem;

import java.nio.file.Path;
import java.util.List;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;

/** Picks a source's own cases from a folder that holds a whole contest: a.cpp with a1.in, b.cpp with b1.in. */
public final class SiblingCases {
    private SiblingCases() {}

    /** If some cases are named after the source, drops those that are named after another source beside it. */
    public static <T extends TestCase> List<T> ownCases(List<T> all, Path source, Catalog catalog) {
        String own = PathNames.stem(source);
        List<String> others = Folders.list(source.toAbsolutePath().getParent()).stream()
                .filter(file -> catalog.findLanguageOf(file).isPresent())
                .map(PathNames::stem)
                .toList();
        List<T> kept = all.stream()
                .filter(testCase -> isNamedAfter(testCase, own)
                        || others.stream().noneMatch(other -> isNamedAfter(testCase, other)))
                .toList();
        return kept.stream().anyMatch(testCase -> isNamedAfter(testCase, own)) ? kept : all;
    }

    private static boolean isNamedAfter(TestCase testCase, String stem) {
        String name = testCase.name();
        return name.regionMatches(true, 0, stem, 0, stem.length())
                && (name.length() == stem.length() || !Character.isLetter(name.charAt(stem.length())));
    }
}
