package primejudge.verify;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import primejudge.problem.Catalog;
import primejudge.problem.Problem;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;

/** Finds the solutions of a problem that declare their expected verdict, by their folder or in a comment. */
final class Claims {
    private static final Pattern DECLARATION = Pattern.compile("(?i:verdict):\\s*([A-Z]{2,3}(?: or [A-Z]{2,3})*)\\b");

    private Claims() {}

    static Map<Path, List<String>> of(Problem problem, Catalog catalog) {
        Map<Path, List<String>> claims = new LinkedHashMap<>(problem.tools().claims());
        for (Path source : Folders.files(problem.folder().resolve("accepted"))) {
            if (catalog.findLanguageOf(source).isPresent()) {
                claims.putIfAbsent(source, List.of("AC"));
            }
        }
        for (Path source : Folders.files(problem.folder().resolve("rejected"))) {
            if (catalog.findLanguageOf(source).isPresent() && !claims.containsKey(source)) {
                Matcher declared = DECLARATION.matcher(TextFiles.read(source));
                if (!declared.find()) {
                    throw new UserError(source, "declares no verdict; add a comment such as 'Verdict: WA'");
                }
                claims.put(source, List.of(declared.group(1).split(" or ", -1)));
            }
        }
        return claims;
    }
}
