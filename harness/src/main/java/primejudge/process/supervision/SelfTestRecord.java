package primejudge.process.supervision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import primejudge.process.WindowsStatus;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;
import primejudge.support.system.Host;
import primejudge.support.system.Shutdown;

/** The result of the native spawner's {@link SelfTest}. It is cached until the system, the JDK or the jar changes. */
record SelfTestRecord(List<String> lines) {
    private static final long TIMEOUT_SECONDS = 180;

    /** The exit statuses for SIGINT, SIGTERM and Ctrl-C on Windows. An interrupted self-test is not cached. */
    private static final Set<Integer> INTERRUPTED_STATUSES = Set.of(130, 143, 0xC000013A);

    static SelfTestRecord loadOrRun() {
        Path file = file();
        List<String> saved =
                Files.isRegularFile(file) ? TextFiles.read(file).lines().toList() : List.of();
        return saved.size() > 1 && saved.get(0).equals(fingerprint())
                ? new SelfTestRecord(saved.subList(1, saved.size()))
                : run();
    }

    /** Runs the self-test, ignoring any cached result. */
    static SelfTestRecord run() {
        Path folder = SafeFiles.temporaryBeside(file());
        Path log = folder.resolve("log");
        List<String> lines = new ArrayList<>();
        Shutdown.last(() -> Folders.delete(folder));
        try {
            Folders.makeWritable(folder);
            Process process = new ProcessBuilder(
                            Host.harnessJvmCommand(List.of("-XX:-CreateCoredumpOnCrash", SelfTest.class.getName())))
                    .directory(folder.toFile())
                    .redirectOutput(log.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            Shutdown.first(() -> {
                process.destroy();
                process.onExit().join();
            });
            if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                process.destroyForcibly().waitFor();
            }
            Shutdown.blockIfShuttingDown();
            List<String> printed = TextFiles.read(log).lines().toList();
            printed.stream()
                    .filter(line -> line.startsWith(SelfTest.PASSED) || line.startsWith(SelfTest.FAILED))
                    .forEach(lines::add);
            if (!printed.contains(SelfTest.END)) {
                lines.add(SelfTest.FAILED + "native code: the self-test ended with "
                        + WindowsStatus.describe(process.exitValue()));
            }
            if (!INTERRUPTED_STATUSES.contains(process.exitValue())) {
                SafeFiles.replace(file(), fingerprint() + "\n" + String.join("\n", lines) + "\n");
            }
        } catch (IOException | InterruptedException e) {
            lines.add(SelfTest.FAILED + "start: " + UserError.reason(e));
        }
        return new SelfTestRecord(lines);
    }

    /** Describes the first failure, among either the CPU time checks or all the other checks. */
    Optional<String> failure(boolean ofCpuTime) {
        return lines.stream()
                .filter(line -> line.startsWith(SelfTest.FAILED)
                        && line.startsWith(SelfTest.FAILED + SelfTest.CPU_TIME) == ofCpuTime)
                .map(line -> "its self-test failed at " + line.substring(SelfTest.FAILED.length()))
                .findFirst();
    }

    private static Path file() {
        return Host.userCache()
                .resolve("trials")
                .resolve(new Sha256().add(Host.java() + " " + Host.jar()).hex().substring(0, 16));
    }

    private static String fingerprint() {
        return Stream.of("os.name", "os.version", "os.arch", "java.runtime.version")
                        .map(System::getProperty)
                        .collect(Collectors.joining(" "))
                + " " + Host.jar().length() + " " + Host.jar().lastModified();
    }
}
