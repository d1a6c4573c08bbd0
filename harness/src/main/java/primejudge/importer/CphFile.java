package primejudge.importer;

import java.nio.file.Path;
import java.util.List;
import primejudge.support.files.SafeFiles;
import primejudge.support.settings.Json;

/** Reads one .prob file of the cph editor extension. */
final class CphFile {
    private CphFile() {}

    /** The cases are written into the contents' folder. */
    static void read(Path file, ImportedProblem contents) {
        TrackedSettings problem = contents.sheet(contents.root.resolve(file.getFileName()), Json.read(file))
                .ignoreKeys("group srcPath local batch testType languages");
        problem.text("name").ifPresent(name -> contents.settings.put("title", name));
        problem.text("url").ifPresent(url -> contents.settings.put("url", url));
        problem.text("timeLimit").ifPresent(millis -> contents.settings.put("timeLimit", millis + "ms"));
        problem.text("memoryLimit").ifPresent(megabytes -> contents.settings.put("memoryLimit", megabytes + "m"));
        if (problem.flag("interactive")) {
            contents.settings.put("interactive", true);
        }
        if (problem.text("customCheckerPath").isPresent()) {
            contents.unsupported.add("a checker by cph's own convention");
        }
        for (String stream : List.of("input", "output")) {
            TrackedSettings place = problem.object(stream);
            String type = place.text("type").orElse("stdin");
            place.text("fileName")
                    .filter(name -> type.equals("file"))
                    .ifPresent(name -> contents.settings.put(stream + "File", name));
            if (!type.matches("stdin|stdout|file")) {
                contents.unsupported.add("the " + stream + " type " + type);
            }
        }
        for (TrackedSettings test : problem.objects("tests")) {
            String name = Integer.toString(contents.cases.size() + 1);
            SafeFiles.create(
                    contents.root.resolve(name + ".in"), test.ignoreKeys("id").requiredText("input"));
            SafeFiles.create(contents.root.resolve(name + ".out"), test.requiredText("output"));
            contents.addCase(name, contents.root.resolve(name + ".in"), contents.root.resolve(name + ".out"));
        }
    }
}
