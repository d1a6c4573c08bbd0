package primejudge.template;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import primejudge.bundle.javac.Compilation;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;

/** Moves what a template needs inside it, so that any number of templates can be pasted blindly into one file. */
public final class Nesting {
    private Nesting() {}

    /** The fragment as the one class of that name; unchanged where that cannot be, as when it extends another. */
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

    /** Whether the classes hold the template in nested form, which lacks nothing. */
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
