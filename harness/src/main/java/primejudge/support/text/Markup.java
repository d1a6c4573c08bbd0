package primejudge.support.text;

/** Text for HTML and XML. */
public final class Markup {
    private Markup() {}

    /** Safe in an element and in a quoted attribute. */
    public static String escape(String text) {
        return Printable.text(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
