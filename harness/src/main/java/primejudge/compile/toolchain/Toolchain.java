package primejudge.compile.toolchain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import primejudge.problem.JudgeProfile;
import primejudge.problem.Language;
import primejudge.problem.LanguageProfile;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.system.Host;
import primejudge.support.text.Quantities;

/** A language's compile and run commands for one judge, resolved to the tools of this machine. */
public final class Toolchain {
    private static final String VERSION = "{version}";
    private static final String JUDGE_FLAGS = "{judgeFlags}";

    /** Less than this stops a JVM from starting, which would look like the program's crash. */
    private static final long MIN_HEAP_KB = 8192;

    public final Language language;
    public final Rules rules;
    public final JudgeProfile judge;

    private final List<String> compileTemplate;
    private final List<String> runTemplate;
    private final List<String> notes = new ArrayList<>();
    private final String version;

    /** Throws a UserError if a tool is missing, since that is never the source's fault. */
    public Toolchain(Language language, Rules rules, ToolFinder finder, Path sourceFolder) {
        this.language = language;
        this.rules = rules;
        judge = rules.judge();

        String wanted = judge.language(language.name()).version();
        boolean fallsBackToCPython = language.run().get(0).equals(VERSION)
                && wanted.startsWith("pypy")
                && finder.find(wanted, sourceFolder).isEmpty();
        version = fallsBackToCPython ? "python3" : wanted;
        if (fallsBackToCPython) {
            notes.add(judge.name() + " runs " + LanguageProfile.displayName(wanted) + ", but " + wanted
                    + " is not installed, so python3 was used instead; time and memory will differ.");
        }
        List<String> compileWords = new ArrayList<>(resolveTemplate(language.compile(), finder, sourceFolder));
        List<String> runWords = new ArrayList<>(resolveTemplate(language.run(), finder, sourceFolder));
        if (rules.isDebug()) {
            compileWords.addAll(
                    CompileCommand.acceptsAppendedFlags(compileWords)
                            ? language.debug().compile()
                            : List.of());
            if (rules.has(Rules.WITHOUT_LOCAL)) {
                compileWords.remove("-DLOCAL");
            }
            runWords.addAll(1, language.debug().run());
            if (!language.debug().compile().isEmpty() && !CompileCommand.acceptsAppendedFlags(compileWords)) {
                notes.add("Your compile command goes through a shell, so the debug flags could not be added to it.");
            }
        }
        compileTemplate =
                CompileCommand.completeTemplate(compileWords, finder.baseFolders(sourceFolder), rules.headerFolders());
        runTemplate = List.copyOf(runWords);
        if (!usesJudgeVersion() && !judge.name().equals(JudgeProfile.DEFAULT) && !wanted.isEmpty()) {
            notes.add("Your own command for " + language.name() + " was used in place of " + judge.name()
                    + "'s version and flags; put " + VERSION + " and " + JUDGE_FLAGS + " in it to have them.");
        }
    }

    /** Returns the compile command with its file placeholders unfilled; empty if there is nothing to compile. */
    public List<String> compileTemplate() {
        return compileTemplate;
    }

    /** Returns the run command with its file placeholders unfilled. */
    public List<String> runTemplate(long memoryBytes) {
        List<String> javaFlags = new ArrayList<>(judge.javaFlags());
        if (!Host.LINUX) {
            // On Linux the locale selects UTF-8. Elsewhere Java would print in the code page, with question marks for
            // other characters.
            Stream.of("stdout", "stderr", "sun.stdout")
                    .forEach(stream -> javaFlags.add("-D" + stream + ".encoding=UTF-8"));
        }
        Map<String, String> values = Map.of(
                "java",
                Host.java().toString(),
                "memoryKb",
                Long.toString(Math.max(MIN_HEAP_KB, memoryBytes / 1024)),
                "memoryMb",
                Long.toString(Math.max(1, memoryBytes / Quantities.MB)),
                "stackKb",
                Long.toString(judge.javaStackBytes(memoryBytes) / 1024));
        return CommandTemplate.fill(CommandTemplate.splice(runTemplate, "{javaFlags}", javaFlags), values);
    }

    /** Returns the differences between this machine's tools and the judge's. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns the language version; empty if the user's own command decides it. */
    public String version() {
        return usesJudgeVersion() ? version : "";
    }

    private boolean usesJudgeVersion() {
        return language.jvm()
                || (language.run().get(0).startsWith("{")
                        && (language.run().get(0).equals(VERSION)
                                || language.compile().stream().anyMatch(word -> word.contains(VERSION))));
    }

    private List<String> resolveTemplate(List<String> template, ToolFinder finder, Path sourceFolder) {
        List<String> words = new ArrayList<>(CommandTemplate.fill(
                CommandTemplate.splice(
                        template, JUDGE_FLAGS, judge.language(language.name()).flags()),
                Map.of("version", version)));
        if (!words.isEmpty() && !words.get(0).startsWith("{")) {
            String tool = words.get(0);
            words.set(
                    0,
                    finder.find(tool, sourceFolder)
                            .orElseThrow(() -> new UserError("the language " + language.name() + " needs " + tool
                                    + ", which is not on PATH. Install it, or name another under \"languages\" in "
                                    + Workspace.SETTINGS_FILE))
                            .toString());
        }
        return List.copyOf(words);
    }
}
