package primejudge.run;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shortens a sanitizer's report to the error and the stack frames in the user's own code. */
final class SanitizerReport {
    private SanitizerReport() {}

    static String shorten(String errors) {
        if (!errors.contains("AddressSanitizer") && !errors.contains(": runtime error: ")) {
            return errors;
        }
        Pattern frame = Pattern.compile("\\s+#\\d+ 0x\\p{XDigit}+ (?:in )?(.*)");
        Pattern noise = Pattern.compile(
                "={20,}|AddressSanitizer:DEADLYSIGNAL|AddressSanitizer can not .*|==\\d+==(?!ERROR).*|\\s*");
        Pattern foreign = Pattern.compile(
                ".*(?: /usr/| \\.\\./|\\+0x|/libsanitizer/|/include/c\\+\\+/| \\./)[^ ]*\\)?(?: \\(BuildId: \\w+\\))?|.* (?:stdlib|nptl|csu|assert)/.*");
        String previous = "";
        StringBuilder kept = new StringBuilder();
        for (String line : errors.split("Shadow bytes around", 2)[0].lines().toList()) {
            Matcher call = frame.matcher(line);
            if (call.matches()) {
                String shown = foreign.matcher(line).matches() ? "" : "  in " + call.group(1) + "\n";
                // Collapse the repeated frames of a recursion.
                kept.append(shown.equals(previous) ? "" : shown);
                previous = shown;
            } else if (!noise.matcher(line).matches()) {
                kept.append(line.replaceFirst(" (?:on|at) (?:unknown )?(?:address )?0x.*", ""))
                        .append('\n');
            }
        }
        return kept.toString();
    }
}
