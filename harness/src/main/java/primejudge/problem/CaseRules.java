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

/** Rules that apply to some cases only. An exact name overrides a glob, and a later glob overrides an earlier one. */
public final class CaseRules {
    static final CaseRules NONE = new CaseRules(Map.of());

    /** The settings that a case can override. */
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

    /** Reports a key that matches no case, since a misspelt name would silently leave its case under other limits. */
    Optional<String> error(Set<String> caseNames) {
        return byKey.keySet().stream()
                .filter(key -> new Glob(key).choose(caseNames).isEmpty())
                .findFirst()
                .map(key -> "\"cases\" has '" + key + "', which matches no case."
                        + Suggestions.hint(key, List.copyOf(caseNames)));
    }
}
