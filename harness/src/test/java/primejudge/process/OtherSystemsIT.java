package primejudge.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.support.settings.Json;
import primejudge.support.system.Host;
import primejudge.testing.Cli;
import primejudge.testing.Programs;

/** Tests the support for other operating systems, as far as that is possible on Linux. */
class OtherSystemsIT {
    private static final String SUM =
            "#include <bits/stdc++.h>\nint main() { int a, b; std::cin >> a >> b; std::cout << a + b << '\\n'; }\n";

    private Cli cli;

    @BeforeEach
    void makeCase(@TempDir Path folder) {
        cli = Programs.withCase(folder);
    }

    @Test
    void clangWithLibcxxCompilesTheStarterAndSaysWhatItLacks() {
        Cli.needsUnix();
        Cli.needs("clang++");
        Cli.needs(
                cli.running("clang++")
                                .feed("#include <vector>", "-stdlib=libc++", "-x", "c++", "-E", "-o", "out", "-")
                                .status()
                        == 0,
                "libc++");
        cli.write(
                "primejudge.json",
                Json.format(Map.of(
                        "languages",
                        Map.of(
                                "cpp",
                                Map.of(
                                        "compile",
                                        List.of(
                                                "clang++",
                                                "-stdlib=libc++",
                                                "-std={version}",
                                                "-o",
                                                "{program}",
                                                "{sources}"))))));
        cli.run("new", "A", "--language", "cpp").exits(0);
        cli.feed("1\n---\n", "add", "A").exits(0);
        cli.run("test", "A").exits(0);
        for (String version : List.of("c++98", "c++17", "c++23")) {
            Programs.judge(cli, "a.cpp", SUM, "--for", "default:" + version).exits(0);
        }
        cli.run("bundle", "a.cpp").exits(0).says("#include <bits/stdc++.h>");
        Programs.judge(cli, "a.cpp", "#include <ext/pb_ds/assoc_container.hpp>\n" + SUM)
                .exits(1)
                .says("CE ", "lacks GCC's ext/pb_ds", "nstall GCC");
        Programs.judge(cli, "a.cpp", SUM.replace("a + b", "std::__gcd(a, b)"))
                .exits(1)
                .says("lacks GCC's __gcd");
        Programs.judge(cli, "a.cpp", SUM.replace("a + b", "std::__lg(a)"))
                .exits(1)
                .says("lacks GCC's __lg");
    }

    /** Told that it is on a Mac, the harness finds none of a Mac's native code, and so has to fall back. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFailedSelfTestFallsBackAndHomebrewsCompilerGetsTheStack() {
        Cli.needs("g++");
        cli.environment.putAll(Map.of(
                "JAVA_TOOL_OPTIONS",
                "-Dos.name=\"Mac OS X\"",
                "XDG_CACHE_HOME",
                cli.folder.resolve("cache").toString()));
        cli.useJar(Host.java());
        cli.writeScript("bin/g++-9", "exit 1");
        cli.writeScript(
                "bin/g++-99",
                "echo \"$@\" >'" + cli.folder.resolve("flags") + "'\n"
                        + "for word; do shift; case $word in -Wl,-stack_size*) ;; *) set -- \"$@\" \"$word\" ;; esac; done; exec g++ \"$@\"");
        cli.usePath("bin");
        Programs.judge(cli, "a.cpp", "#include <cstdio>\nint main() { std::puts(\"3\"); }", "--json", "r.json")
                .exits(0)
                .says("The memory limit is not enforced");
        assertThat(cli.read("flags")).contains("-Wl,-stack_size,0xf000000");
        assertThat(Json.parse(cli.read("r.json"), "r.json")
                        .objects("problems")
                        .get(0)
                        .texts("limitsNotEnforced"))
                .contains("time", "memory");
        cli.run("doctor").exits(0).says("portable:", "its self-test failed at start", "FAILED");
    }

    @Test
    void underWslTheClipboardGetsUtf16() {
        cli.writeScript("bin/clip.exe", "/bin/cat >clipboard");
        cli.environment.put("PATH", cli.folder.resolve("bin").toString());
        cli.useJar(Host.java());
        cli.write("a.py", "print('质数')\n");
        cli.run("bundle", "a.py", "--copy").exits(0);
        assertThat(cli.folder.resolve("clipboard"))
                .usingCharset(StandardCharsets.UTF_16LE)
                .hasContent("print('质数')\n");
    }

    @Test
    void aNewNameMustFitEverySystemAndAStoredOneStillOpens() {
        cli.write("primejudge.json", "{}");
        cli.run("new", "Aux.1").exits(2).says("Windows cannot hold");
        cli.run("new", "b", "B").exits(2).says("cannot tell");
        cli.run("new", "A").exits(0);
        cli.run("new", "a").exits(2).says("cannot tell 'a' from 'A'");
        cli.run("import", "cases", "--id", "nul").exits(2).says("Windows cannot hold", "--id");
        Cli.needsUnix();
        cli.write("problems/nul/problem.json", "{}");
        cli.run("new", "nul", "--language", "java").exits(0);
        cli.feed("1\n---\n", "add", "nul").exits(0);
        cli.run("test", "nul").exits(0);
    }

    @ParameterizedTest
    @CsvSource({"con, cannot hold the name 'con.", "a./1, cannot hold the name 'a.'", "One, cannot tell"})
    void anImportedNameThatIsNotPortableIsReported(String name, String said) throws IOException {
        cli.write("primejudge.json", "{}");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(cli.folder.resolve("p.zip")))) {
            for (String entry : List.of("one.in", "one.out", name + ".in", name + ".out")) {
                zip.putNextEntry(new ZipEntry(entry));
                zip.write('1');
            }
        }
        cli.run("import", "p.zip")
                .exits(Host.WINDOWS || (Host.MAC && name.equals("One")) ? 2 : 0)
                .says(said);
    }
}
