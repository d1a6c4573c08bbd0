/**
 * Runs Java programs in long-lived JVMs, which is far quicker than starting one for each run. Start at {@link
 * primejudge.stress.warm.CrossCheckedRunner}, which repeats some runs in real processes to see that they agree.
 *
 * <p>It may use {@code stress.worker}, {@code run} and the packages that {@code run} may use.
 */
package primejudge.stress.warm;
