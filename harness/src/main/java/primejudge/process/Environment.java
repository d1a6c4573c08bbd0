package primejudge.process;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import primejudge.support.system.Host;

/** The variables that a judged program sees. */
public final class Environment {
    /** Names the run in each of its processes, so that one that leaves the group can still be found. */
    public static final String RUN_ID_VARIABLE = "PRIMEJUDGE_RUN";

    private Environment() {}

    /** The user's own, less those that would make a program behave as it does on no judge. */
    public static Map<String, String> forPrograms() {
        Map<String, String> variables = Host.WINDOWS ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new HashMap<>();
        variables.putAll(System.getenv());
        variables.keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS", "LANGUAGE"));
        if (Host.LINUX && "UTF-8".equals(System.getProperty("sun.jnu.encoding"))) {
            variables.put("LC_ALL", "C.UTF-8");
        } else {
            variables.put("LC_NUMERIC", "C");
        }
        return variables;
    }
}
