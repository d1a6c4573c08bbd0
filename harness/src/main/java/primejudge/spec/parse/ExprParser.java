package primejudge.spec.parse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import primejudge.spec.model.Constraint;
import primejudge.spec.model.Expr;
import primejudge.spec.model.Operator;
import primejudge.spec.model.SourceLine;
import primejudge.support.UserError;
import primejudge.support.text.Printable;

/** Reads expressions and conditions by recursive descent. Every error is a UserError that shows the line. */
final class ExprParser {
    /** The keyword of a sum, and the name of its placeholder in a parsed condition. */
    static final String SUM = "sum";

    private static final int MAX_DEPTH = 40;
    private static final Set<String> KEYWORDS = Set.of("and", "or", "if", "then", "implies", "mod");
    private static final List<String> RELATIONS = List.of("<=", ">=", "!=", "==", "<", ">", "=");
    private static final Map<String, Operator> FUNCTIONS =
            Map.of("min", Operator.MIN, "max", Operator.MAX, "gcd", Operator.GCD, "abs", Operator.ABS);

    /** The terms of the sums read so far. A parsed condition refers to the n-th by the placeholder sum_n. */
    final List<Expr> sumTerms = new ArrayList<>();

    private final String text;
    private final SourceLine line;
    private final Set<String> names;
    private int at;
    private int depth;
    private boolean isBetweenBars;

    /** The layout's names are needed to read NM as N times M. */
    ExprParser(String text, SourceLine line, Set<String> names) {
        this.text = text;
        this.line = line;
        this.names = names;
    }

    Expr wholeExpression() {
        Expr expr = expression();
        requireEnd();
        return expr;
    }

    /** A whole line: a condition, which may hold only if another does. */
    Constraint statement() {
        Expr guard = Expr.ONE;
        if (takeWord("if")) {
            guard = condition();
            take(",");
            if (!takeWord("then")) {
                throw unexpected();
            }
        }
        Expr condition = condition();
        if (takeWord("implies")) {
            guard = condition;
            condition = condition();
        } else if (takeWord("if")) {
            guard = condition();
        }
        requireEnd();
        return new Constraint(guard, condition, line);
    }

    private Expr condition() {
        Expr condition = conjunction();
        while (takeWord("or")) {
            condition = condition.or(conjunction());
        }
        return condition;
    }

    private Expr conjunction() {
        Expr condition = chain();
        while (takeWord("and") || (!text.startsWith(", then", at) && take(","))) {
            condition = condition.and(chain());
        }
        return condition;
    }

    /** In {@code 1 <= u, v <= N} each member of a list is compared with each member of the next. */
    private Expr chain() {
        Expr condition = Expr.ONE;
        List<Expr> left = list("");
        String relation = takeRelation();
        if (relation.isEmpty()) {
            throw unexpected();
        }
        for (; !relation.isEmpty(); relation = takeRelation()) {
            List<Expr> right = list(relation);
            for (Expr first : left) {
                for (Expr second : right) {
                    condition = condition.and(compare(first, relation, second));
                }
            }
            left = right;
        }
        return condition;
    }

    /** Reads expressions between commas. It stops at a comma that begins another chain, as the second does in {@code 1 <= a, b <= 9, 0 <= c}. */
    private List<Expr> list(String relationBefore) {
        List<Expr> members = new ArrayList<>(List.of(expression()));
        for (int comma = at; !text.startsWith(", then", at) && take(","); comma = at) {
            Expr next = expression();
            int after = at;
            boolean goesOn = !takeRelation().isEmpty();
            at = after;
            if (!relationBefore.isEmpty()
                    && goesOn
                    && (next instanceof Expr.Constant
                            || members.get(0) instanceof Expr.Constant
                            || relationBefore.matches("[!=]?="))) {
                at = comma;
                break;
            }
            members.add(next);
        }
        return members;
    }

    private static Expr compare(Expr left, String relation, Expr right) {
        return switch (relation) {
            case "<=" -> left.atMost(right);
            case "<" -> left.plus(Expr.ONE).atMost(right);
            case ">=" -> right.atMost(left);
            case ">" -> right.plus(Expr.ONE).atMost(left);
            case "!=" -> left.equalTo(right).not();
            default -> left.equalTo(right);
        };
    }

    private Expr expression() {
        if (++depth > MAX_DEPTH) {
            throw line.error("this is nested too deeply");
        }
        Expr sum = product();
        while (peek() == '+' || peek() == '-') {
            sum = Expr.of(text.charAt(at++) == '+' ? Operator.ADD : Operator.SUBTRACT, sum, product());
        }
        depth--;
        return sum;
    }

    /** A factor that follows another with no sign between them multiplies it, as in 2N and N(N-1). */
    private Expr product() {
        Expr product = signed();
        while (true) {
            if (take("*")) {
                product = product.times(signed());
            } else if (take("/")) {
                product = Expr.of(Operator.DIVIDE, product, signed());
            } else if (take("%") || takeWord("mod")) {
                product = Expr.of(Operator.MODULO, product, signed());
            } else if (peek() == '(' || (isLetter(peek()) && !KEYWORDS.contains(wordAhead()))) {
                product = product.times(power());
            } else {
                return product;
            }
        }
    }

    private Expr signed() {
        return take("-") ? Expr.ZERO.minus(power()) : power();
    }

