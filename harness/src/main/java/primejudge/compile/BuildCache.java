package primejudge.compile;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.bundle.source.CompileException;
import primejudge.cache.Cache;
import primejudge.cache.Scratch;
import primejudge.support.files.FileDependencies;
import primejudge.support.files.Sha256;

/**
 * Finds a build in the cache, or makes it. Its key is the recipe and the state of every file that it depends on. Some of
 * those, such as headers, are known only after compiling, so the cache also keeps the list that the last build gave.
 *
 * @param dependencies receives the files of each build, also of one that fails
 */
record BuildCache(Cache cache, FileDependencies dependencies) {
    interface Step {
        /** Fills the folder, and adds to {@code discovered} the further files that it read. */
        void build(Scratch scratch, FileDependencies discovered) throws CompileException;
    }

    /**
     * Returns the folder of the build.
     *
     * @param recipe all that goes into it apart from files: the command, the settings and the text of the sources
     * @param inputs the files that are known beforehand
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
                // Nobody can tell which text the compiler saw, so the build gets a key that is never asked for again.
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
