package primejudge.support.text;

/** Compares names with runs of digits as numbers, so that 2 comes before 10. */
public final class NaturalOrder {
    private NaturalOrder() {}

    public static int compare(String left, String right) {
        int i = 0;
        int j = 0;
        while (i < left.length() && j < right.length()) {
            int order;
            if (isDigit(left, i) && isDigit(right, j)) {
                i = skipZeros(left, i);
                j = skipZeros(right, j);
                order = 0;
                for (; isDigit(left, i) && isDigit(right, j); i++, j++) {
                    order = order != 0 ? order : left.charAt(i) - right.charAt(j);
                }
                if (isDigit(left, i) || isDigit(right, j)) {
                    order = isDigit(left, i) ? 1 : -1;
                }
            } else {
                order = Character.toLowerCase(left.charAt(i++)) - Character.toLowerCase(right.charAt(j++));
            }
            if (order != 0) {
                return order;
            }
        }
        int longer = (left.length() - i) - (right.length() - j);
        return longer != 0 ? longer : left.compareTo(right);
    }

    private static int skipZeros(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) == '0') {
            at++;
        }
        return at;
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
}
