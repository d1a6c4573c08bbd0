package primejudge.stress.worker;

import java.util.Locale;
import java.util.Properties;
import java.util.TimeZone;

/** The JVM-wide state that a program can change, apart from the standard streams. */
record SharedState(Locale locale, Locale format, Locale display, Properties properties) {
    static SharedState capture() {
        return new SharedState(
                Locale.getDefault(),
                Locale.getDefault(Locale.Category.FORMAT),
                Locale.getDefault(Locale.Category.DISPLAY),
                (Properties) System.getProperties().clone());
    }

    void restore() {
        System.setProperties((Properties) properties.clone());
        Locale.setDefault(locale);
        Locale.setDefault(Locale.Category.FORMAT, format);
        Locale.setDefault(Locale.Category.DISPLAY, display);
        TimeZone.setDefault(null);
    }
}
