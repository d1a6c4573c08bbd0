package primejudge.importer;

import java.io.File;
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

/** Takes a package into the workspace, all or nothing, and runs none of its code. */
public final class Importer {
    private Importer() {}

    /** Returns what the user should be told. */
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
            ImportedProblem contents = read(origin, unpacked.folder(), workspace.catalog());
            if (contents.cases.isEmpty()) {
                throw new UserError(
                        origin,
                        "holds no cases"
                                + (contents.unsupported.isEmpty()
                                        ? ""
                                        : ": " + String.join("; ", contents.unsupported)));
            }
            Workspace draft = stage(contents, id, staged.folder());
            draft.problem(id).cases();
            PortableNames.error(Folders.files(draft.root()).stream()
                            .map(file ->
                                    draft.root().relativize(file).toString().replace(File.separatorChar, '/'))
                            .toList())
                    .ifPresent(objection -> contents.notes.add(
                            objection + ", so rename it before this workspace goes to such a machine"));
            install(draft, id, workspace);
            List<String> said = new ArrayList<>(
                    List.of("Imported " + id + " with " + Quantities.count(contents.cases.size(), "case") + "."));
            contents.notes.forEach(note -> said.add("Note: " + note));
            if (!contents.programs.needingTestlib().isEmpty()
                    && workspace.toolRules().headerFolders().stream()
                            .noneMatch(folder -> Files.exists(folder.resolve(Workspace.TESTLIB)))) {
                said.add("Needs testlib.h, for " + ImportedProblem.some(contents.programs.needingTestlib()) + ": "
                        + Workspace.HOW_TO_NAME_TESTLIB);
            }
            contents.unsupported.forEach(rule -> said.add("Not supported, so it will not be judged: " + rule));
            return said;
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
        ImportedProblem contents = new ImportedProblem(
                cph ? new PackageFiles(emptyFolder, Set.of()) : Unpacker.open(origin, emptyFolder), catalog);
        if (cph) {
            CphFile.read(origin, contents, catalog);
        } else if (Files.exists(contents.root.resolve("problem.xml"))) {
            PolygonPackage.read(contents);
        } else if (Files.exists(contents.root.resolve("info.toml"))) {
            LibraryCheckerPackage.read(contents);
        } else if (Files.isDirectory(contents.root.resolve("testdata"))
                && !Files.exists(contents.root.resolve("data"))) {
            contents = new ImportedProblem(contents.files.below(contents.root.resolve("testdata")), catalog);
            FlatPackage.read(contents);
        } else if (Files.exists(contents.root.resolve("problem.yaml"))
                || Files.exists(contents.root.resolve("domjudge-problem.ini"))) {
            KattisPackage.read(contents);
        } else {
            FlatPackage.read(contents);
        }
        return contents;
    }

    /** Into a workspace of its own, where the result is read back before the real one is touched. */
    private static Workspace stage(ImportedProblem contents, String id, Path folder) throws IOException {
        SafeFiles.create(folder.resolve(Workspace.SETTINGS_FILE), "{}");
        Workspace draft = Workspace.around(folder);
        for (Path file : contents.programs.files) {
            Path target =
                    draft.problemFolder(id).resolve(Problem.PACKAGE_FOLDER).resolve(contents.root.relativize(file));
            Optional<byte[]> rewritten = contents.programs.rewritten(file);
            if (rewritten.isPresent()) {
                SafeFiles.create(target, rewritten.get());
            } else {
                copy(file, target);
            }
        }
        for (TestCase.Stored testCase : contents.cases) {
            copy(testCase.input(), draft.testFolder(id).resolve(testCase.name() + ".in"));
            if (testCase.answer().isPresent()) {
                copy(testCase.answer().get(), draft.testFolder(id).resolve(testCase.name() + ".out"));
            } else if (testCase.isMarkedNoAnswer()) {
                SafeFiles.create(draft.testFolder(id).resolve(testCase.name() + TestCase.NO_ANSWER_ENDING), "");
            }
        }
        if (!contents.settings.containsKey("interactor")
                && contents.cases.stream().anyMatch(testCase -> testCase.lacksAnswer())) {
            contents.notes.add("some answers are absent; set \"reference\" and run 'judge verify --write-answers'");
        }
        SafeFiles.create(draft.problemFolder(id).resolve(Problem.FILE_NAME), contents.finish());
        return draft;
    }

    private static void install(Workspace draft, String id, Workspace workspace) {
        SafeFiles.move(draft.testFolder(id), workspace.testFolder(id));
        try {
            SafeFiles.move(draft.problemFolder(id), workspace.problemFolder(id));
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
