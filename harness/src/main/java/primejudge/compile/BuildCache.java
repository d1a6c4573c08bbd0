package primejudge.compile;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.support.files.FileDependencies;
import primejudge.support.files.Sha256;

/**
 * Finds a build in the cache, or makes it. The key is the recipe plus the state of every file that the build depends
 * on. Some of those, such as headers, are known only after compiling, so the cache also keeps the list from the last
 * build.
 *
 * @param dependencies collects the files of every build, including failed ones
 */
record BuildCache(Cache cache, FileDependencies dependencies) {
    interface Step {
        /** Fills the scratch folder, and adds to {@code discovered} any further files that it read. */
        void build(Scratch scratch, FileDependencies discovered) throws CompileException;
    }

    /**
     * Returns the folder of the build, running the step if it is not cached.
     *
     * @param recipe everything else that affects the result: the command, the settings and the text of the sources
     * @param inputs the files that are known before building
     */
    Path getOrBuild(Sha256 recipe, FileDependencies inputs, Step step) throws CompileException {
        dependencies.addAll(inputs);
        String inputsBefore = inputs.digest();
        String key = recipe.add(inputsBefore).hex();
        Path list = cache.entry(Cache.Kind.HEADERS, key).resolve("list");
        Optional<FileDependencies> known =
                cache.acquire(list.getParent()) ? FileDependencies.load(list) : Optional.empty();
        Optional<Path> cached = known.map(files -> entry(key, files)).filter(cache::acquire);
        if (cached.isPresent()) {
            dependencies.addAll(known.get());
            return cached.get();
        }
        try (Scratch scratch = cache.scratch()) {
            long started = scratch.folder().toFile().lastModified();
            FileDependencies discovered = new FileDependencies();
            try {
                step.build(scratch, discovered);
            } finally {
                dependencies.addAll(discovered);
            }
            Path entry = entry(key, discovered);
            if (!inputs.digest().equals(inputsBefore)
                    || discovered.savedBetween(started, Long.MAX_VALUE).isPresent()) {
                // A file changed during the build and the compiler may have seen either text, so use a key that is
                // never looked up again.
                entry = entry(key + scratch.folder(), discovered);
            }
            cache.publish(scratch.folder(), entry);
            discovered.save(list);
            return entry;
        }
    }

    private Path entry(String key, FileDependencies discovered) {
        return cache.entry(
                Cache.Kind.BUILD, new Sha256().add(key).add(discovered.digest()).hex());
    }
}
