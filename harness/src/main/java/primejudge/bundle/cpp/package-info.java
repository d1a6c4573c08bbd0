/**
 * Makes one file of a C or C++ solution by inlining the user's headers. The entry point is
 * {@link primejudge.bundle.cpp.Inliner}.
 *
 * <p>May use {@code bundle.source}, {@code problem} and {@code support}.
 */
package primejudge.bundle.cpp;
