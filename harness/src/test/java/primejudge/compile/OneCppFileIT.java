package primejudge.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static primejudge.testing.Programs.judge;
import static primejudge.testing.Programs.judgeFile;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import primejudge.support.files.Folders;
import primejudge.support.system.Host;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

class OneCppFileIT {
    private Cli cli;

    @BeforeEach
    void makeHeaders(@TempDir Path folder) {
        Cli.needs("g++");
        cli = Programs.withCase(folder);
        cli.write("lib/once.h", "// It's a comment.\n#pragma once\nint once() { return 1; }");
        cli.write(
                "lib/deep/guarded.h",
                "/* c */\n#if !defined(GUARDED)\n#define GUARDED\n#include \"../once.h\"\n#include <deep/guarded.h>\nint guarded() { return 2; }\n#endif // GUARDED\n");
        cli.write("list.inc", "X(1) X(2) \\\n");
    }

    /** Prints what the file prints when it is compiled with nothing beside it. */
    private String alone(String bundle, String... flags) {
        Cli apart = cli.in("alone");
        Path program = apart.write("b.cpp", bundle).resolveSibling("b.exe");
        apart.running("g++")
                .run(Stream.concat(Stream.of("b.cpp", "-o", "b.exe"), Stream.of(flags))
                        .toArray(String[]::new))
                .exits(0);
        return apart.running(program.toString()).run().exits(0).out();
    }

    @Test
    void headersAreInlinedOnceAndEverythingElseIsLeftAlone() {
        cli.write("a.cpp", """
                #include <cstdio>
                #include <deep/guarded.h> /* opens
                #include "absent.h" */
                  #  include \\
                   "once.h"
                // #include "absent.h" \\
                #include "absent.h"
                const char *raw = R"x(
                #include "once.h"
                )x";
                #define X(n) + n * 1'000
                int sum = 0
                #include "list.inc"
                #include "list.inc"
                ;
                #if __has_include("list.inc")
                int main() { std::printf("%d %d%s", once() + guarded(), sum, raw); }
                #endif
                """);
        String bundle = cli.run("bundle", "a.cpp", "--lib", "lib").exits(0).out();
        assertThat(bundle)
                .containsOnlyOnce("int once()")
                .containsOnlyOnce("int guarded()")
                .doesNotContain("#pragma once");
        assertThat(alone(bundle)).isEqualTo("3 6000\n#include \"once.h\"\n");
    }

    @Test
    void aHeaderFirstMetUnderAConditionIsStillThereWithoutIt() {
        cli.write("a.cpp", """
                #include <cstdio>
                #ifdef LOCAL
                #include <deep/guarded.h>
                #include "home.h"
                #else
                #endif
                #include "once.h"
                #include <deep/guarded.h>
                int main() { std::printf("%d", once() + guarded()); }
                """);
        String bundle = cli.run("bundle", "a.cpp", "--lib", "lib").exits(0).out();
        assertThat(alone(bundle)).isEqualTo("3");
        cli.write("alone/home.h", "");
        assertThat(alone(bundle, "-DLOCAL")).isEqualTo("3");
        judgeFile(cli, "a.cpp", "--lib", "lib").exits(0);
    }

    @Test
    void whatCannotStandAloneIsRefused() {
        cli.write("a.cpp", "#define NAME \"once.h\"\n#include NAME\nint main() {}\n");
        cli.run("bundle", "a.cpp", "--lib", "lib").exits(1).says("would not be the same program");
        cli.write("a.cpp", "#include \"absent.h\"\nint main() {}\n");
        cli.run("bundle", "a.cpp").exits(1).says("absent.h");
        cli.write("loop.h", "#include \"loop.h\"\n");
        cli.write("a.cpp", "#include \"loop.h\"\n");
        cli.run("bundle", "a.cpp").exits(1).says("without end");
    }

    @Test
    void overTheSizeLimitCommentsGo() {
        cli.write("big.h", "// a remark\n".repeat(9000) + "    const char *s = \"// kept\";\n");
        cli.write("a.cpp", "#include <cstdio>\n#include \"big.h\"\nint main() { std::puts(s); }\n");
        assertThat(alone(cli.run("bundle", "a.cpp", "--for", "codeforces")
                        .exits(0)
                        .out()))
                .isEqualTo("// kept\n");
    }

    @Test
    void thePrecompiledHeaderChangesNoVerdict(@TempDir Path home) throws IOException {
        Assumptions.assumeTrue(Host.LINUX, "needs GCC");
        cli.environment.put("XDG_CACHE_HOME", home.toString());
        cli.useJar(Host.java());
        // The header of an old standard compiles in a quarter of the time.
        cli.write("primejudge.json", "{\"judge\": \"default:c++11\"}");
        String source =
                "#include <bits/stdc++.h>\nint main() { std::vector<int> v(3); v.reserve(9); v[4] = 0; std::cout << v.size(); }\n";
        judge(cli, "a.cpp", source).exits(0);
        Path cache = home.resolve("primejudge");
        Cli.await(() -> Folders.list(cache.resolve("attempts")).isEmpty()
                && Folders.list(cache.resolve("tmp")).isEmpty());
        Path header = Folders.list(cache.resolve("precompiled")).get(0).resolve("bits/stdc++.h.gch");
        judge(cli, "a.cpp", source + "// edited").exits(0);
        assertThat(header).isNotEmptyFile();
        judge(cli, "a.cpp", "#define _GLIBCXX_DEBUG\n" + source).exits(1).says("RE ");
        judge(cli, "a.cpp", source + "nonsense").exits(1).says("CE ", "a.cpp:3");
        // Damage that its size and age do not show.
        FileTime age = Files.getLastModifiedTime(header);
        try (RandomAccessFile file = new RandomAccessFile(header.toFile(), "rw")) {
            file.seek(4096);
            file.write(new byte[32 << 20]);
        }
        Files.setLastModifiedTime(header, age);
        judge(cli, "a.cpp", source + "// again").exits(0);
    }
}
