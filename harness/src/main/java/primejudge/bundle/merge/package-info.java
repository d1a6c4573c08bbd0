/**
 * Merges type-checked Java files into one. {@link primejudge.bundle.merge.Reachability} selects the code,
 * {@link primejudge.bundle.merge.SourceMerger} writes it, and {@link primejudge.bundle.merge.BindingCheck} finds the
 * names whose meaning has changed. {@link primejudge.bundle.merge.NameClashFixes} then records how to fix them in the
 * next attempt. {@code Bundler} drives this loop.
 *
 * <p>May use {@code bundle.javac} and {@code bundle.source}.
 */
package primejudge.bundle.merge;
