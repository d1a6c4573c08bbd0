package primejudge.process.supervision;

import java.io.IOException;
import primejudge.process.Spawner;
import primejudge.process.linux.LinuxSpawner;
import primejudge.process.portable.PortableSpawner;
import primejudge.support.UserError;
import primejudge.support.system.Host;

/** Chooses how processes are measured on this machine. */
public final class Spawners {
    private static final String CHOICE = "PRIMEJUDGE_RUNNER";

    private static Spawner chosen;

    private Spawners() {}

    public static synchronized Spawner get() {
        if (chosen == null) {
            chosen = choose();
        }
        return chosen;
    }

    /** Loads the native part on another core while the command reads its arguments. */
    public static void preload() {
        if (Host.variable(CHOICE).isEmpty()) {
            Thread loader = new Thread("preload") {
                @Override
                public void run() {
                    get();
                }
            };
            loader.setDaemon(true);
            loader.start();
        }
    }

    private static Spawner choose() {
        String choice = Host.variable(CHOICE).orElse("exact");
        if (choice.equals("portable")) {
            return new PortableSpawner(CHOICE + " asks for it");
        }
        if (!choice.equals("exact")) {
            throw new UserError(CHOICE + " is '" + choice + "', but must be exact or portable");
        }
        if (!Host.LINUX) {
            return new PortableSpawner("the exact way needs Linux");
        }
        try {
            return new LinuxSpawner();
        } catch (IOException | LinkageError | UserError e) {
            return new PortableSpawner("native access failed: " + e.getMessage());
        }
    }
}
