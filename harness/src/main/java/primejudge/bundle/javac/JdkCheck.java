package primejudge.bundle.javac;

import primejudge.support.UserError;

/**
 * Checks that javac is available. It is separate because a class that mentions javac's types fails to load on a JRE.
 */
public final class JdkCheck {
    private JdkCheck() {}

    public static void requireCompiler() {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new UserError(System.getProperty("java.home")
                    + " is a JRE, with no Java compiler. Install a JDK, 17 or later, and set JAVA_HOME to it");
        }
    }
}
