package primejudge.bundle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import primejudge.bundle.javac.AssumedImports;
import primejudge.bundle.javac.BundleTarget;
import primejudge.bundle.javac.Compilation;
import primejudge.bundle.javac.CompileError;
import primejudge.bundle.javac.EntryPoint;
import primejudge.bundle.javac.JdkCheck;
import primejudge.bundle.javac.Library;
import primejudge.bundle.javac.NewerJavaHint;
import primejudge.bundle.javac.ShadowingClasses;
import primejudge.bundle.merge.BindingCheck;
import primejudge.bundle.merge.BundleText;
import primejudge.bundle.merge.NameClashFixes;
import primejudge.bundle.merge.Reachability;
import primejudge.bundle.merge.SourceMerger;
import primejudge.bundle.oldjava.OldApiCheck;
import primejudge.bundle.oldjava.OldSyntaxCheck;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;

/**
 * Merges a Java source and the library code that it uses into one file, and verifies that the result compiles on the
 * target judge with the same meaning.
 */
public final class Bundler {
    /** The compiler recurses once for each term of an expression, and pasted tables have thousands. */
    private static final long STACK_BYTES = 512L << 20;

    private record VerifiedBundle(BundleText text, Compilation compilation) {}

    private Bundler() {}

    public static Bundle bundle(SourceFile source, Library library, BundleTarget target) throws CompileException {
        JdkCheck.requireCompiler();
        FutureTask<Bundle> task =
                new FutureTask<>(() -> build(source, library.filesExcept(source, target.release()), target, List.of()));
        new Thread(null, task, "bundler", STACK_BYTES).start();
        try {
            return task.get();
        } catch (ExecutionException | InterruptedException e) {
            if (e.getCause() instanceof CompileException cause) {
                throw cause;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }

    /** Merges the complete files and the code they depend on into text that can be appended to any Java file. */
    public static String fragment(List<SourceFile> files, Map<String, SourceFile> library) throws CompileException {
        JdkCheck.requireCompiler();
        try (Compilation original = new Compilation(files, library)) {
            CompileError.throwIfAny(original.analyse());
            return mergeAndVerify(original, Optional.empty(), BundleTarget.anyJudge(Integer.MAX_VALUE))
                    .text()
                    .text;
        }
    }

    /** Compiles without merging, so that a debugger can find the source lines. Returns the name of the main class. */
    public static String compileUnbundled(SourceFile source, Library library, BiConsumer<String, byte[]> classes)
            throws CompileException {
        BundleTarget local = BundleTarget.anyJudge(Runtime.version().feature());
        Map<String, SourceFile> files = library.filesExcept(source, local.release());
        SourceFile current = source;
        while (true) {
            try (Compilation compilation = Compilation.forDebugger(current, files)) {
                List<CompileError> errors = compilation.analyse();
                if (errors.isEmpty()) {
                    String mainClass = compilation
                            .elements
                            .getBinaryName(EntryPoint.choose(compilation, local).type())
                            .toString();
                    CompileError.throwIfAny(compilation.generate());
                    compilation.classes().forEach(classes);
                    return mainClass;
                }
                if (!AssumedImports.addMissing(errors, files, compilation)) {
                    ShadowingClasses shadowing = new ShadowingClasses(compilation, errors);
                    if (shadowing.redundantNames().isEmpty()) {
                        throw failure(errors, shadowing, local);
                    }
                    current = shadowing.withoutRedundant();
                }
            }
        }
    }

    private static Bundle build(
            SourceFile source, Map<String, SourceFile> files, BundleTarget target, List<String> notes)
            throws CompileException {
        // Compile at the running JDK's level, since library members that get dropped may use newer features.
        try (Compilation original = new Compilation(List.of(source), files)) {
            List<CompileError> errors = original.analyse();
            if (AssumedImports.addMissing(errors, files, original)) {
                return build(source, files, target, notes);
            }
            if (!errors.isEmpty()) {
                ShadowingClasses shadowing = new ShadowingClasses(original, errors);
                if (shadowing.redundantNames().isEmpty()) {
                    throw failure(errors, shadowing, target);
                }
                return build(shadowing.withoutRedundant(), files, target, concat(notes, shadowing.notes()));
            }
            VerifiedBundle verified =
                    mergeAndVerify(original, Optional.of(EntryPoint.choose(original, target)), target);
            BundleText text = verified.text();
            if (target.release() < 8) {
                throwIfAny(
                        OldSyntaxCheck.check(new SourceFile(SourceFile.BUNDLE_LOCATION, text.text), target),
                        text,
                        target);
                throwIfAny(OldApiCheck.check(verified.compilation(), target.release()), text, target);
            }
            CompileError.throwIfAny(verified.compilation().generate().stream()
                    .map(error -> text.mapToSource(error, ""))
                    .toList());
            return new Bundle(
                    text.text,
                    text.sourceMap(),
                    verified.compilation().classes(),
                    concat(notes, text.notes()),
                    original.warnings());
        }
    }

    /**
     * Merges and compiles repeatedly, fixing more name clashes each time, until every name refers to what it did
     * before.
     */
    private static VerifiedBundle mergeAndVerify(Compilation original, Optional<EntryPoint> entry, BundleTarget target)
            throws CompileException {
        Reachability reachability = new Reachability(original, entry);
        BindingCheck bindingCheck = new BindingCheck(original, reachability);
        NameClashFixes fixes = new NameClashFixes(original, reachability, bindingCheck);
        while (true) {
            BundleText text = fitSizeLimit(new SourceMerger(original, reachability, fixes, entry), original, target);
            Compilation bundle =
                    original.newCompilation(new SourceFile(SourceFile.BUNDLE_LOCATION, text.text), target.release());
            List<CompileError> errors = bundle.analyse();
            if (!errors.isEmpty()) {
                if (!fixes.resolveErrors(errors.stream()
                        .map(error -> text.mapToSource(error, ""))
                        .toList())) {
                    throwIfAny(errors, text, target);
                }
                continue;
            }
            List<BindingCheck.Conflict> conflicts = bindingCheck.conflicts(bundle, text);
            if (conflicts.isEmpty()) {
                return new VerifiedBundle(text, bundle);
            }
            if (!fixes.resolve(conflicts)) {
                CompileError.throwIfAny(
                        conflicts.stream().map(bindingCheck::toError).toList());
            }
        }
    }

    private static BundleText fitSizeLimit(SourceMerger merger, Compilation original, BundleTarget target)
            throws CompileException {
        BundleText text = new BundleText(merger.lines(false));
        if (!target.allowsSize(text.text.length())) {
            text = new BundleText(merger.lines(true));
        }
        if (!target.allowsSize(text.text.length())) {
            throw new CompileException(
                    SourceFile.display(original.fileOf(original.units().get(0)).location()) + ": error: the bundle is "
                            + text.text.length() + " bytes even without comments and indentation, but the limit is "
                            + target.maxSourceBytes());
        }
        return text;
    }

    private static void throwIfAny(List<CompileError> errors, BundleText text, BundleTarget target)
            throws CompileException {
        String reason = target.release() < Runtime.version().feature() ? target.notAvailableMessage() : "in the bundle";
        CompileError.throwIfAny(errors.stream()
                .map(error -> text.mapToSource(error, reason + ": "))
                .toList());
    }

    private static CompileException failure(
            List<CompileError> errors, ShadowingClasses shadowing, BundleTarget target) {
        List<String> lines = new ArrayList<>(List.of(CompileError.describe(errors)));
        lines.addAll(shadowing.hints());
        NewerJavaHint.explain(errors, target).ifPresent(lines::add);
        return new CompileException(String.join("\n", lines));
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
