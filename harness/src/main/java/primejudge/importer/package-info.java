/**
 * Implements {@code judge import}: converts a problem package from Polygon, Kattis, DOMjudge, Hydro, Luogu, Library
 * Checker or cph into a problem of the workspace. The entry point is {@link primejudge.importer.Importer}. Each format
 * has a reader that fills an {@code ImportedProblem}. Readers see settings through {@code TrackedSettings}, so that an
 * unknown key is reported rather than ignored.
 *
 * <p>May use {@code problem}, {@code cache}, {@code compile}, {@code scaffold}, {@code companion} and {@code support}.
 */
package primejudge.importer;
