package bench;

import cp.primes.Factorization;
import cp.primes.Primality;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Those who can do one piece of work: the library in a cold JVM, and its peer. */
final class Contenders {
    private static final String CLASSES = System.getProperty("java.class.path");

    /** bench/run compiles there the files that a bundle for Java 8 gets in place of their namesakes. */
    private static final String JAVA_8_CLASSES = Timing.WORK.resolve("before-java9") + File.pathSeparator + CLASSES;

    private final Work work;
    private final Path input;

    Contenders(Work work) throws IOException {
        this.work = work;
        input = work.write();
    }

    Timing.Contender ours(String method, String... flags) {
        return () -> selfTimed(Timing.process(input, probe(CLASSES, method, flags)));
    }

    Timing.Contender oursForJava8() {
        return () -> selfTimed(Timing.process(input, probe(JAVA_8_CLASSES, work.kind().method)));
    }

    long ourPeakMb() throws IOException, InterruptedException {
        return Timing.peakMb(input, probe(CLASSES, work.kind().method));
    }

    Timing.Contender peer() {
        long first = work.numbers().get().findFirst().orElseThrow();
        return switch (work.kind()) {
            case PRIMALITY -> () -> timedPerl("is_prime($_) ? 1 : 0");
            case FACTORING -> () -> timedPerl("(factor($_))[0]");
            case SIEVING -> () -> Timing.process("primesieve", "-t1", "-q", "" + (first - work.width()), "" + first);
            case COUNTING -> () -> Timing.process("primecount", "-t1", "" + first);
        };
    }

    /** The median run of each, which must all give one answer. */
    List<Timing.Run> race(int rounds, Timing.Contender... contenders) throws IOException, InterruptedException {
        List<Timing.Run> runs = Timing.race(rounds, contenders);
        requireAgreement(runs.stream().map(Timing.Run::output).distinct().count() == 1);
        return runs;
    }

    /** A timed run gives only a sum, so this untimed one compares the answers for each number. */
    void compareEveryAnswer() throws IOException, InterruptedException {
        if (work.kind() == Work.Kind.PRIMALITY) {
            String ours = work.numbers()
                    .get()
                    .mapToObj(n -> Primality.isPrime(n) ? "1" : "0")
                    .collect(Collectors.joining());
            requireAgreement(
                    ours.equals(perl("print is_prime($_) ? 1 : 0 for @n").output()));
        } else if (work.kind() == Work.Kind.FACTORING) {
            String ours = work.numbers()
                    .get()
                    .mapToObj(n -> Arrays.toString(Factorization.primeFactors(n)))
                    .collect(Collectors.joining());
            requireAgreement(ours.equals(
                    perl("print '[', join(', ', factor($_)), ']' for @n").output()));
        }
    }

    private void requireAgreement(boolean agree) {
        Timing.require(agree, "the answers differ on " + work.name());
    }

    private String[] probe(String classes, String method, String... flags) {
        List<String> command = new ArrayList<>(List.of(Timing.JAVA, "-Xmx512m"));
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", classes, "bench.Probe", method, "" + work.width()));
        return command.toArray(String[]::new);
    }

    private Timing.Run timedPerl(String term) throws IOException, InterruptedException {
        return selfTimed(
                perl("$t = time; { use integer; $s += " + term + " for @n } print 1000 * (time - $t), ' ', $s"));
    }

    private Timing.Run perl(String script) throws IOException, InterruptedException {
        return Timing.process(
                input,
                "perl",
                "-MMath::Prime::Util=is_prime,factor",
                "-MTime::HiRes=time",
                "-e",
                "<>; @n = map { 0 + $_ } <>; " + script);
    }

    private static Timing.Run selfTimed(Timing.Run run) {
        String[] words = run.output().split(" ", -1);
        return new Timing.Run(Double.parseDouble(words[0]), words[1]);
    }
}
