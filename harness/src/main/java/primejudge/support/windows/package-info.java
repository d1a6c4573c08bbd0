/**
 * Unicode access to the Windows console ({@link primejudge.support.windows.WindowsConsole}), clipboard and command
 * line, through JNA. On other systems the classes report that they are unavailable.
 *
 * <p>May use only {@code support.system}.
 */
package primejudge.support.windows;
