package primejudge.process.macos;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import primejudge.process.posix.Libc;
import primejudge.testing.Cli;

/**
 * Checks every constant and struct layout that the macOS spawner relies on against Apple's headers, which Zig ships.
 */
class DarwinHeadersIT {
    private static final Map<String, String> FIELDS = Map.of(
            "USER_TIME",
            "ri_user_time",
            "SYSTEM_TIME",
            "ri_system_time",
            "RESIDENT_SIZE",
            "ri_resident_size",
            "PHYS_FOOTPRINT",
            "ri_phys_footprint",
            "CHILD_USER_TIME",
            "ri_child_user_time",
            "CHILD_SYSTEM_TIME",
            "ri_child_system_time");

    /** What the code that is shared with Linux takes for granted, and the functions' types. */
    private static final List<String> LAYOUTS = List.of(
            "sizeof(long) == 8 && sizeof(pid_t) == 4 && sizeof(size_t) == 8",
            "sizeof(struct rusage) == 18 * 8 && offsetof(struct rusage, ru_stime) == 16 && offsetof(struct rusage, ru_maxrss) == 32",
            "offsetof(struct timeval, tv_usec) == 8 && sizeof(suseconds_t) == 4",
            "sizeof(struct pollfd) == 8 && offsetof(struct pollfd, events) == 4 && offsetof(struct pollfd, revents) == 6",
            "sizeof(posix_spawnattr_t) <= 512 && sizeof(posix_spawn_file_actions_t) <= 512",
            "W_EXITCODE(7, 0) == 7 << 8 && W_EXITCODE(0, SIGSEGV) == 11",
            "SIGABRT == 6 && SIGFPE == 8 && SIGBUS == 10 && SIGXCPU == 24 && SIGXFSZ == 25",
            "IS(pipe, int(int *)) && IS(getsid, pid_t(pid_t)) && IS(kill, int(pid_t, int))",
            "IS(wait4, pid_t(pid_t, int *, int, struct rusage *)) && IS(poll, int(struct pollfd *, nfds_t, int))",
            "IS(posix_spawnattr_setflags, int(posix_spawnattr_t *, short))",
            "IS(proc_listpids, int(uint32_t, uint32_t, void *, int)) && IS(proc_pid_rusage, int(int, int, rusage_info_t *))",
            "IS(sysctl, int(int *, u_int, void *, size_t *, void *, size_t))",
            "IS(sysctlbyname, int(const char *, void *, size_t *, void *, size_t))");

    @ParameterizedTest
    @ValueSource(strings = {"aarch64-macos.11.0", "x86_64-macos.11.0"})
    void theNumbersAreApples(String target, @TempDir Path folder) throws ReflectiveOperationException {
        Cli.needs("python3");
        Cli zig = new Cli(folder).running("python3");
        zig.launcher.addAll(List.of("-m", "ziglang"));
        Assumptions.assumeTrue(zig.run("version").status() == 0, "PyPI's ziglang is not installed");
        List<String> claims = new ArrayList<>(LAYOUTS);
        for (Class<?> holder : List.of(Darwin.class, Libc.class)) {
            for (Field constant : holder.getDeclaredFields()) {
                constant.setAccessible(true);
                claims.add(inC(constant.getName()) + " == " + constant.get(null));
            }
        }
        String[] compile = {"cc", "-target", target, "-Werror=unguarded-availability-new", "-c", "proof.c"};
        zig.write("proof.c", proofOf(claims));
        zig.run(compile).exits(0);
        zig.write("proof.c", proofOf(List.of("POSIX_SPAWN_SETSID == 0x80")));
        zig.run(compile).exits(1).says("static assertion failed");
    }

    private static String inC(String name) {
        if (FIELDS.containsKey(name)) {
            return "offsetof(struct rusage_info_v2, " + FIELDS.get(name) + ") / 8";
        }
        return name.equals("USAGE_LONGS") ? "sizeof(struct rusage_info_v2) / 8" : name;
    }

    private static String proofOf(List<String> claims) {
        return Stream.of(
                                "errno",
                                "libproc",
                                "poll",
                                "signal",
                                "spawn",
                                "stddef",
                                "sys/resource",
                                "sys/sysctl",
                                "sys/wait",
                                "unistd")
                        .map(header -> "#include <" + header + ".h>\n")
                        .collect(Collectors.joining())
                + "#define IS(function, type) __builtin_types_compatible_p(__typeof__(function), type)\n"
                + claims.stream()
                        .map(claim -> "_Static_assert(" + claim + ", \"\");\n")
                        .collect(Collectors.joining());
    }
}
