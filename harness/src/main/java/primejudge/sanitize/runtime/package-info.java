/**
 * The classes that are copied beside a rewritten program, into its default package.
 *
 * <p>Start at {@link SanitizerChecks}.
 *
 * <p>They run on the judge's Java and are loaded afresh for each run of stress. So they use only one another and Java
 * 8, without lambdas, nested classes or {@code +} on strings.
 */
package primejudge.sanitize.runtime;
