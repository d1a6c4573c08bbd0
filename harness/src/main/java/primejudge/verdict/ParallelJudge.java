package primejudge.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.TestCase;

/**
 * Judges many cases in parallel. A case that is over or near the time limit is rerun alone, so that the load does not
 * change its verdict.
 */
public final class ParallelJudge {
    private record QueuedCase(PreparedTask task, TestCase testCase) {}

    private final List<QueuedCase> queue = new ArrayList<>();
    private final int workers;
    private final boolean failFast;
    private final ResultCollector collector;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<Throwable> firstError = new AtomicReference<>();

    /** Ordinary runs share the read lock; a rerun takes the write lock to have the machine to itself. */
    private final ReentrantReadWriteLock machineLock = new ReentrantReadWriteLock(true);

    private volatile boolean stopped;

    private ParallelJudge(
            List<JudgeTask> tasks, ProgramBuilder builder, int jobs, boolean failFast, ProgressListener progress) {
        List<PreparedTask> prepared = new ArrayList<>();
        for (JudgeTask task : tasks) {
            PreparedTask preparedTask = new PreparedTask(task, builder, tasks.size() == 1);
            prepared.add(preparedTask);
            for (TestCase testCase : task.cases()) {
                queue.add(new QueuedCase(preparedTask, testCase));
            }
        }
        this.workers = Math.min(jobs, queue.size());
        this.failFast = failFast;
        this.collector = new ResultCollector(prepared, progress);
    }

    /** Judges the tasks, each of which must have a case. With {@code failFast} the results end at the first failure. */
    public static List<ProblemResult> run(
            List<JudgeTask> tasks, ProgramBuilder builder, int jobs, boolean failFast, ProgressListener progress) {
        return new ParallelJudge(tasks, builder, jobs, failFast, progress).run();
    }

    /** Returns one job per core, capped where memory bandwidth and shared caches start to distort the times. */
    public static int defaultJobs() {
        return Math.min(8, Runtime.getRuntime().availableProcessors());
    }

    private List<ProblemResult> run() {
        List<Thread> threads = new ArrayList<>();
        for (int i = 1; i < workers; i++) {
            Thread thread = new Thread(this::work, "judge-" + i);
            thread.start();
            threads.add(thread);
        }
        work();
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException("interrupted while judging", e);
        }
        if (firstError.get() instanceof RuntimeException e) {
            throw e;
        }
        if (firstError.get() instanceof Error e) {
            throw e;
        }
        return collector.finish();
    }

    private void work() {
        try {
            while (!stopped) {
                int index = next.getAndIncrement();
                if (index >= queue.size()) {
                    return;
                }
                CaseResult result = judge(queue.get(index), machineLock.readLock());
                if (workers > 1 && (result.verdict() == Verdict.TLE || result.nearLimit())) {
                    result = judge(queue.get(index), machineLock.writeLock());
                }
                boolean last = failFast && result.failed();
                if (last) {
                    stopped = true;
                }
                collector.add(index, result, last);
            }
        } catch (RuntimeException | Error e) {
            stopped = true;
            firstError.compareAndSet(null, e);
        }
    }

    private static CaseResult judge(QueuedCase queued, Lock lock) {
        lock.lock();
        try {
            return queued.task().judge(queued.testCase());
        } finally {
            lock.unlock();
        }
    }
}
