package primejudge.compile.system;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import primejudge.support.files.Resources;
import primejudge.support.files.SafeFiles;
import primejudge.support.system.Host;

/** Handles the non-standard parts of GCC's C++ library, which judges have and Apple's compiler lacks. */
public final class GnuLibrary {
    private static final Pattern LACKS_STDCPP_HEADER =
            Pattern.compile("bits/stdc\\+\\+\\.h(?:' file not found|: No such file)");
    private static final Pattern LACKS_EXTENSION =
            Pattern.compile("'((?:ext|bits|tr1|tr2|parallel)/[\\w/.+]+)' file not found"
                    + "|error: .*'(?:std::)?(__gnu_pbds|__gnu_cxx|__gcd|__lg|_Find_first|_Find_next)'"
                    + "|note: in instantiation of .*'std::(__gcd)<");

    private GnuLibrary() {}

    public static boolean lacksStdcppHeader(String error) {
        return LACKS_STDCPP_HEADER.matcher(error).find();
    }

    /** Writes our own bits/stdc++.h below that folder. */
    public static void supplyStdcppHeader(Path folder) {
        SafeFiles.create(folder.resolve("bits/stdc++.h"), Resources.text("stdc++.h"));
    }

    /** Returns advice if Clang failed for lack of a GCC extension. Such an error from GCC itself is a plain mistake. */
    public static Optional<String> advice(String error) {
        return LACKS_EXTENSION
                .matcher(error)
                .results()
                .filter(any -> error.contains(" generated."))
                .flatMap(found -> Stream.of(found.group(1), found.group(2), found.group(3))
                        .filter(Objects::nonNull))
                .findFirst()
                .map(name -> "The compiler here lacks GCC's " + name + ", which the judges have.\nInstall GCC"
                        + (Host.MAC
                                ? " with 'brew install gcc'; it is then used by itself."
                                : ", and put its g++ first on PATH."));
    }
}
