/**
 * Presents results on the terminal and as JSON, JUnit XML or HTML. It decides no verdict.
 *
 * <p>{@link TerminalReport} prints results as they arrive. {@link JsonReport}, {@link JunitReport} and
 * {@link HtmlReport} write the finished ones.
 *
 * <p>It may use {@code verdict} and the packages that {@code verdict} may use.
 */
package primejudge.report;
