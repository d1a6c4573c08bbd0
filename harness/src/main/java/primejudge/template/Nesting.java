package primejudge.template;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import primejudge.bundle.javac.Compilation;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;

/** Nests a template's helper classes inside it, so that any templates can be pasted into one file without clashes. */
public final class Nesting {
    private Nesting() {}

    /**
     * Moves all other classes into the named one. Returns the fragment unchanged if the result would not compile, as
     * when the class extends one of the others.
     */
    public static String nestHelpers(String name, String fragment) throws CompileException {
        List<Declaration> classes = Outline.of(new SourceFile("templates", fragment));
        Optional<Declaration> outer =
                classes.stream().filter(type -> type.name().equals(name)).findFirst();
        if (outer.isEmpty() || classes.size() == 1) {
            return fragment;
        }
        StringBuilder nested = new StringBuilder(
                fragment.substring(outer.get().start(), outer.get().end() - 1));
        for (Declaration type : classes) {
            if (!type.name().equals(name)) {
                String text = fragment.substring(type.start(), type.codeStart()) + "static "
                        + fragment.substring(type.codeStart(), type.end());
                nested.append('\n')
                        .append(text.replaceAll("(?m)^(?=.)", "    "))
                        .append('\n');
            }
        }
        String text = nested + "}\n";
        try (Compilation compilation = new Compilation(List.of(new SourceFile(name + ".java", text)), Map.of())) {
            return compilation.analyse().isEmpty() ? text : fragment;
        }
    }

    /** Whether the classes include a complete copy of the template with its helpers nested. */
    public static boolean hasNestedCopy(List<Declaration> classes, SourceFile template) throws CompileException {
        for (Declaration original : Outline.of(template)) {
            List<Declaration> members =
                    original.counterpartIn(classes).map(Declaration::members).orElse(List.of());
            if (members.stream()
                            .noneMatch(member -> member.kind() == Declaration.Kind.CLASS
                                    && member.counterpartIn(original.members()).isEmpty())
                    || original.members().stream()
                            .anyMatch(member -> member.counterpartIn(members).isEmpty())) {
                return false;
            }
        }
        return true;
    }
}
