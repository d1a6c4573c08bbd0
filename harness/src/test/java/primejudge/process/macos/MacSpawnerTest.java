package primejudge.process.macos;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import primejudge.process.ChildProcess;
import primejudge.process.Environment;
import primejudge.process.LaunchRequest;
import primejudge.process.ResourceLimits;
import primejudge.process.Spawner;
import primejudge.process.linux.Procfs;
import primejudge.process.supervision.SelfTest;
import primejudge.support.system.JnaSetup;
import primejudge.testing.Cli;

/** Runs the code for macOS on Linux, with /proc answering in place of the five functions that only a Mac has. */
@EnabledOnOs(OS.LINUX)
class MacSpawnerTest {
    private static final short LINUX_SPAWN_FLAGS = 0x08 | 0x80;
    private static final long TICKS_PER_SECOND = 24_000_000;

    interface Pipes extends Library {
        int pipe2(int[] ends, int flags);
    }

    private static class FakeDarwin implements Darwin {
        @Override
        public int pipe(int[] ends) {
            return Native.load("c", Pipes.class).pipe2(ends, 0x80000);
        }

        @Override
        public int proc_listpids(int type, int about, int[] pids, int bytes) {
            int[] found = ProcessHandle.allProcesses()
                    .filter(process -> type == PROC_ALL_PIDS
                            || process.parent()
                                    .filter(parent -> parent.pid() == about)
                                    .isPresent())
                    .mapToInt(process -> (int) process.pid())
                    .limit(pids.length)
                    .toArray();
            System.arraycopy(found, 0, pids, 0, found.length);
            return found.length * Integer.BYTES;
        }

        @Override
        public int proc_pid_rusage(int pid, int flavour, long[] usage) {
            Optional<Duration> spent =
                    ProcessHandle.of(pid).flatMap(process -> process.info().totalCpuDuration());
            usage[USER_TIME] = spent.orElse(Duration.ZERO).toMillis() * TICKS_PER_SECOND / 1000;
            usage[RESIDENT_SIZE] = Procfs.residentKb(pid) * 1024;
            return spent.isPresent() ? 0 : -1;
        }

        @Override
        public int sysctl(int[] name, int nameLength, byte[] value, long[] size, Pointer newValue, long newSize) {
            byte[] environment = ("sh\0" + Environment.RUN_ID_VARIABLE + "="
                            + Procfs.runId(name[2]).orElse("") + "\0")
                    .getBytes(StandardCharsets.UTF_8);
            System.arraycopy(environment, 0, value, 0, environment.length);
            size[0] = environment.length;
            return 0;
        }

        @Override
        public int sysctlbyname(String name, long[] value, long[] size, Pointer newValue, long newSize) {
            value[0] = TICKS_PER_SECOND;
            return 0;
        }
    }

    @TempDir
    Path folder;

    @Test
    void itPassesTheSelfTest() throws IOException {
        assertThat(SelfTest.run(spawner(new FakeDarwin()), folder)).hasSize(7).allMatch(line -> line.startsWith("ok"));
    }

    @Test
    void theSelfTestNoticesTicksThatAreTakenForNanoseconds() throws IOException {
        Darwin slowClock = new FakeDarwin() {
            @Override
            public int sysctlbyname(String name, long[] value, long[] size, Pointer newValue, long newSize) {
                value[0] = 1_000_000_000;
                return 0;
            }
        };
        assertThat(SelfTest.run(spawner(slowClock), folder))
                .filteredOn(line -> line.startsWith("FAILED"))
                .singleElement()
                .asString()
                .contains("CPU time");
    }

    @Test
    void aChildInASessionOfItsOwnIsEnded() throws IOException {
        Cli.needs("setsid");
        Path id = folder.resolve("id");
        ChildProcess child = spawner(new FakeDarwin())
                .spawn(new LaunchRequest(
                        List.of(
                                "/bin/sh",
                                "-c",
                                "setsid sh -c 'echo $$; exec sleep 60' & until [ -s id ]; do sleep 0.05; done"),
                        Map.of(),
                        folder,
                        Optional.of(Path.of("/dev/null")),
                        Optional.of(id),
                        new ResourceLimits(60_000, 0, 60_000, 1L << 40, 0, 1 << 20)));
        for (boolean ended = false; !ended; ) {
            ended = child.await(10);
        }
        long orphan = Long.parseLong(Files.readString(id).strip());
        assertThat(ProcessHandle.of(orphan)).isPresent();
        child.finish();
        for (int polls = 0; polls < 1000 && Procfs.residentKb(orphan) > 0; polls++) {
            LockSupport.parkNanos(10_000_000);
        }
        assertThat(Procfs.residentKb(orphan)).isZero();
    }

    private static Spawner spawner(Darwin darwin) throws IOException {
        JnaSetup.prepare();
        return new MacSpawner(darwin, LINUX_SPAWN_FLAGS);
    }
}
