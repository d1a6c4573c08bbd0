package primejudge.spec.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import primejudge.spec.model.Constraint;
import primejudge.spec.model.Layout;
import primejudge.spec.model.SourceLine;
import primejudge.spec.model.Specification;
import primejudge.support.UserError;

/** Reads a description. Each line is a part of the layout, a formula or a declaration; any other is an error that names it. */
public final class SpecParser {
    private final List<SpecLine> layoutLines = new ArrayList<>();
    private final List<SpecLine> formulas = new ArrayList<>();
    private final List<Declaration> declarations = new ArrayList<>();

    private SpecParser() {}

    /** Errors begin with {@code origin} and the number of the line. */
    public static Specification parse(String text, String origin) {
        SpecParser parser = new SpecParser();
        for (SpecLine line : SpecLine.split(text, origin)) {
            for (String plain : mayBeAPhrase(line.text()) ? Phrases.rewrite(line.text()) : List.of(line.text())) {
                parser.classify(line.withText(plain));
            }
        }
        if (parser.layoutLines.isEmpty()) {
            throw new UserError(origin + ": there is no layout; begin with the input's lines, such as 'N' and 'A[N]'");
        }
        try {
            return parser.build();
        } catch (UserError error) {
            throw parser.misreadLine().orElse(error);
        }
    }

    /** A quick test, so that a description in the short form does not pay for compiling the patterns of the phrases. */
    private static boolean mayBeAPhrase(String text) {
        return text.chars().anyMatch(sign -> sign > '~' || sign == '_' || sign == '.')
                || text.contains(") != (")
                || text.contains(")!=(")
                || text.contains("(1 <= i")
                || Stream.of(" is ", " are ", " consist", " form", " of ", "onstraint", "nput")
                        .anyMatch(text::contains);
    }

    private void classify(SpecLine line) {
        String text = line.text();
        if (LayoutParser.isRepetition(text)) {
            layoutLines.add(line);
            return;
        }
        List<Declaration> declared = Declaration.parse(line);
        if (!declared.isEmpty()) {
            declarations.addAll(declared);
        } else if (text.contains("<") || text.contains(">") || text.contains("=")) {
            formulas.add(line);
        } else {
            layoutLines.add(line);
        }
    }

    /**
     * Any line of plain words parses as a line of the layout, and then causes an error that misleads. This finds such a line by
     * a word that no constraint mentions. If it stands where the forms of a query should, the error asks for those.
     */
    private Optional<UserError> misreadLine() {
        Set<String> mentioned = new HashSet<>();
        formulas.forEach(line -> mentioned.addAll(wordsOf(line.text())));
        declarations.forEach(declaration ->
                declaration.subjects().stream().flatMap(List::stream).forEach(name -> mentioned.addAll(wordsOf(name))));
        Optional<UserError> undescribed = Optional.empty();
        for (SpecLine line : layoutLines) {
            for (String word : LayoutParser.isRepetition(line.text()) ? List.<String>of() : wordsOf(line.text())) {
                if (!word.matches("[A-Za-z][a-z]+") || mentioned.contains(word)) {
                    continue;
                }
                if (!StatementLayout.isPlaceholder(word) || line.text().contains(" ")) {
                    return undescribed.or(() -> Optional.of(line.source()
                            .error(
                                    "this line is not understood. It is no known constraint, and as a line of the layout it lacks bounds for '"
                                            + word + "'")));
                }
                undescribed = Optional.of(StatementLayout.undescribed(word, line.source()));
            }
            if (wordsOf(line.text()).stream().noneMatch(StatementLayout::isPlaceholder)
                    && wordsOf(line.text()).stream().anyMatch(mentioned::contains)) {
                undescribed = Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** Leaves out subscripts and quoted words, which name no value. */
    private static List<String> wordsOf(String text) {
        return Stream.of(text.replaceAll("\"[^\"]*\"|_\\{[^}]*}|_\\w+|\\[[^]]*]", " ")
                        .split("[^A-Za-z]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private Specification build() {
        Map<String, Declaration> symbols = new HashMap<>();
        for (Declaration declaration : declarations) {
            if (declaration.property().equals(Declaration.IN) && !declaration.isSetOfNumbers()) {
                for (String name :
                        declaration.subjects().stream().flatMap(List::stream).toList()) {
                    if (symbols.put(name, asSingleLetterIfUnmeasured(name, declaration)) != null) {
                        throw declaration.line().error("an earlier line already says what " + name + " is made of");
                    }
                }
            }
        }
        LayoutBuilder builder = new LayoutBuilder(symbols);
        List<Layout> layout = builder.build(LayoutParser.parse(layoutLines));

        Specification spec = new Specification(
                layout, builder.variables, builder.sequences, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Binder binder = new Binder(spec, builder.names());
        DeclarationBinder properties = new DeclarationBinder(spec, binder);
        LengthCheck lengths = new LengthCheck(binder, declarations);
        SourceLine current = layoutLines.get(0).source();
        try {
            for (SpecLine line : formulas) {
                current = line.source();
                ExprParser parser = new ExprParser(line.text(), current, builder.names());
                Constraint written = parser.statement();
                if (parser.sumTerms.isEmpty()) {
                    binder.add(written);
                } else {
                    properties.addSum(written, parser.sumTerms);
                }
                lengths.add(written, parser.sumTerms);
            }
            for (Declaration declaration : declarations) {
                current = declaration.line();
                properties.add(declaration);
            }
            try {
                Lookahead.complete(spec, binder, properties);
            } catch (UserError error) {
                // A word that is taken for a number may be why bounds are missing.
                lengths.run();
                throw error;
            }
            lengths.run();
        } catch (ArithmeticException e) {
            throw current.error(e.getMessage());
        }
        return spec;
    }

    /** "c is `o` or `x`" speaks of one letter, unless some line gives c a length. */
    private Declaration asSingleLetterIfUnmeasured(String name, Declaration declaration) {
        boolean isMeasured = formulas.stream()
                .anyMatch(line ->
                        line.text().contains("|" + name + "|") || line.text().contains("|" + name + "_"));
        boolean isPhrase = !declaration.line().text().contains("[")
                && !declaration.line().text().matches("(?i).*(character|string|consist).*");
        return isMeasured || !isPhrase
                ? declaration
                : new Declaration(
                        declaration.subjects(),
                        declaration.property(),
                        declaration.symbols().stream().sorted().toList(),
                        false,
                        declaration.line());
    }
}
