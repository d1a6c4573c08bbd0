package primejudge.bundle.javac;

import primejudge.support.UserError;

/** A class of its own, because one that mentions javac's types cannot even be loaded on a JRE. */
public final class JdkCheck {
    private JdkCheck() {}

    public static void requireCompiler() {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new UserError(System.getProperty("java.home")
                    + " is a JRE, with no Java compiler. Install a JDK, 17 or later, and set JAVA_HOME to it");
        }
    }
}
