package primejudge.stress;

/**
 * The two measures of an input on which the time of a brute force depends.
 *
 * @param values how many numbers and letters it has
 * @param largestNumber the largest absolute value among its numbers
 */
record InputSize(long values, double largestNumber) {
    private static final int MAX_DIGITS_OF_A_NUMBER = 20;
    private static final InputSize TINY = new InputSize(20, 1000);

    static InputSize of(byte[] input) {
        long values = 0;
        double largest = 0;
        for (int end = 0; end < input.length; end++) {
            int start = end;
            double number = 0;
            for (; end < input.length && input[end] >= '0' && input[end] <= '9'; end++) {
                number = number * 10 + (input[end] - '0');
            }
            boolean isNumber = end > start && end - start <= MAX_DIGITS_OF_A_NUMBER;
            values += (isNumber ? 1 : end - start)
                    + (end < input.length && input[end] > ' ' && input[end] != '-' ? 1 : 0);
            largest = isNumber ? Math.max(largest, number) : largest;
        }
        return new InputSize(values, largest);
    }

    boolean isAtLeast(InputSize other) {
        return values >= other.values && largestNumber >= other.largestNumber;
    }

    boolean isTiny() {
        return TINY.isAtLeast(this);
    }

    /** Returns a somewhat smaller size. */
    InputSize reduced() {
        return new InputSize(values - values / 4, largestNumber * 0.75);
    }
}
