package primejudge.check;

import java.nio.file.Path;
import java.util.Optional;
import primejudge.cache.Scratch;
import primejudge.compile.ProgramBuilder;
import primejudge.problem.CheckerSpec;
import primejudge.problem.Rules;
import primejudge.run.Runner;

/** Decides whether an output is right. Thread-safe. */
public interface Checker {
    /** Checks nothing and only shows the output, for a case with no answer. */
    Checker NONE = (input, output, answer, scratch) -> new CheckResult(
            CheckResult.Kind.UNCHECKED, "", Optional.of(new Difference(Excerpt.start(output), Excerpt.start(output))));

    /** Checks the output. The input is already normalized; the answer is the file as the user saved it. */
    CheckResult check(Path input, Path output, Path answer, Scratch scratch);

    /** Returns this checker with the arguments and the full points of one case. */
    default Checker withCaseRules(Rules caseRules) {
        return this;
    }

    /** Returns the case's own checker if it has one, and otherwise the common one with the case's rules applied. */
    static Checker forCase(Checker common, Rules rules, Rules caseRules, ProgramBuilder builder, Runner runner) {
        boolean isOther =
                rules.has(Rules.CASES) && !caseRules.get(Rules.CHECKER).equals(rules.get(Rules.CHECKER));
        return isOther ? of(caseRules, builder, runner) : common.withCaseRules(caseRules);
    }

    static Checker of(Rules rules, ProgramBuilder builder, Runner runner) {
        CheckerSpec spec = rules.checker();
        if (spec instanceof CheckerSpec.Program program) {
            return new ProgramChecker(JuryProgram.build(program.source(), "checker", rules, builder, runner));
        }
        if (spec instanceof CheckerSpec.Tokens tokens) {
            return new TokenComparison(tokens);
        }
        Checker comparison = spec instanceof CheckerSpec.Exact ? new ExactComparison() : new LineComparison();
        return rules.judge().needsFinalLineEnd() && !rules.has(Rules.CHECKER)
                ? new FinalLineEnd(comparison, rules.judge().name())
                : comparison;
    }
}
