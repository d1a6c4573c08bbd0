/**
 * The records that are sent to the live page as JSON. Their component names and enum constants are read by the page's
 * scripts, so a rename must change both sides.
 *
 * <p>Start at {@link PageView}. {@link CaseDetail} and {@link TemplateView} are requested separately.
 *
 * <p>It may use {@code ui.state}, {@code ui.edit} and the packages that they may use.
 */
package primejudge.ui.view;
