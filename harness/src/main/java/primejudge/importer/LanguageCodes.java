package primejudge.importer;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Maps the language codes of Kattis and Hydro to our language names. */
final class LanguageCodes {
    private static final Map<String, String> PATTERNS = new TreeMap<>(Map.of(
            "cpp", "cpp.*|cc(\\..*)?",
            "c", "c|cgmp|c\\..*",
            "java", "java.*",
            "python", "python3.*|py|py\\.py3",
            "pypy", "python3.*|py\\.pypy3",
            "kotlin", "kotlin|kt(\\..*)?",
            "rust", "rust|rs",
            "go", "go",
            "javascript", "javascript|js"));

    private LanguageCodes() {}

    static List<String> toLanguages(String code) {
        return PATTERNS.keySet().stream()
                .filter(name -> code.matches(PATTERNS.get(name)))
                .toList();
    }

    /** Restricts the problem to these languages. An unknown code is kept, since the user may define that language. */
    static void allowOnly(List<String> codes, ImportedProblem imported) {
        if (!codes.isEmpty() && !codes.contains("all")) {
            imported.settings.put(
                    "onlyLanguages",
                    codes.stream()
                            .flatMap(code -> toLanguages(code).isEmpty() ? Stream.of(code) : toLanguages(code).stream())
                            .distinct()
                            .toList());
        }
    }
}
