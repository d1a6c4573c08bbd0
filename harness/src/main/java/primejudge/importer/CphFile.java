package primejudge.importer;

import java.nio.file.Path;
import primejudge.support.files.SafeFiles;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;

/** Reads one .prob file of the cph editor extension. */
final class CphFile {
    private CphFile() {}

    /** The cases are written into the contents' folder. */
    static void read(Path file, Contents contents) {
        Fields problem = Json.read(file);
        problem.text("name").ifPresent(name -> contents.settings.put("title", name));
        problem.text("url").ifPresent(url -> contents.settings.put("url", url));
        problem.text("timeLimit").ifPresent(millis -> contents.settings.put("timeLimit", millis + "ms"));
        problem.text("memoryLimit").ifPresent(megabytes -> contents.settings.put("memoryLimit", megabytes + "m"));
        if (problem.flag("interactive")) {
            contents.settings.put("interactive", true);
        }
        for (Fields test : problem.objects("tests")) {
            String name = Integer.toString(contents.cases.size() + 1);
            SafeFiles.create(contents.resolve(name + ".in"), test.requiredText("input"));
            SafeFiles.create(contents.resolve(name + ".out"), test.requiredText("output"));
            contents.addCase(name, contents.resolve(name + ".in"), contents.resolve(name + ".out"));
        }
    }
}
