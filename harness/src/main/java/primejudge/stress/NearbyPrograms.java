package primejudge.stress;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import primejudge.problem.Catalog;
import primejudge.problem.DescriptionFile;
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

    private static final Messages SILENT = new Messages() {
        @Override
        public void note(String text) {}

        @Override
        public void warn(String text) {}
    };

    private final Path solution;
    private final Catalog catalog;

    public NearbyPrograms(Path solution, Catalog catalog) {
        this.solution = solution.toAbsolutePath().normalize();
        this.catalog = catalog;
    }

    /**
     * What a search would work with.
     *
     * @param canStart whether it has a source of inputs: a generator, or a description that is finished and has no error
     * @param checksAnswers whether a reference or an interactor can tell a wrong answer
     */
    public record Readiness(boolean canStart, boolean hasGenerator, boolean checksAnswers) {}

    /** Tells that without building or writing anything. */
    public Readiness readiness(Problem stated) {
        Problem problem = complete(stated, SILENT);
        boolean hasGenerator = problem.tools().generator().isPresent();
        return new Readiness(
                hasGenerator
                        || new DescriptionFile(problem, catalog).readIfSound().isPresent(),
                hasGenerator,
                problem.tools().reference().isPresent() || problem.rules().has(Rules.INTERACTOR));
    }

    /** Returns the problem with the programs that it lacks, and says which it takes. A description given by a flag replaces a generator. */
    Problem complete(Problem problem, Messages messages) {
        ProblemTools own = problem.tools();
        return problem.with(own.withPrograms(
                own.generator()
                        .or(() -> problem.rules().has(Rules.DESCRIPTION)
                                ? Optional.empty()
                                : choose(find(GENERATOR_NAMES), "generator", messages)),
                own.reference()
                        .or(() -> problem.rules().has(Rules.INTERACTOR)
                                ? Optional.empty()
                                : choose(find(REFERENCE_NAMES), "reference", messages))));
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
