/**
 * Source text and its lexical structure, without a compiler. Start at {@link primejudge.bundle.source.SourceFile} for
 * Java and {@link primejudge.bundle.source.SourceText} for other languages.
 *
 * <p>May use {@code problem} and {@code support}.
 */
package primejudge.bundle.source;
