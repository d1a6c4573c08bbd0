package primejudge.compile.dependency;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import primejudge.problem.Sources;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.FileDependencies;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;

/** Finds the modules beside a source that it imports at run time, as in Python. They are copied into its build. */
public final class ImportedModules {
    private ImportedModules() {}

    /** Returns the modules, transitively, and adds every path that it looked for to {@code dependencies}. */
    public static List<Path> of(Sources sources, FileDependencies dependencies) {
        Optional<Pattern> imports = sources.language().syntax().modules().map(Pattern::compile);
        String extension = sources.language().extensions().get(0);
        List<Path> files = new ArrayList<>(sources.files());
        for (int i = 0; imports.isPresent() && i < files.size(); i++) {
            for (String name : names(imports.get().matcher(TextFiles.read(files.get(i))))) {
                Path single = sources.main().resolveSibling(name + "." + extension);
                dependencies.add(single).addSourcesIn(sources.main().resolveSibling(name), extension);
                Stream.concat(Stream.of(single), Folders.files(sources.main().resolveSibling(name)).stream())
                        .filter(file -> PathNames.extension(file).equals(extension) && Files.isRegularFile(file))
                        .filter(file -> !files.contains(file))
                        .forEach(files::add);
            }
        }
        dependencies.addAll(files);
        return List.copyOf(files.subList(sources.files().size(), files.size()));
    }

    /** Returns the top-level modules of all import statements: a and d for "a.b as c, d". */
    private static Set<String> names(Matcher statement) {
        Set<String> names = new TreeSet<>();
        while (statement.find()) {
            for (int group = 1; group <= statement.groupCount(); group++) {
                for (String item :
                        Objects.requireNonNullElse(statement.group(group), "").split(",", -1)) {
                    names.add(item.strip().split("(?U)\\W", 2)[0]);
                }
            }
        }
        names.remove("");
        return names;
    }
}
