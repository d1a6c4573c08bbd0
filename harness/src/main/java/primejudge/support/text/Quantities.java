package primejudge.support.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * Parses and formats times, sizes and points. Bad input throws IllegalArgumentException with a message for the user.
 */
public final class Quantities {
    public static final long MB = 1 << 20;

    private static final long MAX_MILLIS = 3_600_000;
    private static final long MAX_BYTES = 1L << 40;

    private Quantities() {}

    /** A bare number is seconds. */
    public static long parseMillis(String text) {
        double millis = number(text)
                * switch (unit(text)) {
                    case "", "s", "sec", "secs", "second", "seconds" -> 1000;
                    case "ms", "msec" -> 1;
                    case "min" -> 60_000;
                    default -> Double.NaN;
                };
        if (!(millis >= 1 && millis <= MAX_MILLIS)) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a time from 1ms to 60min; write it like 2s, 1.5s or 500ms");
        }
        return Math.round(millis);
    }

    /** A bare number is megabytes; all units are powers of 1024, as on the judges. */
    public static long parseBytes(String text) {
        double bytes = number(text)
                * switch (unit(text)) {
                    case "b" -> 1;
                    case "k", "kb", "kib" -> 1024;
                    case "", "m", "mb", "mib", "megabytes" -> MB;
                    case "g", "gb", "gib" -> 1024 * MB;
                    default -> Double.NaN;
                };
        if (!(bytes >= 1 && bytes <= MAX_BYTES)) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a size from 1b to 1024g; write it like 256m, 256MB or 1g");
        }
        return Math.round(bytes);
    }

    public static BigDecimal parsePoints(String text) {
        double points = unit(text).isEmpty() ? number(text) : Double.NaN;
        if (!(points > 0 && Double.isFinite(points))) {
            throw new IllegalArgumentException("'" + text + "' is not a number of points above 0, such as 100");
        }
        return BigDecimal.valueOf(points).stripTrailingZeros();
    }

    /** Formats without rounding, in a form that {@link #parseMillis} accepts. */
    public static String time(long millis) {
        return millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms";
    }

    /** Formats without rounding, in a form that {@link #parseBytes} accepts. */
    public static String size(long bytes) {
        if (bytes % MB == 0) {
            return bytes / MB + " MB";
        }
        return bytes % 1024 == 0 ? bytes / 1024 + " KB" : bytes + " B";
    }

    /** Formats to a tenth of a megabyte. */
    public static String megabytes(long kilobytes) {
        long tenths = (kilobytes * 10 + 512) / 1024;
        return tenths / 10 + "." + tenths % 10 + " MB";
    }

    /** "1 case", "2 cases". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static double number(String text) {
        String digits = text.strip().substring(0, numberLength(text.strip()));
        int comma = digits.indexOf(',');
        // "1,5" is a decimal comma, but "1,000" could be one or a thousand.
        if (comma >= 0 && digits.length() - comma == 4) {
            return Double.NaN;
        }
        try {
            return Double.parseDouble(digits.replace(',', '.'));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static String unit(String text) {
        String stripped = text.strip();
        return stripped.substring(numberLength(stripped))
                .replace('\u00A0', ' ')
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    private static int numberLength(String text) {
        int length = 0;
        while (length < text.length() && "0123456789.,".indexOf(text.charAt(length)) >= 0) {
            length++;
        }
        return length;
    }

    /** As {@link #parsePoints}, but 0 is allowed. */
    public static BigDecimal parsePointsOrNone(String text) {
        return text.matches("0+(\\.0*)?") ? BigDecimal.ZERO : parsePoints(text);
    }

    /** Rounds down to that many decimals, so that a partial score never looks like full marks. */
    public static BigDecimal points(double points, int decimals) {
        BigDecimal cut = BigDecimal.valueOf(points)
                .round(new MathContext(12))
                .setScale(decimals, RoundingMode.DOWN)
                .stripTrailingZeros();
        return cut.setScale(Math.max(0, cut.scale()));
    }
}
