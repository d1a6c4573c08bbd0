package primejudge.process;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import primejudge.support.system.Host;

/** The environment variables of a judged program. */
public final class Environment {
    /** Identifies the run in each of its processes, so that one that leaves the process group can still be found. */
    public static final String RUN_ID_VARIABLE = "PRIMEJUDGE_RUN";

    private Environment() {}

    /**
     * Returns the user's environment without the settings that would make a program behave differently than on a judge.
     */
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
