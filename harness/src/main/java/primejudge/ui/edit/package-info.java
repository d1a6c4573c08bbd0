/**
 * The changes that the live page makes to cases, settings and input.spec, with conflict detection and, for cases, undo.
 *
 * <p>{@link CaseEdits} changes cases, {@link Settings} problem.json and {@link DescriptionEdits} input.spec, all
 * within the {@link WorkspaceBoundary}. The component names of the records that go to the page are JSON keys that its
 * scripts read.
 *
 * <p>It may use every package outside {@code ui} but {@code cli}.
 */
package primejudge.ui.edit;
