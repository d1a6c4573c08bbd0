/**
 * The worker JVM of a stress test. It runs Java programs many times without the cost of starting a JVM for each run.
 * The entry point is {@link primejudge.stress.worker.WorkerMain}, which reads each
 * {@link primejudge.stress.worker.Request} from standard input and writes a {@link primejudge.stress.worker.Reply} to
 * standard output.
 *
 * <p>May use {@code process} and {@code support}.
 */
package primejudge.stress.worker;
