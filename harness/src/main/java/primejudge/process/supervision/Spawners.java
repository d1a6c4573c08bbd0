package primejudge.process.supervision;

import java.io.IOException;
import java.util.List;
import primejudge.process.Spawner;
import primejudge.process.linux.LinuxSpawner;
import primejudge.process.macos.MacSpawner;
import primejudge.process.portable.PortableSpawner;
import primejudge.process.windows.WindowsSpawner;
import primejudge.support.UserError;
import primejudge.support.system.Host;

/** Chooses the {@link Spawner} for this machine: the native one if it works, and otherwise the portable one. */
public final class Spawners {

    private static Spawner chosen;

    private Spawners() {}

    public static synchronized Spawner get() {
        if (chosen == null) {
            chosen = choose();
        }
        return chosen;
    }

    /** Loads the native code in the background while the command line is parsed. */
    public static void preload() {
        if (Host.variable(Host.RUNNER).isEmpty()) {
            Thread loader = new Thread("spawner-preload") {
                @Override
                public void run() {
                    get();
                }
            };
            loader.setDaemon(true);
            loader.start();
        }
    }

    /** Runs the self-test again and returns a line for each check. Call it before {@link #get}. */
    public static List<String> rerunSelfTest() {
        return (Host.LINUX || Host.WINDOWS || Host.MAC) && !Host.isNativeCodeDisabled()
                ? SelfTestRecord.run().lines()
                : List.of();
    }

    static Spawner nativeSpawner() throws IOException {
        if (Host.WINDOWS) {
            return new WindowsSpawner();
        }
        return Host.MAC ? MacSpawner.create() : new LinuxSpawner();
    }

    private static Spawner choose() {
        String choice = Host.variable(Host.RUNNER).orElse("exact");
        if (Host.isNativeCodeDisabled()) {
            return new PortableSpawner(Host.RUNNER + " asks for it");
        }
        if (!choice.equals("exact")) {
            throw new UserError(Host.RUNNER + " is '" + choice + "', but must be exact or portable");
        }
        if (!Host.LINUX && !Host.WINDOWS && !Host.MAC) {
            return new PortableSpawner("exact measurement needs Linux, Windows or macOS");
        }
        try {
            if (Host.LINUX) {
                // The project's own tests cover Linux, so the first run need not wait for a self-test.
                return nativeSpawner();
            }
            SelfTestRecord selfTest = SelfTestRecord.loadOrRun();
            if (selfTest.failure(false).isPresent()) {
                return new PortableSpawner("exact measurement is off, as "
                        + selfTest.failure(false).get());
            }
            return selfTest.failure(true).isPresent()
                    ? new WallClockSpawner(
                            nativeSpawner(), selfTest.failure(true).get())
                    : nativeSpawner();
        } catch (IOException | RuntimeException | Error e) {
            return new PortableSpawner("native access failed: " + UserError.reason(e));
        }
    }
}
