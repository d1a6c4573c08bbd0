package primejudge.support.path;

import java.util.List;

/** Distinguishes a compiler's headers, which only a package manager changes, from the user's. */
public final class SystemHeaders {
    private static final List<String> SYSTEM_FOLDERS = List.of(
            "/usr/include/", "/usr/lib/", "/usr/lib64/", "/Library/Developer/", "/Applications/Xcode", "/nix/store/");

    /** Path fragments for compilers that can be installed anywhere, as on Windows and with Homebrew. */
    private static final List<String> SYSTEM_PARTS = List.of(
            "/include/c++/",
            "/lib/gcc/",
            "/lib/clang/",
            "-w64-mingw32/include/",
            "/mingw64/include/",
            "/mingw32/include/",
            "/ucrt64/include/",
            "/clang64/include/",
            "/w64devkit/include/",
            "/mingw-w64/include/",
            "/Windows Kits/",
            "/VC/Tools/MSVC/",
            ".sdk/usr/include/");

    private SystemHeaders() {}

    public static boolean contains(String file) {
        String path = PathNames.slashed(file);
        for (String folder : SYSTEM_FOLDERS) {
            if (path.startsWith(folder)) {
                return true;
            }
        }
        for (String part : SYSTEM_PARTS) {
            if (path.contains(part)) {
                return true;
            }
        }
        return false;
    }
}
