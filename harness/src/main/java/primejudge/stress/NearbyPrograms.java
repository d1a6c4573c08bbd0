package primejudge.stress;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import primejudge.problem.Catalog;
import primejudge.problem.Problem;
import primejudge.problem.ProblemTools;
import primejudge.problem.Rules;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;
import primejudge.support.terminal.Messages;

/** Finds a generator and a reference beside the solution by the names that competitors give them, such as gen.py and brute.py. */
public final class NearbyPrograms {
    private static final String GENERATOR_NAMES = "gen|generator";
    private static final String REFERENCE_NAMES = "brute|brute[-_]?force|bf|naive|slow|ref|reference";

    private final Path solution;
    private final Catalog catalog;

    public NearbyPrograms(Path solution, Catalog catalog) {
        this.solution = solution.toAbsolutePath().normalize();
        this.catalog = catalog;
    }

    public List<Path> generators() {
        return find(GENERATOR_NAMES);
    }

    public List<Path> references() {
        return find(REFERENCE_NAMES);
    }

    /** Returns the problem with the programs that it lacks, and says which it takes. A description given by a flag replaces a generator. */
    Problem complete(Problem problem, Messages messages) {
        ProblemTools own = problem.tools();
        return problem.with(own.withPrograms(
                own.generator()
                        .or(() -> problem.rules().has(Rules.DESCRIPTION)
                                ? Optional.empty()
                                : choose(generators(), "generator", messages)),
                own.reference()
                        .or(() -> problem.rules().has(Rules.INTERACTOR)
                                ? Optional.empty()
                                : choose(references(), "reference", messages))));
    }

    private static Optional<Path> choose(List<Path> found, String role, Messages messages) {
        if (found.size() == 1) {
            messages.note("Taking " + PathNames.display(found.get(0)) + " as the " + role + ".");
            return Optional.of(found.get(0));
        }
        if (found.size() > 1) {
            messages.warn(found.stream().map(PathNames::display).collect(Collectors.joining(" or ")) + " could be the "
                    + role + "; choose one with --" + role + " FILE.");
        }
        return Optional.empty();
    }

    /** In a folder of a whole contest, a_gen.py belongs to a.cpp, and is preferred to gen.py. */
    private List<Path> find(String names) {
        List<Path> own = named(Pattern.quote(PathNames.stem(solution)) + "[-_.]*(" + names + ")");
        return own.isEmpty() ? named(names) : own;
    }

    private List<Path> named(String regex) {
        Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
        return Folders.list(solution.getParent()).stream()
                .filter(file -> pattern.matcher(PathNames.stem(file)).matches()
                        && !file.equals(solution)
                        && catalog.findLanguageOf(file).isPresent())
                .toList();
    }
}