    private Expr power() {
        Expr base = atom();
        if (!take("^")) {
            return base;
        }
        if (++depth > MAX_DEPTH) {
            throw line.error("this is nested too deeply");
        }
        Expr exponent = signed();
        depth--;
        return Expr.of(Operator.POWER, base, exponent);
    }

    private Expr atom() {
        if (Character.isDigit(peek())) {
            return number();
        }
        if (peek() == '?') {
            throw line.error("put the bound from the statement in place of each ?");
        }
        if (take("(")) {
            return expressionUntil(")");
        }
        if (take("{")) {
            return expressionUntil("}");
        }
        if (!isBetweenBars && take("|")) {
            isBetweenBars = true;
            Expr inner = expressionUntil("|");
            isBetweenBars = false;
            return inner instanceof Expr.Name name
                    ? new Expr.Name(name.base(), name.subscripts(), true)
                    : Expr.of(Operator.ABS, inner, Expr.ZERO);
        }
        String word = wordAhead();
        if (word.isEmpty() || KEYWORDS.contains(word)) {
            throw unexpected();
        }
        if (word.equals(SUM) && !names.contains(SUM)) {
            at += word.length();
            sumTerms.add(expression());
            return new Expr.Name(SUM, List.of(Integer.toString(sumTerms.size() - 1)), false);
        }
        return FUNCTIONS.containsKey(word)
                        && text.substring(at + word.length()).stripLeading().startsWith("(")
                ? call(word)
                : name(word);
    }

    private Expr call(String function) {
        at += function.length();
        take("(");
        Expr result = expression();
        if (function.equals("abs")) {
            result = Expr.of(Operator.ABS, result, Expr.ZERO);
        } else {
            while (take(",")) {
                result = Expr.of(FUNCTIONS.get(function), result, expression());
            }
        }
        if (!take(")")) {
            throw unexpected();
        }
        return result;
    }

    private Expr name(String word) {
        boolean isProduct = !names.contains(word)
                && word.length() > 1
                && word.chars().allMatch(letter -> names.contains(String.valueOf((char) letter)));
        String base = isProduct ? word.substring(0, 1) : word;
        at += base.length();
        int start = at;
        at = Subscripts.end(text, at);
        return new Expr.Name(base, Subscripts.split(text.substring(start, at)), false);
    }

    private Expr number() {
        int start = at;
        skipDigits();
        for (char mark : new char[] {'.', 'e', 'E'}) {
            if (at + 1 < text.length() && text.charAt(at) == mark && Character.isDigit(text.charAt(at + 1))) {
                at++;
                skipDigits();
            }
        }
        if (text.startsWith("e-", at)
                && at + 2 < text.length()
                && Character.isDigit(text.charAt(at + 2))
                && !names.contains("e")) {
            throw line.error("only whole numbers can be described");
        }
        String written = text.substring(start, at);
        String[] parts = written.toLowerCase(Locale.ROOT).split("e", 2);
        BigDecimal digits = new BigDecimal(parts[0]).stripTrailingZeros();
        BigInteger exponent = (parts.length == 1 ? BigInteger.ZERO : new BigInteger(parts[1]))
                .subtract(BigInteger.valueOf(digits.scale()));
        if (exponent.signum() < 0) {
            throw line.error(written + " is not a whole number");
        }
        return new Expr.Constant(digits.unscaledValue())
                .times(Expr.of(Operator.POWER, Expr.of(10), new Expr.Constant(exponent)));
    }

    private Expr expressionUntil(String closing) {
        Expr inner = expression();
        if (!take(closing)) {
            throw unexpected();
        }
        return inner;
    }

    private void skipDigits() {
        while (at < text.length() && Character.isDigit(text.charAt(at))) {
            at++;
        }
    }

    /** Skips blanks and returns the next character, or 0 at the end. */
    private char peek() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean take(String sign) {
        boolean isThere = peek() != 0 && text.startsWith(sign, at);
        at += isThere ? sign.length() : 0;
        return isThere;
    }

    private boolean takeWord(String word) {
        return wordAhead().equalsIgnoreCase(word) && !names.contains(word) && take(wordAhead());
    }

    /** Returns the comparison sign that comes next, or an empty string. */
    private String takeRelation() {
        for (String relation : RELATIONS) {
            if (take(relation)) {
                return relation;
            }
        }
        return "";
    }

    private String wordAhead() {
        return isLetter(peek()) ? text.substring(at, nameEnd(text, at)) : "";
    }

    /** Where the name that begins there ends, without its subscript. */
    static int nameEnd(String text, int start) {
        int end = start;
        while (end < text.length()
                && (isLetter(text.charAt(end))
                        || (end > start && (Character.isDigit(text.charAt(end)) || text.charAt(end) == '\'')))) {
            end++;
        }
        return end;
    }

    static boolean isLetter(char sign) {
        return (sign >= 'a' && sign <= 'z') || (sign >= 'A' && sign <= 'Z');
    }

    private void requireEnd() {
        if (peek() != 0 || at < text.length()) {
            throw unexpected();
        }
    }

    private UserError unexpected() {
        return line.error("this line is not understood"
                + (at >= text.length()
                        ? ": it ends too early"
                        : ", from '" + Printable.shorten(text.substring(at), 20) + "' on"));
    }
}
