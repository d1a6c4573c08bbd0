package primejudge.bundle;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import primejudge.bundle.javac.AssumedImports;
import primejudge.bundle.javac.BundleTarget;
import primejudge.bundle.javac.Compilation;
import primejudge.bundle.javac.CompileError;
import primejudge.bundle.javac.EntryPoint;
import primejudge.bundle.javac.JdkCheck;
import primejudge.bundle.javac.Library;
import primejudge.bundle.javac.NewerJavaHint;
import primejudge.bundle.merge.BindingCheck;
import primejudge.bundle.merge.BundleText;
import primejudge.bundle.merge.NameClashFixes;
import primejudge.bundle.merge.Reachability;
import primejudge.bundle.merge.SourceMerger;
import primejudge.bundle.oldjava.OldApiCheck;
import primejudge.bundle.oldjava.OldSyntaxCheck;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;

/** Makes one file of a source and the library code that it reaches, and proves that the target compiles it to the same meaning. */
public final class Bundler {
    /** The compiler recurses once for each term of an expression, and pasted tables have thousands. */
    private static final long STACK_BYTES = 512L << 20;

    private record Proven(BundleText text, Compilation compilation) {}

    private Bundler() {}

    public static Bundle bundle(SourceFile source, Library library, BundleTarget target) throws CompileException {
        JdkCheck.requireCompiler();
        FutureTask<Bundle> work = new FutureTask<>(() -> make(source, library, target));
        new Thread(null, work, "bundler", STACK_BYTES).start();
        try {
            return work.get();
        } catch (ExecutionException | InterruptedException e) {
            if (e.getCause() instanceof CompileException cause) {
                throw cause;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }

    /** Library files whole, with what they need, as text to paste at the end of any Java file. */
    public static String fragment(List<SourceFile> files, Map<String, SourceFile> library) throws CompileException {
        JdkCheck.requireCompiler();
        try (Compilation original = new Compilation(files, library)) {
            CompileError.refuse(original.analyse());
            return prove(original, Optional.empty(), new BundleTarget("default", Integer.MAX_VALUE, 0, "Main"))
                    .text()
                    .text;
        }
    }

    /** Compiles the files as they are, so that a debugger finds their lines. Returns the class to start. */
    public static String compileUnbundled(SourceFile source, Library library, BiConsumer<String, byte[]> classes)
            throws CompileException {
        BundleTarget local = new BundleTarget("default", Runtime.version().feature(), 0, "Main");
        Map<String, SourceFile> files = library.files(local.release());
        files.values().removeIf(file -> file.location().equals(source.location()));
        while (true) {
            try (Compilation compilation = Compilation.forDebugger(source, files)) {
                List<CompileError> errors = compilation.analyse();
                if (!AssumedImports.supply(errors, files, compilation)) {
                    CompileError.refuse(errors);
                    String start = compilation
                            .elements
                            .getBinaryName(EntryPoint.choose(compilation, local).type())
                            .toString();
                    CompileError.refuse(compilation.generate());
                    compilation.classes().forEach(classes);
                    return start;
                }
            }
        }
    }

    private static Bundle make(SourceFile source, Library library, BundleTarget target) throws CompileException {
        Map<String, SourceFile> files = library.files(target.release());
        files.values().removeIf(file -> file.location().equals(source.location()));
        return make(source, files, target);
    }

    private static Bundle make(SourceFile source, Map<String, SourceFile> files, BundleTarget target)
            throws CompileException {
        // At the running JDK's level: a library may use anything in the members that are then dropped.
        try (Compilation original = new Compilation(List.of(source), files)) {
            List<CompileError> errors = original.analyse();
            if (AssumedImports.supply(errors, files, original)) {
                return make(source, files, target);
            }
            if (!errors.isEmpty()) {
                throw new CompileException(CompileError.describe(errors)
                        + NewerJavaHint.explain(errors, target)
                                .map(line -> "\n" + line)
                                .orElse(""));
            }
            Proven proven = prove(original, Optional.of(EntryPoint.choose(original, target)), target);
            BundleText text = proven.text();
            if (target.release() < 8) {
                refuse(
                        OldSyntaxCheck.check(new SourceFile(SourceFile.BUNDLE_LOCATION, text.text), target),
                        text,
                        target);
                refuse(OldApiCheck.check(proven.compilation(), target.release()), text, target);
            }
            CompileError.refuse(proven.compilation().generate().stream()
                    .map(error -> text.trace(error, ""))
                    .toList());
            return new Bundle(
                    text.text, text.sourceMap(), proven.compilation().classes(), text.notes(), original.warnings());
        }
    }

    /** Assembles and attributes the bundle, with more repairs each time, until every name binds as it did. */
    private static Proven prove(Compilation original, Optional<EntryPoint> entry, BundleTarget target)
            throws CompileException {
        Reachability reachability = new Reachability(original, entry);
        BindingCheck proof = new BindingCheck(original, reachability);
        NameClashFixes repairs = new NameClashFixes(original, reachability, proof);
        while (true) {
            BundleText text = fit(new SourceMerger(original, reachability, repairs, entry), original, target);
            Compilation bundle =
                    original.another(new SourceFile(SourceFile.BUNDLE_LOCATION, text.text), target.release());
            List<CompileError> errors = bundle.analyse();
            if (!errors.isEmpty()) {
                if (!repairs.resolveErrors(
                        errors.stream().map(error -> text.trace(error, "")).toList())) {
                    refuse(errors, text, target);
                }
                continue;
            }
            List<BindingCheck.Conflict> conflicts = proof.conflicts(bundle, text);
            if (conflicts.isEmpty()) {
                return new Proven(text, bundle);
            }
            if (!repairs.resolve(conflicts)) {
                CompileError.refuse(conflicts.stream().map(proof::complaint).toList());
            }
        }
    }

    private static BundleText fit(SourceMerger assembly, Compilation original, BundleTarget target)
            throws CompileException {
        BundleText text = new BundleText(assembly.lines(false));
        if (!target.takes(text.text.length())) {
            text = new BundleText(assembly.lines(true));
        }
        if (!target.takes(text.text.length())) {
            throw new CompileException(
                    SourceFile.display(original.fileOf(original.units().get(0)).location()) + ": error: the bundle is "
                            + text.text.length() + " bytes even without comments and indentation, but the limit is "
                            + target.maxSourceBytes());
        }
        return text;
    }

    private static void refuse(List<CompileError> errors, BundleText text, BundleTarget target)
            throws CompileException {
        String reason = target.release() < Runtime.version().feature() ? target.refusal() : "in the bundle";
        CompileError.refuse(
                errors.stream().map(error -> text.trace(error, reason + ": ")).toList());
    }
}
