package primejudge.importer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;

/** Reads a plain folder of cases, and hands it to the reader for Luogu or Hydro if it has their settings. */
final class FlatPackage {
    private static final String HARMLESS = "(?i)(.*/)?(readme.*|.*\\.(md|pdf|png|jpe?g|svg|html?|docx?|tex|noanswer))";

    /** What other judges take for a rule: a checker, an interactor, a grader, or settings. */
    private static final String RULE_FILES =
            "(?i)(check(er)?|chk|spj.*|interact(or|er)|grader|manager|compile|execute)(\\.\\w+)?"
                    + "|(data|init|config|problem)\\.(ya?ml|json|ini|conf|toml)";

    private FlatPackage() {}

    static void read(ImportedProblem contents) {
        // A link with no extension may be a folder of further cases.
        contents.files.outside().stream()
                .filter(link -> link.startsWith(contents.root)
                        && PathNames.extension(link).isEmpty())
                .filter(link -> !contents.files.name(link).matches(HARMLESS + "|(.*/)?\\..*"))
                .forEach(contents.files::needed);
        Path settings = Stream.of("config.yaml", "config.yml", "config.ini")
                .map(contents.root::resolve)
                .filter(Files::exists)
                .findFirst()
                .orElse(contents.root.resolve("config.yml"));
        boolean isIni = PathNames.extension(settings).equals("ini");
        TrackedSettings config = contents.sheet(settings, isIni ? HydroPackage::fromIni : SettingsSyntax::yaml);
        if (config.keys().stream().anyMatch(key -> !key.contains("."))) {
            HydroPackage.read(contents, config);
        } else {
            LuoguPackage.read(contents, config);
        }
        for (Path file : Folders.list(contents.root)) {
            if (PathNames.name(file).matches(RULE_FILES)
                    && !file.equals(settings)
                    && !contents.programs.files.contains(file)
                    && contents.cases.stream()
                            .noneMatch(stored -> stored.input().equals(file)
                                    || stored.answer().equals(Optional.of(file)))) {
                contents.unsupported.add("it has " + PathNames.name(file) + ", but nothing says how to use it");
            }
        }
        contents.nameUnused(Folders.files(contents.root).stream(), HARMLESS + "|" + RULE_FILES);
    }
}
