package primejudge.bundle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import primejudge.bundle.Compilation.Complaint;
import primejudge.bundle.Draft.Line;
import primejudge.support.UserError;

/** Makes one file of a source and the library code that it reaches, and proves that the target can compile it. */
public final class Bundler {
    /** The compiler recurses once for each term of an expression, and pasted tables have thousands. */
    private static final long STACK_BYTES = 512L << 20;

    private Bundler() {}

    public static Bundle bundle(Path source, Library library, Target target) throws CompileException {
        requireCompiler();
        FutureTask<Bundle> work = new FutureTask<>(() -> make(SourceFile.read(source), library, target));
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
        requireCompiler();
        try (Compilation compilation = new Compilation(files, library, Integer.MAX_VALUE)) {
            return text(assemble(compilation, Optional.empty()).lines(false));
        }
    }

    private static void requireCompiler() {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new UserError(System.getProperty("java.home")
                    + " is a JRE, with no Java compiler. Install a JDK, 17 or later, and set JAVA_HOME to it");
        }
    }

    private static Bundle make(SourceFile source, Library library, Target target) throws CompileException {
        Map<String, SourceFile> files = library.files(target.release());
        files.values().removeIf(file -> file.location().equals(source.location()));
        List<Line> lines;
        // At the running JDK's level: a library may use anything in the members that are then dropped.
        try (Compilation compilation = new Compilation(List.of(source), files, Integer.MAX_VALUE)) {
            Assembly assembly = assemble(compilation, Optional.of(target.mainClass()));
            lines = assembly.lines(false);
            if (!fits(lines, target)) {
                lines = assembly.lines(true);
            }
        }
        if (!fits(lines, target)) {
            throw new CompileException(SourceFile.display(source.location()) + ": error: the bundle is "
                    + text(lines).length() + " bytes even without comments and indentation, but " + target.judge()
                    + " takes at most " + target.maxSourceBytes());
        }
        return compile(lines, target);
    }

    private static Assembly assemble(Compilation compilation, Optional<String> mainClass) throws CompileException {
        refuse(compilation.analyse());
        Reachability reachability = new Reachability(compilation);
        refuse(PackageHazards.find(compilation, reachability));
        Optional<Assembly.Entry> entry = Optional.empty();
        if (mainClass.isPresent()) {
            entry = Optional.of(new Assembly.Entry(entryClass(compilation, reachability), mainClass.get()));
        }
        return new Assembly(compilation, reachability, entry);
    }

    /** Of several with a main method: the public one, else the one called Main, else the first. */
    private static TypeElement entryClass(Compilation compilation, Reachability reachability) throws CompileException {
        return reachability.liveClasses().stream()
                .filter(type -> reachability.isFromSource(type)
                        && compilation.isInput(compilation.trees.getPath(type).getCompilationUnit())
                        && compilation.hierarchy(type.asType()).stream()
                                .flatMap(owner -> ElementFilter.methodsIn(owner.getEnclosedElements()).stream())
                                .anyMatch(method -> isMain(method) && reachability.isKept(method)))
                .min(Comparator.comparing((TypeElement type) -> !References.isTopLevel(type))
                        .thenComparing(type -> !type.getModifiers().contains(Modifier.PUBLIC))
                        .thenComparing(type -> !type.getSimpleName().contentEquals("Main")))
                .orElseThrow(() -> new CompileException(SourceFile.display(
                                compilation.fileOf(compilation.units().get(0)).location())
                        + ": error: no class has 'public static void main(String[] args)'"));
    }

    private static boolean isMain(ExecutableElement method) {
        return method.getSimpleName().contentEquals("main")
                && method.getModifiers().containsAll(List.of(Modifier.PUBLIC, Modifier.STATIC))
                && method.getReturnType().getKind() == TypeKind.VOID
                && method.getParameters().size() == 1
                && method.getParameters().get(0).asType().toString().matches("java\\.lang\\.String(\\[]|\\.{3})");
    }

    private static Bundle compile(List<Line> lines, Target target) throws CompileException {
        SourceFile bundle = new SourceFile("Main.java", text(lines));
        try (Compilation compilation = new Compilation(List.of(bundle), Map.of(), target.release())) {
            List<Complaint> tooNew = new ArrayList<>(compilation.analyse());
            if (tooNew.isEmpty() && target.release() < 8) {
                tooNew.addAll(OldSyntax.check(bundle, target));
                if (tooNew.isEmpty()) {
                    tooNew.addAll(OldApi.check(compilation, target.release()));
                }
            }
            String reason = target.release() < Runtime.version().feature() ? target.refusal() : "in the bundle";
            refuse(tooNew.stream()
                    .map(complaint -> trace(complaint, lines, reason + ": "))
                    .toList());
            refuse(compilation.generate().stream()
                    .map(complaint -> trace(complaint, lines, ""))
                    .toList());
            List<String> origins = lines.stream()
                    .map(line ->
                            line.file() == null ? "" : line.file().location().replace('\n', ' ') + ":" + line.number())
                    .toList();
            return new Bundle(bundle.text(), new SourceMap(origins), compilation.classes());
        }
    }

    /** From a line of the bundle back to the line that the user wrote. */
    private static Complaint trace(Complaint complaint, List<Line> lines, String prefix) {
        Line line = lines.get((int) Math.max(0, Math.min(lines.size(), complaint.line()) - 1));
        return line.file() == null
                ? new Complaint(complaint.file(), complaint.line(), -1, prefix + complaint.message())
                : new Complaint(line.file(), line.number(), -1, prefix + complaint.message());
    }

    /** Errors on import lines, which the bundler wrote, only repeat those where the class is used. */
    private static void refuse(List<Complaint> complaints) throws CompileException {
        List<Complaint> traced = complaints.stream()
                .filter(complaint -> !complaint.file().location().equals("Main.java"))
                .toList();
        if (!complaints.isEmpty()) {
            throw new CompileException((traced.isEmpty() ? complaints : traced)
                    .stream()
                            .limit(10)
                            .map(each -> each.file().error(each.line(), each.offset(), each.message()))
                            .distinct()
                            .collect(Collectors.joining("\n")));
        }
    }

    private static boolean fits(List<Line> lines, Target target) {
        return target.maxSourceBytes() == 0 || text(lines).length() <= target.maxSourceBytes();
    }

    /** ASCII, so that no judge's encoding matters. */
    private static String text(List<Line> lines) {
        StringBuilder text = new StringBuilder();
        for (Line line : lines) {
            for (int i = 0; i < line.text().length(); i++) {
                char next = line.text().charAt(i);
                if (next < 0x80) {
                    text.append(next);
                } else {
                    text.append("\\u").append(HexFormat.of().toHexDigits(next));
                }
            }
            text.append('\n');
        }
        return text.toString();
    }
}
