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
    /** For a case with no answer: it only shows the output. */
    Checker NONE = (input, output, answer, scratch) -> new CheckResult(
            CheckResult.Kind.UNCHECKED, "", Optional.of(new Difference(Excerpt.start(output), Excerpt.start(output))));

    /** The input is clean text already; the answer is the file as the user saved it. */
    CheckResult check(Path input, Path output, Path answer, Scratch scratch);

    /** With the arguments and the full marks of one case. */
    default Checker withCaseRules(Rules caseRules) {
        return this;
    }

    /** The problem's checker as it holds for one case, unless that case has another. */
    static Checker forCase(Checker common, Rules rules, Rules caseRules, ProgramBuilder builder, Runner runner) {
        boolean isOther = rules.has(Rules.CASES) && !caseRules.checker().equals(rules.checker());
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
