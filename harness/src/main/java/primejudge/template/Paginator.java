package primejudge.template;

import java.util.ArrayList;
import java.util.List;
import primejudge.support.text.Markup;

/**
 * Fills pages of two columns with rows of known heights. Browsers cannot put page numbers into a table of contents, so
 * the pages are made here. Heights are in the unit of notebook.css, which is half a line of code.
 */
final class Paginator {
    static final int LINE_HEIGHT = 2;
    private static final int COLUMN_HEIGHT = 68 * LINE_HEIGHT;

    private final List<StringBuilder> columns = new ArrayList<>();
    private final List<String> headings = new ArrayList<>();
    private String heading = "";
    private int freeHeight;

    /** Sets the page header from here on. */
    void setHeading(String text) {
        heading = text;
    }

    /** Starts a new column unless this height fits into the current one. */
    void keepTogether(int height) {
        if (freeHeight < Math.min(height, COLUMN_HEIGHT)) {
            columns.add(new StringBuilder());
            headings.add(heading);
            freeHeight = COLUMN_HEIGHT;
        }
    }

    void add(String html, int height) {
        keepTogether(height);
        columns.get(columns.size() - 1).append(html).append('\n');
        freeHeight -= height;
    }

    void startPage() {
        freeHeight = 0;
        if (columns.size() % 2 == 1) {
            keepTogether(COLUMN_HEIGHT);
            freeHeight = 0;
        }
    }

    int pageCount() {
        return (columns.size() + 1) / 2;
    }

    String html(String title, int firstNumber) {
        StringBuilder html = new StringBuilder();
        for (int i = 0; i < columns.size(); i += 2) {
            html.append("<section>\n<header><span>" + title + "</span><span>" + Markup.escape(headings.get(i))
                    + "</span><b>" + (firstNumber + i / 2) + "</b></header>\n");
            for (StringBuilder column : columns.subList(i, Math.min(i + 2, columns.size()))) {
                html.append("<div class=\"column\">\n").append(column).append("</div>\n");
            }
            html.append("</section>\n");
        }
        return html.toString();
    }
}
