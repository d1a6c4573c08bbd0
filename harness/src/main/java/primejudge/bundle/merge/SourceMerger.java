package primejudge.bundle.merge;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import primejudge.bundle.javac.Compilation;
import primejudge.bundle.javac.EntryPoint;

/** Merges the reachable code of several files into the lines of one. */
public final class SourceMerger {

    private final Compilation compilation;
    private final Reachability reachability;
    private final NameClashFixes fixes;
    private final Optional<EntryPoint> entry;
    private final Map<CompilationUnitTree, EditedSource> sources = new LinkedHashMap<>();
    private final Map<TypeElement, TreePath> classes = new LinkedHashMap<>();
    private final ClassNames names;
    private final Optional<EntryPoint> entryViaLauncher;

    /** Without an entry point the result is a fragment for pasting: no public class, no imports and full Javadoc. */
    public SourceMerger(
            Compilation compilation, Reachability reachability, NameClashFixes fixes, Optional<EntryPoint> entry) {
        this.fixes = fixes;
        this.compilation = compilation;
        this.reachability = reachability;
        this.entry = entry;
        entry.filter(main -> !main.needsLauncher())
                .ifPresent(main -> classes.put(main.type(), compilation.trees.getPath(main.type())));
        compilation.units().forEach(this::prune);

        References references = new References(compilation, reachability, fixes);
        entryViaLauncher = entry.filter(main -> main.needsLauncher() || references.isObscured(main.type()));
        Set<String> reserved =
                entryViaLauncher.map(main -> Set.of(main.publicName())).orElse(Set.of());
        names = new ClassNames(List.copyOf(classes.keySet()), references, reserved, entry.isPresent());
        for (References.Reference reference : references.found) {
            sources.get(reference.unit()).replace(reference.start(), reference.end(), names.of(reference));
        }
        new Renaming(compilation, reachability, fixes, sources).walk();
        classes.forEach(this::adjustDeclaration);
        entry.ifPresent(main -> makeAccessible(main.type()));
    }

    public List<BundleLine> lines(boolean compact) {
        List<List<BundleLine>> parts = new ArrayList<>();
        parts.add(names.imports().stream()
                .map(name -> BundleLine.generated("import " + name + ";"))
                .toList());
        sources.forEach((unit, source) -> {
            parts.add(source.lines(compact));
            if (compilation.isInput(unit)) {
                entryViaLauncher.ifPresent(main -> parts.add(launcher(main)));
            }
        });
        // Tabs give the whole file one style and save space: a fifth of a library's bytes is indentation.
        if (entry.isPresent()
                && (sources.size() > 1
                        || sources.values().iterator().next().code().contains("\n\t"))) {
            parts.replaceAll(BundleLine::indentedByTabs);
        }
        List<BundleLine> lines = new ArrayList<>();
        for (List<BundleLine> part : parts) {
            if (!compact && !lines.isEmpty()) {
                lines.add(BundleLine.generated(""));
            }
            lines.addAll(part);
        }
        return lines;
    }

    private void prune(CompilationUnitTree unit) {
        List<ClassTree> kept = unit.getTypeDecls().stream()
                .filter(type -> type instanceof ClassTree && !reachability.isDropped(type))
                .map(ClassTree.class::cast)
                .toList();
        if (kept.isEmpty()) {
            return;
        }
        EditedSource source = new EditedSource(compilation.fileOf(unit));
        sources.put(unit, source);
        List<Tree> header = new ArrayList<>(unit.getImports());
        Optional.ofNullable(unit.getPackage()).ifPresent(header::add);
        header.forEach(tree -> source.replace(compilation.start(unit, tree), compilation.end(unit, tree), ""));
        removeDropped(unit, unit.getTypeDecls(), source);
        if (entry.isPresent() && !compilation.isInput(unit)) {
            source.shortenJavadoc();
        }
        for (ClassTree type : kept) {
            TreePath path = new TreePath(new TreePath(unit), type);
            classes.put((TypeElement) compilation.trees.getElement(path), path);
        }
    }

