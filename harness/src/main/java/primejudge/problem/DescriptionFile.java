package primejudge.problem;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import primejudge.spec.Description;
import primejudge.spec.Draft;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;
import primejudge.support.text.NaturalOrder;

/** A problem's input.spec, which may not exist yet, and the samples that it must agree with. */
public final class DescriptionFile {
    private final Problem problem;
    private final Catalog catalog;
    private final Optional<Path> excluded;

    public DescriptionFile(Problem problem, Catalog catalog) {
        this(problem, catalog, Optional.empty());
    }

    /** The excluded input is no sample, since it is the very file that is to be checked. */
    public DescriptionFile(Problem problem, Catalog catalog, Optional<Path> excluded) {
        this.problem = problem;
        this.catalog = catalog;
        this.excluded = excluded.map(SafeFiles::real);
    }

    /** Returns its place: beside problem.json, or beside a standalone source, where a.spec is preferred for a.cpp. */
    public Path path() {
        if (!problem.isStandalone()) {
            return problem.file().resolveSibling(Description.FILE_NAME);
        }
        Path source = problem.requiredSolution().toAbsolutePath();
        Path own = source.resolveSibling(PathNames.stem(source) + ".spec");
        return Files.exists(own) ? own : source.resolveSibling(Description.FILE_NAME);
    }

    /** Returns the description given by a flag, or else the file's, unless that is an unfinished draft. Throws a UserError if it is not understood or rejects a sample. */
    public Optional<Description> read() {
        Optional<Description> description = problem.rules()
                .get(Rules.DESCRIPTION)
                .or(() -> text().filter(text -> !Draft.isUnfinished(text)).map(this::parse));
        description.ifPresent(found -> found.requireAccepts(sampleInputs()));
        return description;
    }

    /** Like {@link #read}, but returns empty in place of an error. */
    public Optional<Description> readIfSound() {
        try {
            return read();
        } catch (UserError broken) {
            return Optional.empty();
        }
    }

    /**
     * Like {@link #read}, but throws a UserError if there is none. Before that it writes a draft, if the samples allow one.
     *
     * @param lack what the error says is missing
     */
    public Description require(String lack) {
        return read().orElseThrow(() -> {
            if (Files.exists(path())) {
                return new UserError(path(), "is still a draft; put the statement's bounds in place of each ?");
            }
            Optional<String> draft = draft().filter(text -> SafeFiles.create(path(), text));
            return new UserError(lack
                    + draft.map(text -> ".\nA first draft from the samples is now in " + PathNames.display(path())
                                    + ". Finish it, and run this again.\n\n"
                                    + text.indent(4).stripTrailing())
                            .orElse(". Write its layout and bounds in " + PathNames.display(path())
                                    + ", or pass them as in --spec 'N; A[N]; 1 <= N <= 2e5; 1 <= A <= 1e9'"));
        });
    }

    public Optional<String> text() {
        return Optional.of(path()).filter(Files::isRegularFile).map(TextFiles::read);
    }

    /** Parses a text as the content of this file. */
    public Description parse(String text) {
        return Description.parse(text, PathNames.display(path()));
    }

    /** Returns the layout that fits the samples, with the bounds left open. */
    public Optional<String> draft() {
        return Draft.of(sampleInputs());
    }

    /**
     * Returns the cases that are named as samples or examples. Where none is, it returns those that have an answer, except for what the user or a stress test has added, which need not keep the statement's rules.
     */
    public List<TestCase.Stored> samples() {
        List<TestCase.Stored> all = problem.isStandalone()
                ? SiblingCases.ownCases(CaseFinder.findNear(problem.testFolder()), problem.requiredSolution(), catalog)
                : CaseFinder.find(problem.testFolder());
        Predicate<TestCase.Stored> isNamed = stored -> stored.name().matches("(?i)(.*/)?(sample|example).*");
        return all.stream()
                .filter(
                        all.stream().anyMatch(isNamed)
                                ? isNamed
                                : stored -> stored.answer().isPresent()
                                        && !stored.name().matches("(custom|stress|restored)-\\d+"))
                .filter(stored -> excluded.isEmpty() || !excluded.get().equals(SafeFiles.real(stored.input())))
                .sorted(Comparator.comparing(TestCase::name, NaturalOrder::compare))
                .toList();
    }

    public List<Path> sampleInputs() {
        return samples().stream().map(TestCase.Stored::input).toList();
    }
}
