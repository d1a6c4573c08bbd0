package primejudge.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import primejudge.support.settings.Fields;

/**
 * One judge's versions, flags and restrictions for one language.
 *
 * @param versions those that the judge offers, as the compiler or PATH names them: gnu++20, pypy3, java21
 * @param version the one in use; empty if the judge names none
 * @param flags the judge's compiler flags
 * @param forbidden patterns of code that the judge refuses to compile, each keyed by a word that every match contains
 */
public record LanguageProfile(
        List<String> versions, String version, List<String> flags, Map<String, String> forbidden) {
    static final LanguageProfile NONE = new LanguageProfile(List.of(), "", List.of(), Map.of());

    static LanguageProfile read(Fields fields) {
        fields.allowOnly("versions", "flags", "forbidden");
        List<String> versions = fields.texts("versions");
        return new LanguageProfile(
                versions,
                versions.isEmpty() ? "" : versions.get(0),
                fields.texts("flags"),
                fields.textsByKey("forbidden"));
    }

    /** Returns what a user types to choose the version: c++20 for gnu++20. */
    public static String optionName(String version) {
        return version.startsWith("gnu") ? "c" + version.substring("gnu".length()) : version;
    }

    /** Returns the version as a submit page shows it: C++20, PyPy 3, Java 21. */
    public static String displayName(String version) {
        String title = optionName(version)
                .replace("pypy", "PyPy ")
                .replace("python", "Python ")
                .replace("java", "Java ");
        return title.isEmpty() ? title : Character.toUpperCase(title.charAt(0)) + title.substring(1);
    }

    Optional<LanguageProfile> choose(String choice) {
        for (String offered : versions) {
            if (optionName(offered).equals(optionName(choice))) {
                return Optional.of(new LanguageProfile(versions, offered, flags, forbidden));
            }
        }
        return Optional.empty();
    }
}