    private void removeDropped(CompilationUnitTree unit, List<? extends Tree> declarations, EditedSource source) {
        for (Tree tree : declarations) {
            if (reachability.isDropped(tree)) {
                source.removeWithComments(compilation.start(unit, tree), compilation.end(unit, tree));
            } else if (tree instanceof ClassTree type) {
                removeDropped(unit, type.getMembers(), source);
            }
        }
    }

    /** Makes the main class the only public one, and wraps a class whose name is taken in its holder class. */
    private void adjustDeclaration(TypeElement type, TreePath path) {
        CompilationUnitTree unit = path.getCompilationUnit();
        ClassTree tree = (ClassTree) path.getLeaf();
        EditedSource source = sources.get(unit);
        boolean isMain = entryViaLauncher.isEmpty()
                && entry.filter(main -> main.type().equals(type)).isPresent();
        Optional<String> holder = names.holderOf(type);
        String opening =
                holder.map(name -> "final class " + name + " { static ").orElse("");
        int start = compilation.start(unit, tree);
        int end = compilation.end(unit, tree);
        if (compilation.isImplicit(type)) {
            List<? extends Tree> written = tree.getMembers().stream()
                    .filter(member -> compilation.end(unit, member) > 0)
                    .toList();
            start = compilation.start(unit, written.get(0));
            end = compilation.end(unit, written.get(written.size() - 1));
            opening += (isMain ? "public" : "final") + " class " + type.getSimpleName() + " { ";
            source.insert(end, " }");
        } else {
            removeModifiers(path, isMain ? "public|final" : "public");
            if (isMain) {
                source.insert(
                        source.code().indexOf("class", Math.max(start, compilation.end(unit, tree.getModifiers()))),
                        "public ");
            }
        }
        source.insert(start, opening);
        source.insert(end, holder.isPresent() ? " }" : "");
    }

    /** Removes "private" from a nested main class: {@code java} ignores it, but the generated launcher cannot. */
    private void makeAccessible(TypeElement type) {
        for (Element nested = type; !Compilation.isTopLevel(nested); nested = nested.getEnclosingElement()) {
            removeModifiers(compilation.trees.getPath(nested), "private");
        }
    }

    private void removeModifiers(TreePath path, String words) {
        CompilationUnitTree unit = path.getCompilationUnit();
        ClassTree tree = (ClassTree) path.getLeaf();
        EditedSource source = sources.get(unit);
        int start = compilation.start(unit, tree);
        int modifiersEnd = Math.max(start, compilation.end(unit, tree.getModifiers()));
        Matcher word = Pattern.compile("\\b(" + words + ")\\b[ \\t]*")
                .matcher(source.code())
                .region(start, Math.min(modifiersEnd + 1, source.code().length()));
        while (word.find()) {
            int at = word.start();
            if (tree.getModifiers().getAnnotations().stream()
                    .noneMatch(annotation ->
                            compilation.start(unit, annotation) <= at && at < compilation.end(unit, annotation))) {
                source.replace(at, word.end(), "");
            }
        }
    }

    private List<BundleLine> launcher(EntryPoint main) {
        StringBuilder nested = new StringBuilder();
        TypeElement outer = main.type();
        for (; !Compilation.isTopLevel(outer); outer = (TypeElement) outer.getEnclosingElement()) {
            nested.insert(0, "." + fixes.nameOf(outer));
        }
        return List.of(
                BundleLine.generated("public class " + main.publicName() + " {"),
                BundleLine.generated("    public static void main(" + jdkName("String") + "[] args) throws "
                        + jdkName("Throwable") + " {"),
                BundleLine.generated("        " + main.launchStatement(names.of(outer) + nested)),
                BundleLine.generated("    }"),
                BundleLine.generated("}"));
    }

    private String jdkName(String name) {
        boolean taken =
                classes.keySet().stream().anyMatch(type -> type.getSimpleName().contentEquals(name));
        return taken ? "java.lang." + name : name;
    }
}
