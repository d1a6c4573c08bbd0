package primejudge.importer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.problem.Catalog;
import primejudge.problem.Problem;
import primejudge.problem.TestCase;
import primejudge.problem.Workspace;
import primejudge.scaffold.NewProblem;
import primejudge.support.UserError;
import primejudge.support.files.Folders;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;
import primejudge.support.path.PortableNames;
import primejudge.support.text.Quantities;

/** Imports a problem package into the workspace, completely or not at all. None of the package's code is run. */
public final class Importer {
    private Importer() {}

    /** Returns the messages for the user. */
    public static List<String> importPackage(Path origin, Optional<String> chosenId, Workspace workspace) {
        String id = chosenId.orElseGet(() -> idOf(origin));
        try {
            NewProblem.requireName(workspace, id);
        } catch (UserError e) {
            throw new UserError(e.getMessage() + "; choose another with --id");
        }
        for (Path taken : List.of(workspace.problemFolder(id), workspace.testFolder(id))) {
            if (Files.exists(taken)) {
                throw new UserError(taken, "already exists; choose another name with --id");
            }
        }
        Cache cache = Cache.onWorkspaceDrive(workspace);
        try (Scratch unpacked = cache.scratch();
                Scratch staged = cache.scratch()) {
            ImportedProblem imported = read(origin, unpacked.folder(), workspace.catalog());
            if (imported.cases.isEmpty()) {
                throw new UserError(
                        origin,
                        "holds no cases"
                                + (imported.unsupported.isEmpty()
                                        ? ""
                                        : ": " + String.join("; ", imported.unsupported)));
            }
            Workspace staging = stage(imported, id, staged.folder());
            staging.problem(id).cases();
            PortableNames.error(Folders.files(staging.root()).stream()
                            .map(file -> PathNames.slashed(staging.root().relativize(file)))
                            .toList())
                    .ifPresent(reason ->
                            imported.notes.add(reason + ", so rename it before this workspace goes to such a machine"));
            install(staging, id, workspace);
            List<String> messages = new ArrayList<>(
                    List.of("Imported " + id + " with " + Quantities.count(imported.cases.size(), "case") + "."));
            imported.notes.forEach(note -> messages.add("Note: " + note));
            if (!imported.programs.needingTestlib().isEmpty()
                    && workspace.toolRules().headerFolders().stream()
                            .noneMatch(folder -> Files.exists(folder.resolve(Workspace.TESTLIB)))) {
                messages.add("Needs testlib.h, for " + ImportedProblem.abbreviate(imported.programs.needingTestlib())
                        + ": " + Workspace.TESTLIB_HINT);
            }
            imported.unsupported.forEach(rule -> messages.add("Not supported, so it will not be judged: " + rule));
            return messages;
        } catch (IOException e) {
            throw new UserError(origin, e);
        }
    }

    private static String idOf(Path origin) {
        Path path = origin.toAbsolutePath().normalize();
        return (Files.isDirectory(path) ? PathNames.name(path) : PathNames.stem(path))
                .replaceFirst("^\\.(.*)\\.\\w+_\\p{XDigit}+$", "$1")
                .replace('$', '-');
    }

    private static ImportedProblem read(Path origin, Path emptyFolder, Catalog catalog) {
        boolean cph = PathNames.extension(origin).equals("prob");
        ImportedProblem imported = new ImportedProblem(
                cph ? new PackageFiles(emptyFolder, Set.of()) : Unpacker.open(origin, emptyFolder), catalog);
        if (cph) {
            CphFile.read(origin, imported, catalog);
        } else if (Files.exists(imported.root.resolve("problem.xml"))) {
            PolygonPackage.read(imported);
        } else if (Files.exists(imported.root.resolve("info.toml"))) {
            LibraryCheckerPackage.read(imported);
        } else if (Files.isDirectory(imported.root.resolve("testdata"))
                && !Files.exists(imported.root.resolve("data"))) {
            imported = new ImportedProblem(imported.files.below(imported.root.resolve("testdata")), catalog);
            FlatPackage.read(imported);
        } else if (Files.exists(imported.root.resolve("problem.yaml"))
                || Files.exists(imported.root.resolve("domjudge-problem.ini"))) {
            KattisPackage.read(imported);
        } else {
            FlatPackage.read(imported);
        }
        return imported;
    }

    /** Writes the problem to a temporary workspace, where it can be validated before the real one is changed. */
    private static Workspace stage(ImportedProblem imported, String id, Path folder) throws IOException {
        SafeFiles.create(folder.resolve(Workspace.SETTINGS_FILE), "{}");
        Workspace staging = Workspace.enclosing(folder);
        for (Path file : imported.programs.files) {
            Path target =
                    staging.problemFolder(id).resolve(Problem.PACKAGE_FOLDER).resolve(imported.root.relativize(file));
            Optional<byte[]> rewritten = imported.programs.rewritten(file);
            if (rewritten.isPresent()) {
                SafeFiles.create(target, rewritten.get());
            } else {
                copy(file, target);
            }
        }
        for (TestCase.Stored testCase : imported.cases) {
            copy(testCase.input(), staging.testFolder(id).resolve(testCase.name() + ".in"));
            if (testCase.answer().isPresent()) {
                copy(testCase.answer().get(), staging.testFolder(id).resolve(testCase.name() + ".out"));
            } else if (testCase.isMarkedNoAnswer()) {
                SafeFiles.create(staging.testFolder(id).resolve(testCase.name() + TestCase.NO_ANSWER_SUFFIX), "");
            }
        }
        if (!imported.settings.containsKey("interactor")
                && imported.cases.stream().anyMatch(testCase -> testCase.lacksAnswer())) {
            imported.notes.add("some answers are absent; set \"reference\" and run 'judge verify --write-answers'");
        }
        SafeFiles.create(staging.problemFolder(id).resolve(Problem.FILE_NAME), imported.toProblemJson());
        return staging;
    }

    private static void install(Workspace staging, String id, Workspace workspace) {
        SafeFiles.move(staging.testFolder(id), workspace.testFolder(id));
        try {
            SafeFiles.move(staging.problemFolder(id), workspace.problemFolder(id));
        } catch (UserError e) {
            Folders.delete(workspace.testFolder(id));
            throw e;
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        if (!Files.isRegularFile(from)) {
            throw new IOException(PathNames.name(from) + " is not a regular file");
        }
        Files.createDirectories(to.getParent());
        try (InputStream in = Files.newInputStream(from)) {
            Files.copy(in, to);
        }
    }
}
