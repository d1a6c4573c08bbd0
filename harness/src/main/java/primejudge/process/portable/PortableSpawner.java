package primejudge.process.portable;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import primejudge.process.ChildProcess;
import primejudge.process.Environment;
import primejudge.process.LaunchRequest;
import primejudge.process.Spawner;
import primejudge.support.UserError;
import primejudge.support.system.Host;
import primejudge.support.system.Shutdown;
import primejudge.support.system.WindowsCommand;

/** The fallback spawner, which needs only the JDK. It samples a running process, but gets no final measurements. */
public final class PortableSpawner implements Spawner {
    private final String reason;
    private final Set<PortableChild> running = new HashSet<>();

    public PortableSpawner(String reason) {
        this.reason = reason;
        Shutdown.first(this::killAll);
    }

    /** Returns a builder with a judged program's environment and, except on Windows, its stack limit. */
    public static ProcessBuilder builder(List<String> command, Map<String, String> variables, long stackBytes) {
        List<String> fullCommand = new ArrayList<>();
        if (!Host.WINDOWS && stackBytes > 0) {
            String script = "{ ulimit -s $0 || ulimit -s hard; ulimit -c 0; } 2>&-; exec \"$@\"";
            fullCommand.addAll(List.of("/bin/sh", "-c", script, Long.toString(stackBytes / 1024)));
        }
        fullCommand.addAll(command);
        Map<String, String> environment = Environment.forPrograms();
        environment.putAll(variables);
        try {
            return WindowsCommand.builder(fullCommand, environment);
        } catch (IOException e) {
            throw new UserError("cannot start " + command.get(0) + ": " + UserError.reason(e));
        }
    }

    @Override
    public ChildProcess spawn(LaunchRequest request) throws IOException {
        String runId = UUID.randomUUID().toString();
        ProcessBuilder builder = builder(
                        request.command(), request.variables(), request.limits().stackBytes())
                .directory(request.folder().toFile());
        builder.environment().put(Environment.RUN_ID_VARIABLE, runId);
        request.input().ifPresent(file -> builder.redirectInput(file.toFile()));
        request.output().ifPresent(file -> builder.redirectOutput(file.toFile()));
        Shutdown.blockIfShuttingDown();
        synchronized (running) {
            PortableChild child = new PortableChild(builder.start(), runId, this::forget);
            running.add(child);
            return child;
        }
    }

    @Override
    public String describe() {
        return "portable: time is estimated from samples, and peak memory is not measured (" + reason + ")";
    }

    @Override
    public List<Limitation> limitations() {
        Limitation time = new Limitation(
                "time", "Time is only estimated, from samples or else from the wall clock; 'judge doctor' says why.");
        return Host.LINUX
                ? List.of(
                        time,
                        new Limitation(
                                "memory", "The memory limit is enforced only by samples, so a short peak can pass."))
                : List.of(
                        time,
                        new Limitation(
                                "memory",
                                "The memory limit is not enforced, except as the heap of Java, Kotlin and JavaScript."),
                        new Limitation(
                                "children", "A process that the program starts and detaches may outlive the run."));
    }

    private void forget(PortableChild child) {
        synchronized (running) {
            running.remove(child);
        }
    }

    private void killAll() {
        synchronized (running) {
            running.forEach(PortableChild::killTree);
        }
    }
}
