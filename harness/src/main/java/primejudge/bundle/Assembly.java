package primejudge.bundle;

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
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import primejudge.bundle.Draft.Line;

/** Joins what is kept of several files into the lines of one. */
final class Assembly {
    /** The class whose main method starts the program, and the name that the judge starts it by. */
    record Entry(TypeElement type, String publicName) {
        boolean needsLauncher() {
            return !References.isTopLevel(type)
                    || type.getKind() != ElementKind.CLASS
                    || !type.getSimpleName().contentEquals(publicName);
        }
    }

    private final Compilation compilation;
    private final Reachability reachability;
    private final Optional<Entry> entry;
    private final Map<CompilationUnitTree, Draft> drafts = new LinkedHashMap<>();
    private final Map<TypeElement, TreePath> classes = new LinkedHashMap<>();
    private final Names names;

    /** With no entry the result is a fragment for another file: no public class, no imports, all comments. */
    Assembly(Compilation compilation, Reachability reachability, Optional<Entry> entry) {
        this.compilation = compilation;
        this.reachability = reachability;
        this.entry = entry;
        entry.filter(own -> !own.needsLauncher())
                .ifPresent(own -> classes.put(own.type(), compilation.trees.getPath(own.type())));
        compilation.units().forEach(this::prune);

        References references = new References(compilation, reachability);
        Set<String> reserved = entry.filter(Entry::needsLauncher)
                .map(own -> Set.of(own.publicName()))
                .orElse(Set.of());
        names = new Names(List.copyOf(classes.keySet()), references, reserved, entry.isPresent());
        for (References.Reference reference : references.found) {
            drafts.get(reference.unit()).replace(reference.start(), reference.end(), names.of(reference));
        }
        classes.forEach(this::declare);
    }

    List<Line> lines(boolean compact) {
        List<List<Line>> parts = new ArrayList<>();
        parts.add(names.imports().stream()
                .map(name -> Line.of("import " + name + ";"))
                .toList());
        drafts.forEach((unit, draft) -> {
            boolean byTabs = entry.isPresent() && !compilation.isInput(unit);
            parts.add(draft.lines(compact).stream()
                    .map(line -> byTabs ? line.indentedByTabs() : line)
                    .toList());
            if (compilation.isInput(unit)) {
                entry.filter(Entry::needsLauncher).ifPresent(own -> parts.add(launcher(own)));
            }
        });
        List<Line> lines = new ArrayList<>();
        for (List<Line> part : parts) {
            if (!compact && !lines.isEmpty()) {
                lines.add(Line.of(""));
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
        Draft draft = new Draft(compilation.fileOf(unit));
        drafts.put(unit, draft);
        List<Tree> header = new ArrayList<>(unit.getImports());
        Optional.ofNullable(unit.getPackage()).ifPresent(header::add);
        header.forEach(tree -> draft.replace(compilation.start(unit, tree), compilation.end(unit, tree), ""));
        removeDropped(unit, unit.getTypeDecls(), draft);
        if (entry.isPresent() && !compilation.isInput(unit)) {
            draft.shortenJavadoc();
        }
        for (ClassTree type : kept) {
            TreePath path = new TreePath(new TreePath(unit), type);
            classes.put((TypeElement) compilation.trees.getElement(path), path);
        }
    }

    private void removeDropped(CompilationUnitTree unit, List<? extends Tree> declarations, Draft draft) {
        for (Tree tree : declarations) {
            if (reachability.isDropped(tree)) {
                draft.removeWithComments(compilation.start(unit, tree), compilation.end(unit, tree));
            } else if (tree instanceof ClassTree type) {
                removeDropped(unit, type.getMembers(), draft);
            }
        }
    }

    /** Only the entry class is public, and a class whose name is taken goes into its holder. */
    private void declare(TypeElement type, TreePath path) {
        CompilationUnitTree unit = path.getCompilationUnit();
        ClassTree tree = (ClassTree) path.getLeaf();
        Draft draft = drafts.get(unit);
        boolean isMain = entry.filter(own -> !own.needsLauncher() && own.type().equals(type))
                .isPresent();
        int start = compilation.start(unit, tree);
        int modifiersEnd = Math.max(start, compilation.end(unit, tree.getModifiers()));
        Matcher word = Pattern.compile(isMain ? "\\b(public|final)\\b[ \\t]*" : "\\bpublic\\b[ \\t]*")
                .matcher(draft.code())
                .region(start, Math.min(modifiersEnd + 1, draft.code().length()));
        while (word.find()) {
            int at = word.start();
            if (tree.getModifiers().getAnnotations().stream()
                    .noneMatch(note -> compilation.start(unit, note) <= at && at < compilation.end(unit, note))) {
                draft.replace(at, word.end(), "");
            }
        }
        if (isMain) {
            draft.insert(draft.code().indexOf("class", modifiersEnd), "public ");
        }
        names.holderOf(type).ifPresent(holder -> {
            draft.insert(start, "final class " + holder + " { static ");
            draft.insert(compilation.end(unit, tree), " }");
        });
    }

    private List<Line> launcher(Entry own) {
        StringBuilder nested = new StringBuilder();
        TypeElement outer = own.type();
        for (; !References.isTopLevel(outer); outer = (TypeElement) outer.getEnclosingElement()) {
            nested.insert(0, "." + outer.getSimpleName());
        }
        return List.of(
                Line.of("public class " + own.publicName() + " {"),
                Line.of("    public static void main(" + jdkName("String") + "[] args) throws " + jdkName("Throwable")
                        + " {"),
                Line.of("        " + names.of(outer) + nested + ".main(args);"),
                Line.of("    }"),
                Line.of("}"));
    }

    private String jdkName(String name) {
        boolean taken =
                classes.keySet().stream().anyMatch(type -> type.getSimpleName().contentEquals(name));
        return taken ? "java.lang." + name : name;
    }
}
