/**
 * Generates, enumerates, scales and shrinks the inputs of a description. Start at {@link primejudge.spec.generate.InputMaker} for one input, and at {@link primejudge.spec.generate.InputSearch} for those of a stress test.
 *
 * <p>It may use {@code spec.read}, {@code spec.model} and {@code support}.
 */
package primejudge.spec.generate;
