package primejudge.support.text;

/** Escapes text for HTML and XML. */
public final class Markup {
    private Markup() {}

    /** The result is safe in an element and in a quoted attribute. */
    public static String escape(String text) {
        return Printable.text(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
