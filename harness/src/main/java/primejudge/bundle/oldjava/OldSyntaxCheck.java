package primejudge.bundle.oldjava;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.Compiler;
import org.eclipse.jdt.internal.compiler.DefaultErrorHandlingPolicies;
import org.eclipse.jdt.internal.compiler.batch.CompilationUnit;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFormatException;
import org.eclipse.jdt.internal.compiler.env.ICompilationUnit;
import org.eclipse.jdt.internal.compiler.env.INameEnvironment;
import org.eclipse.jdt.internal.compiler.env.NameEnvironmentAnswer;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.eclipse.jdt.internal.compiler.problem.DefaultProblemFactory;
import primejudge.bundle.javac.BundleTarget;
import primejudge.bundle.javac.CompileError;
import primejudge.bundle.source.SourceFile;

/** Checks the language rules of Java 5 to 7 with the Eclipse compiler, since javac has dropped them. */
public final class OldSyntaxCheck {
    private OldSyntaxCheck() {}

    public static List<CompileError> check(SourceFile bundle, BundleTarget target) {
        String level = "1." + target.release();
        CompilerOptions options = new CompilerOptions(Map.of(
                CompilerOptions.OPTION_Source, level,
                CompilerOptions.OPTION_Compliance, level,
                CompilerOptions.OPTION_TargetPlatform, level));
        options.generateClassFiles = false;
        List<CompileError> errors = new ArrayList<>();
        new Compiler(
                        new RunningJdk(),
                        DefaultErrorHandlingPolicies.proceedWithAllProblems(),
                        options,
                        result -> {
                            for (CategorizedProblem error :
                                    result.hasErrors() ? result.getErrors() : new CategorizedProblem[0]) {
                                errors.add(
                                        new CompileError(bundle, error.getSourceLineNumber(), -1, error.getMessage()));
                            }
                        },
                        new DefaultProblemFactory(Locale.ROOT))
                .compile(new ICompilationUnit[] {
                    new CompilationUnit(bundle.text().toCharArray(), target.mainClass() + ".java", "UTF-8")
                });
        return errors;
    }

    /**
     * Supplies the running JDK's classes in place of the old ones; {@link OldApiCheck} checks which of them existed.
     */
    private static final class RunningJdk implements INameEnvironment {
        @Override
        public NameEnvironmentAnswer findType(char[][] name) {
            String file = new String(CharOperation.concatWith(name, '/')) + ".class";
            try (InputStream in = ClassLoader.getPlatformClassLoader().getResourceAsStream(file)) {
                return in == null ? null : new NameEnvironmentAnswer(ClassFileReader.read(in, file), null);
            } catch (IOException | ClassFormatException e) {
                return null;
            }
        }

        @Override
        public NameEnvironmentAnswer findType(char[] name, char[][] packageName) {
            return findType(CharOperation.arrayConcat(packageName, name));
        }

        @Override
        public boolean isPackage(char[][] parent, char[] name) {
            String dotted = new String(CharOperation.concatWith(parent, name, '.'));
            return ModuleLayer.boot().modules().stream()
                    .flatMap(module -> module.getPackages().stream())
                    .anyMatch(known -> known.equals(dotted) || known.startsWith(dotted + "."));
        }

        @Override
        public void cleanup() {}
    }
}
