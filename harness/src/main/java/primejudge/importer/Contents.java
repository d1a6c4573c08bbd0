package primejudge.importer;

import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import primejudge.problem.Catalog;
import primejudge.problem.TestCase;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;
import primejudge.support.text.PathNames;

/** What a package's reader has found, in the terms of problem.json. */
final class Contents {
    final Path root;
    final Map<String, Object> settings = new LinkedHashMap<>(Map.of("format", Fields.FORMAT));
    final List<TestCase.Stored> cases = new ArrayList<>();
    final List<Map<String, Object>> validators = new ArrayList<>();
    final Map<String, List<String>> claims = new LinkedHashMap<>();

    /** Rules that keep the problem from being judged. */
    final Set<String> unsupported = new LinkedHashSet<>();

    /** What was left out or assumed without changing the rules. */
    final List<String> notes = new ArrayList<>();

    /** Programs and headers to copy. */
    final Set<Path> files = new LinkedHashSet<>();

    private final Catalog catalog;

    Contents(Path root, Catalog catalog) {
        this.root = root;
        this.catalog = catalog;
    }

    static Fields yaml(Path file) {
        String text = Files.exists(file) ? TextFiles.read(file) : "";
        return text.lines().allMatch(line -> line.matches("\\s*(#.*|---)?"))
                ? Fields.EMPTY
                : Json.parse(new YAMLFactory(), text, PathNames.name(file));
    }

    /** A path that the package itself names. */
    Path resolve(String relative) {
        Path path = root.resolve(relative).normalize();
        if (!path.startsWith(root)) {
            throw new UserError("the package names '" + relative + "', which leads outside it");
        }
        return path;
    }

    /** Takes a program along with its headers, and returns its path for problem.json; empty if it cannot be built. */
    Optional<String> take(Path program) {
        List<Path> own = Files.isDirectory(program) ? Folders.files(program) : List.of(program);
        if (!Files.exists(program)
                || own.stream().noneMatch(file -> catalog.findLanguageOf(file).isPresent())) {
            notes.add(root.relativize(program) + " was left out: it is absent, or in no known language");
            return Optional.empty();
        }
        files.addAll(own);
        Folders.list(program.getParent()).stream()
                .filter(file -> PathNames.extension(file).matches("h|hpp"))
                .forEach(files::add);
        return Optional.of("package/" + root.relativize(program).toString().replace('\\', '/'));
    }

    /** The key is "checker" or "interactor". */
    void referee(String key, Path program, String convention) {
        take(program)
                .ifPresentOrElse(
                        path -> settings.put(key, path), () -> unsupported.add("its " + key + " cannot be built"));
        settings.put("convention", convention);
    }

    void validator(Path program, String convention, List<String> arguments) {
        take(program)
                .ifPresent(path -> validators.add(
                        new TreeMap<>(Map.of("source", path, "convention", convention, "args", arguments))));
    }

    /** The first accepted solution also becomes the problem's own. */
    void claim(Path program, String... verdicts) {
        take(program).ifPresent(path -> {
            claims.put(path, List.of(verdicts));
            if (List.of(verdicts).equals(List.of("AC"))) {
                settings.putIfAbsent("solution", path);
            }
        });
    }

    void addCase(String name, Path input, Path answer) {
        if (Files.exists(input)) {
            cases.add(new TestCase.Stored(name, input, Optional.of(answer).filter(Files::exists)));
        } else {
            unsupported.add("some generated tests are absent");
        }
    }
}
