package primejudge.testing;

import java.nio.file.Path;
import java.util.List;
import primejudge.support.settings.Json;

/** Writes a package into the folder "pkg" of a new workspace, and imports it as A. */
public final class Packages {
    public static final String ECHO = "print(input())\n";

    public final Cli cli;

    public Packages(Path folder) {
        Cli.needs("python3");
        cli = new Cli(folder);
        cli.write("primejudge.json", "{}");
        cli.write("echo.py", ECHO);
        cli.write("small.py", "n = int(input())\nprint(n if n < 3 else 0)\n");
    }

    public Packages with(String name, String text) {
        cli.write("pkg/" + name, text);
        return this;
    }

    /** Cases whose input and answer are their place in this list, from 1. */
    public Packages cases(String answerEnding, String... names) {
        for (int i = 0; i < names.length; i++) {
            with(names[i] + ".in", i + 1 + "\n").with(names[i] + answerEnding, i + 1 + "\n");
        }
        return this;
    }

    public Cli.Result take() {
        return cli.run("import", "pkg", "--id", "A");
    }

    public Cli.Result judge(String source) {
        return cli.run("test", "A", "--source", source, "--json", "report.json");
    }

    /** Of each case in the last run. */
    public List<String> reported(String key) {
        return Json.parse(cli.read("report.json"), "report.json").objects("problems").get(0).objects("cases").stream()
                .map(result -> result.requiredText(key))
                .toList();
    }
}
