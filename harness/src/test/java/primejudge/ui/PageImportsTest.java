package primejudge.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;

/** The imports among the page's scripts. */
class PageImportsTest {
    private static final Path PAGE = Path.of("src/main/resources/primejudge/page");

    /** Matches an import or a re-export, also one that spans several lines. */
    private static final Pattern IMPORT =
            Pattern.compile("^(?:import|export\\b[^;(=]*\\bfrom)[^;\"']*[\"']\\./([^\"']+)", Pattern.MULTILINE);

    @Test
    void theScriptsHaveNoImportCycle() {
        Map<String, List<String>> imports = new TreeMap<>();
        for (Path file : Folders.list(PAGE)) {
            imports.put(file.getFileName().toString(), importsOf(TextFiles.read(file)));
        }
        assertThat(imports.get("main.js")).isNotEmpty();
        imports.forEach((script, imported) -> assertThat(imported).as(script).isSubsetOf(imports.keySet()));
        assertThat(findCycle(imports, List.of("main.js"))).as("import cycle").isEmpty();
    }

    @Test
    void aCycleIsFoundThroughEveryFormOfImport() {
        Map<String, List<String>> imports = Map.of(
                "main.js", importsOf("import { a } from \"./a.js\";"),
                "a.js", importsOf("// A comment.\nimport {\n  b,\n} from \"./b.js\";"),
                "b.js", importsOf("import './c.js';"),
                "c.js", importsOf("export { a } from \"./a.js\";"));
        assertThat(findCycle(imports, List.of("main.js"))).containsExactly("a.js", "b.js", "c.js", "a.js");
    }

    private static List<String> importsOf(String source) {
        return IMPORT.matcher(source).results().map(match -> match.group(1)).toList();
    }

    /** Searches depth first from the last script of the path. Empty if there is no cycle. */
    private static List<String> findCycle(Map<String, List<String>> imports, List<String> path) {
        for (String next : imports.get(path.get(path.size() - 1))) {
            List<String> longer = new ArrayList<>(path);
            longer.add(next);
            List<String> cycle = path.contains(next)
                    ? longer.subList(path.indexOf(next), longer.size())
                    : findCycle(imports, longer);
            if (!cycle.isEmpty()) {
                return cycle;
            }
        }
        return List.of();
    }
}
