package primejudge.importer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;

/** Reads a plain folder of cases, as Hydro's format if it has Hydro's settings and otherwise as Luogu's. */
final class FlatPackage {
    private static final String IGNORED_FILES =
            "(?i)(.*/)?(readme.*|.*\\.(md|pdf|png|jpe?g|svg|html?|docx?|tex|noanswer))";

    /** File names that affect judging elsewhere: a checker, an interactor, a grader or settings. */
    private static final String RULE_FILES =
            "(?i)(check(er)?|chk|spj.*|interact(or|er)|grader|manager|compile|execute)(\\.\\w+)?"
                    + "|(data|init|config|problem)\\.(ya?ml|json|ini|conf|toml)";

    private FlatPackage() {}

    static void read(ImportedProblem imported) {
        // A link with no extension may be a folder of further cases.
        imported.files.externalLinks().stream()
                .filter(link -> link.startsWith(imported.root)
                        && PathNames.extension(link).isEmpty())
                .filter(link -> !imported.files.name(link).matches(IGNORED_FILES + "|(.*/)?\\..*"))
                .forEach(imported.files::requireInside);
        Path settings = Stream.of("config.yaml", "config.yml", "config.ini")
                .map(imported.root::resolve)
                .filter(Files::exists)
                .findFirst()
                .orElse(imported.root.resolve("config.yml"));
        boolean isIni = PathNames.extension(settings).equals("ini");
        TrackedSettings config = imported.readSettings(settings, isIni ? HydroPackage::fromIni : SettingsSyntax::yaml);
        if (config.keys().stream().anyMatch(key -> !key.contains("."))) {
            HydroPackage.read(imported, config);
        } else {
            LuoguPackage.read(imported, config);
        }
        for (Path file : Folders.list(imported.root)) {
            if (PathNames.name(file).matches(RULE_FILES)
                    && !file.equals(settings)
                    && !imported.programs.files.contains(file)
                    && imported.cases.stream()
                            .noneMatch(stored -> stored.input().equals(file)
                                    || stored.answer().equals(Optional.of(file)))) {
                imported.unsupported.add("it has " + PathNames.name(file) + ", but nothing says how to use it");
            }
        }
        imported.noteUnusedFiles(Folders.files(imported.root).stream(), IGNORED_FILES + "|" + RULE_FILES);
    }
}
