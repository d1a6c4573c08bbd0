/**
 * The on-disk cache of builds and generated cases, and the scratch folders in which programs run. All of it is safe to
 * delete.
 *
 * <p>Start at {@link Cache}.
 *
 * <p>It may use {@code problem}, {@code process} and {@code support}.
 */
package primejudge.cache;
