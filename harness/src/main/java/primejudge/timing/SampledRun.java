package primejudge.timing;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.compile.Program;
import primejudge.process.Usage;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;
import primejudge.support.system.Host;

/** Runs a Java solution under {@link Sampler}, and reads what that wrote. */
final class SampledRun {
    /** A JVM shows a thread's stack only at a safepoint, so without these the time would go to the wrong lines. */
    private static final List<String> FLAGS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockDiagnosticVMOptions",
            // The serial collector leaves safepoints out of counted loops.
            "-XX:+UseCountedLoopSafepoints",
            "-XX:LoopStripMiningIter=1000",
            // Inlined copying has none either, and that is where ArrayList.remove and String's + spend their time.
            "-XX:DisableIntrinsic=_arraycopy,_copyOf,_copyOfRange");

    private static final Pattern FRAME_IN_BUNDLE = Pattern.compile("\\((.*):(\\d{1,9})\\)");

    /** The frames by which the JVM links a lambda or a concatenation, or loads a class. They would tell the user nothing. */
    private static final Pattern LINKING_FRAME = Pattern.compile("/|^java\\.lang\\.invoke\\.|<clinit>");

    record Result(List<HotLines.Sample> samples, Usage usage) {}

    private final Program solution;

    /** For each line of the bundle, its line in the user's file, or 0. */
    private final Map<Integer, Integer> ownLines = new HashMap<>();

    private SampledRun(Program solution) {
        this.solution = solution;
    }

    static Result run(Program solution, Path input, long limitMillis, TrialRuns runs, Cache cache) {
        try (Scratch scratch = cache.scratch()) {
            Path file = scratch.file("samples");
            SafeFiles.create(file, "");
            Usage usage = runs.run(input, limitMillis, command -> underSampler(solution, command, file))
                    .usage();
            String text = TextFiles.read(file);
            SampledRun reader = new SampledRun(solution);
            // The run may have been killed in the middle of a line.
            Stream<String> lines = text.substring(0, text.lastIndexOf('\n') + 1).lines();
            return new Result(lines.flatMap(line -> reader.parse(line).stream()).toList(), usage);
        }
    }

    /** Whether its command has the usual form, which a workspace's own settings for Java may have changed. */
    static boolean isPossible(Program solution) {
        return solution.classPathOptionIn(solution.command(0, List.of())) > 0;
    }

    private static List<String> underSampler(Program solution, List<String> command, Path file) {
        int classPath = solution.classPathOptionIn(command) + 1;
        List<String> words = new ArrayList<>(command.subList(0, classPath - 1));
        words.addAll(FLAGS);
        words.addAll(List.of(
                "-cp",
                command.get(classPath) + File.pathSeparator + Host.classPath(),
                Sampler.class.getName(),
                file.toString()));
        words.addAll(command.subList(classPath + 2, command.size()));
        return words;
    }

    /** Finds the innermost frame in the user's own file. */
    private Optional<HotLines.Sample> parse(String line) {
        String[] words = line.split(" ", -1);
        String called = "";
        for (int i = 1; i < words.length; i++) {
            int colon = words[i].lastIndexOf(':');
            int ownLine = ownLines.computeIfAbsent(Integer.parseInt(words[i].substring(colon + 1)), this::ownLine);
            if (ownLine > 0) {
                return Optional.of(new HotLines.Sample(Long.parseLong(words[0]), ownLine, called));
            }
            called = LINKING_FRAME.matcher(words[i]).find() ? called : words[i].substring(0, colon);
        }
        return Optional.empty();
    }

    private int ownLine(int bundleLine) {
        Matcher frame = FRAME_IN_BUNDLE.matcher(solution.withUserPaths("(Main.java:" + bundleLine + ")"));
        return frame.matches() && frame.group(1).equals(PathNames.display(solution.source()))
                ? Integer.parseInt(frame.group(2))
                : 0;
    }
}
