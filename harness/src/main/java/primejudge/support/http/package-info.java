/**
 * The local HTTP server, with the Host and Origin checks that every listening command needs. The entry point is
 * {@link primejudge.support.http.LoopbackServer}.
 *
 * <p>May use only {@code support.text}.
 */
package primejudge.support.http;
