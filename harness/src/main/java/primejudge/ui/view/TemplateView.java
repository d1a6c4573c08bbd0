package primejudge.ui.view;

import java.util.List;
import primejudge.template.Templates;

/** A template in the page's list. */
public record TemplateView(String name, String topic, String summary, String range, String cost, List<String> methods) {
    public static TemplateView of(Templates.Entry entry) {
        return new TemplateView(
                entry.name(), entry.topic(), entry.summary(), entry.range(), entry.cost(), entry.methods());
    }
}
