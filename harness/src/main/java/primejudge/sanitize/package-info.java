/**
 * The Java sanitizer: rewrites the user's own classes so that they report overflow and similar faults as they run.
 *
 * <p>Start at {@link JavaSanitizer}. {@code DataFlow} links each operation to its operands and its uses, {@code
 * CheckChooser} decides from those which check it gets, and {@code ClassRewriter} inserts the calls.
 *
 * <p>It may use {@code run}, {@code compile}, {@code bundle}, {@code cache}, {@code problem} and {@code support}.
 */
package primejudge.sanitize;
