/**
 * The HTTP server of the live page, {@code judge ui}.
 *
 * <p>{@link PageServer} checks each request's token and serves the page's files. {@link Api} lists every query and
 * action.
 *
 * <p>It may use its subpackages and every other package but {@code cli}.
 */
package primejudge.ui;
