package primejudge.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import primejudge.support.settings.Fields;
import primejudge.support.text.Glob;
import primejudge.support.text.Suggestions;

/** Rules that hold for some cases only. A case's own name goes before a pattern, and a later pattern before an earlier. */
public final class CaseRules {
    static final CaseRules NONE = new CaseRules(Map.of());

    /** What a case can have for itself. */
    private static final List<Setting<?>> SETTINGS = List.of(
            Rules.TIME,
            Rules.MEMORY,
            Rules.OUTPUT,
            Rules.POINTS,
            Rules.FULL_POINTS,
            Rules.ARGUMENTS,
            Rules.FILES,
            Rules.CHECKER,
            Rules.CHECKER_ARGUMENTS,
            Rules.VALIDATOR_ARGUMENTS);

    private final Map<String, Rules> byKey;
    private final List<Glob> patterns = new ArrayList<>();

    private CaseRules(Map<String, Rules> byKey) {
        this.byKey = byKey;
        for (String key : byKey.keySet()) {
            Glob glob = new Glob(key);
            if (!glob.isPlainName()) {
                patterns.add(glob);
            }
        }
    }

    static Optional<CaseRules> read(ProblemFile file, String key) {
        Fields all = file.fields.object(key);
        Map<String, Rules> byKey = new LinkedHashMap<>();
        for (String name : all.keys()) {
            byKey.put(name, file.rulesIn(all.object(name), SETTINGS));
        }
        try {
            return Optional.of(new CaseRules(byKey));
        } catch (IllegalArgumentException e) {
            throw file.fields.error(key, "is wrong: " + e.getMessage());
        }
    }

    public Rules forCase(String caseName) {
        Rules rules = Rules.NONE;
        for (Glob pattern : patterns) {
            if (pattern.matches(caseName)) {
                rules = byKey.get(pattern.toString()).withFallback(rules);
            }
        }
        return byKey.getOrDefault(caseName, Rules.NONE).withFallback(rules);
    }

    Collection<Rules> all() {
        return byKey.values();
    }

    boolean anyHas(Setting<?> setting) {
        return byKey.values().stream().anyMatch(rules -> rules.has(setting));
    }

    CaseRules without(Collection<Setting<?>> settings) {
        Map<String, Rules> rest = new LinkedHashMap<>(byKey);
        rest.replaceAll((name, rules) -> rules.without(settings));
        return new CaseRules(rest);
    }

    /** A misspelt name would leave its case under other limits, in silence. */
    Optional<String> error(Set<String> caseNames) {
        return byKey.keySet().stream()
                .filter(key -> new Glob(key).choose(caseNames).isEmpty())
                .findFirst()
                .map(key -> "\"cases\" has '" + key + "', which matches no case."
                        + Suggestions.hint(key, List.copyOf(caseNames)));
    }
}
