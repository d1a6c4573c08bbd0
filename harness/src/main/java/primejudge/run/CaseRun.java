package primejudge.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import primejudge.cache.Scratch;
import primejudge.compile.Program;
import primejudge.problem.Limits;
import primejudge.problem.NormalizedText;
import primejudge.problem.Rules;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.system.Host;

/**
 * One run of a program on one input, set up by the problem's rules: its arguments, its limits, the files provided to
 * it, and its named input and output files. The solution, the reference and {@code judge run} all use this.
 *
 * @param input the input as the program gets it, after {@link NormalizedText}
 * @param rules the rules for this case
 */
public record CaseRun(Invocation invocation, Path input, Rules rules, Scratch scratch) {
    /** A finished run. The output is absent if the program had to write a named file and did not. */
    public record Result(RunResult run, Optional<Path> output) {}

    /**
     * Fills the scratch folder, in which the program will run.
     *
     * @param answerBytes the size of the answer, which may raise the output limit
     */
    public static CaseRun prepare(Program program, Rules rules, Path storedInput, long answerBytes, Scratch scratch) {
        Path input = NormalizedText.of(storedInput, scratch.file("in"), true);
        if (rules.role() != Rules.Role.SOLUTION) {
            program.resourceFolder().ifPresent(folder -> Folders.copyInto(folder, scratch.folder()));
            // An output file left in that folder by an earlier run must not pass for this run's.
            rules.get(Rules.OUTPUT_FILE).map(scratch.folder()::resolve).ifPresent(Folders::delete);
        }
        rules.get(Rules.FILES).orElse(List.of()).forEach(given -> Folders.copyInto(given, scratch.folder()));
        Invocation invocation = new Invocation(
                program,
                rules.get(Rules.ARGUMENTS).orElse(List.of()),
                rules.limits(program.language(), answerBytes),
                scratch.folder(),
                rules.get(Rules.OUTPUT_FILE).map(scratch.folder()::resolve));
        return new CaseRun(invocation, input, rules, scratch);
    }

    /** Runs the program. One that uses files always gets a real process, since a warm JVM cannot change its folder. */
    public Result run(Runner runner) {
        Path printed = scratch.file("out");
        RunResult run = (rules.usesFiles() ? Runner.PROCESS : runner).run(invocation, placeInput(), printed);
        Optional<Path> output = invocation.namedOutput().isEmpty()
                ? Optional.of(printed).filter(Files::isRegularFile)
                : namedOutput()
                        .or(() -> Optional.of(printed)
                                .filter(any -> mayUseStandardStreams()
                                        && printed.toFile().length() > 0));
        // In text mode Windows writes \r\n, which no checker should count against the program.
        return new Result(
                run,
                Host.WINDOWS
                        ? output.map(file -> NormalizedText.withoutWindowsLineEnds(file, scratch.file("text")))
                        : output);
    }

    /** Runs it in a real process for a measurement, whose output does not count. It is killed once it is abandoned. */
    public RunResult runUnjudged(UnaryOperator<List<String>> changeCommand, BooleanSupplier abandoned) {
        return new ProcessRunner(changeCommand, abandoned).run(invocation, placeInput(), scratch.file("out"));
    }

    public CaseRun withTimeLimit(long millis) {
        Limits limits = new Limits(
                millis, invocation.limits().memoryBytes(), invocation.limits().outputBytes());
        return new CaseRun(
                new Invocation(
                        invocation.program(),
                        invocation.arguments(),
                        limits,
                        invocation.folder(),
                        invocation.namedOutput()),
                input,
                rules,
                scratch);
    }

    /** Copies the input to the named input file, if there is one. Returns the file to use as standard input. */
    Path placeInput() {
        rules.get(Rules.INPUT_FILE)
                .ifPresent(name -> SafeFiles.copy(input, scratch.folder().resolve(name)));
        return rules.has(Rules.INPUT_FILE) && !mayUseStandardStreams() ? scratch.emptyFile() : input;
    }

    /** Returns the named output file, if the program has written it. */
    Optional<Path> namedOutput() {
        return invocation.namedOutput().filter(Files::isRegularFile);
    }

    private boolean mayUseStandardStreams() {
        return rules.role() == Rules.Role.REFERENCE;
    }
}
