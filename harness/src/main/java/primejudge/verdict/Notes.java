package primejudge.verdict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import primejudge.sanitize.Finding;

/** Gathers the warnings of a problem's cases, so that each is given once. */
final class Notes {
    /** A finding's location. Its operands differ from case to case. */
    private static final Pattern FINDING = Pattern.compile("(.+?\\.java:\\d+): .* \\(case .+\\)");

    private Notes() {}

    static String of(Finding finding, String caseName) {
        return finding + " (case " + caseName + ")";
    }

    /** Returns the problem's own notes and then those of its cases. Of the findings in one line it keeps the first. */
    static List<String> merge(List<String> own, List<CaseResult> cases) {
        Map<String, String> bySubject = new LinkedHashMap<>();
        own.forEach(note -> bySubject.putIfAbsent(subjectOf(note), note));
        cases.forEach(judged -> judged.notes().forEach(note -> bySubject.putIfAbsent(subjectOf(note), note)));
        return List.copyOf(bySubject.values());
    }

    private static String subjectOf(String note) {
        Matcher finding = FINDING.matcher(note);
        return finding.matches() ? finding.group(1) : note;
    }
}
