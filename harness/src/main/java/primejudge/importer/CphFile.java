package primejudge.importer;

import java.nio.file.Path;
import primejudge.companion.CompanionProblem;
import primejudge.problem.Catalog;
import primejudge.support.files.SafeFiles;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;

/** Reads a .prob file of the cph editor extension: Competitive Companion's JSON with a few extra keys. */
final class CphFile {
    private CphFile() {}

    /** The cases are written into the root folder of {@code imported}. */
    static void read(Path file, ImportedProblem imported, Catalog catalog) {
        Fields fields = Json.read(file);
        TrackedSettings settings = imported.readSettings(imported.root.resolve(file.getFileName()), fields)
                .ignoreKeys(CompanionProblem.KNOWN_KEYS + " srcPath local");
        if (settings.text("customCheckerPath").isPresent()) {
            imported.unsupported.add("a checker by cph's own convention");
        }
        CompanionProblem problem =
                CompanionProblem.read(fields, fields.text("name").orElse(""), catalog);
        imported.settings.putAll(problem.settings());
        imported.unsupported.addAll(problem.unsupported());
        imported.notes.addAll(problem.notes());
        for (CompanionProblem.Sample sample : problem.samples()) {
            String name = Integer.toString(imported.cases.size() + 1);
            Path input = imported.root.resolve(name + ".in");
            Path answer = imported.root.resolve(name + ".out");
            SafeFiles.create(input, sample.input());
            SafeFiles.create(answer, sample.answer());
            imported.addCase(name, input, answer);
        }
    }
}
