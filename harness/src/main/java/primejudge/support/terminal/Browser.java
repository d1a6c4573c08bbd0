package primejudge.support.terminal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import primejudge.support.system.Host;

/** The user's own web browser. */
public final class Browser {
    private Browser() {}

    /** Whether something was started: the program that BROWSER names, else the system's opener. */
    public static boolean open(String address) {
        List<List<String>> openers =
                new ArrayList<>(Host.variable("BROWSER").map(List::of).stream().toList());
        openers.add(
                Host.WINDOWS
                        ? List.of("rundll32", "url.dll,FileProtocolHandler")
                        : List.of(Host.LINUX ? "xdg-open" : "open"));
        for (List<String> opener : address.matches("https?://\\S+") ? openers : List.<List<String>>of()) {
            try {
                new ProcessBuilder(Stream.concat(opener.stream(), Stream.of(address))
                                .toList())
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
                return true;
            } catch (IOException notInstalled) {
                // The next one may be.
            }
        }
        return false;
    }
}
