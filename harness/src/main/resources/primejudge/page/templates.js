// The searchable list of templates.
import { apiGet } from "./api.js";
import { button, copyToClipboard, dialogFrame } from "./components.js";
import { h } from "./dom.js";
import { errorMessage, render, showDialog, state } from "./state.js";
import { t } from "./words.js";

export async function showTemplates() {
  const list = { all: null, query: "", copied: null, expanded: null, error: "" };
  showDialog(() => listView(list));
  await withInlineError(list, async () => (list.all = await apiGet("templates", { problem: state.problemId })));
}

function listView(list) {
  const results = search(list);
  const oninput = (event) => {
    list.query = event.target.value;
    render();
  };
  const onkeydown = (event) =>
    event.key === "Enter" && !event.isComposing && results[0] && copyTemplate(list, search(list)[0].name);
  return dialogFrame(
    "templates",
    h("input.search", {
      name: "search",
      value: list.query,
      placeholder: t("searchTemplates"),
      autofocus: true,
      autocomplete: "off",
      oninput,
      onkeydown,
    }),
    list.error && h("p.message.wrong", { role: "alert" }, list.error),
    h(
      "div.templates",
      {},
      results.length > 0
        ? results.map((template) => templateView(list, template))
        : h("p.note", {}, t(list.all ? "noTemplate" : "loading")),
    ),
  );
}

/** The templates that contain every word of the query. Matches in the name rank first, then those in method names. */
function search({ all, query }) {
  const words = query.toLowerCase().split(/\s+/);
  const matches = (...texts) => words.every((word) => texts.join(" ").toLowerCase().includes(word));
  const rank = ({ name, methods, topic, summary }) =>
    [matches(name), matches(name, methods), matches(name, methods, topic, summary)].indexOf(true);
  return (all ?? []).filter((template) => rank(template) >= 0).sort((left, right) => rank(left) - rank(right));
}

function templateView(list, { name, topic, summary, range, cost, methods }) {
  const isExpanded = list.expanded?.name === name;
  const toggle = () =>
    withInlineError(list, async () => (list.expanded = isExpanded ? null : { name, text: await fetchSource(name) }));
  return h(
    "article",
    { key: name, "data-template": name },
    h(
      "div.lead",
      {},
      h("b", {}, name),
      h("span.note", {}, topic),
      button(".quiet", isExpanded ? "hide" : "show", toggle),
      button("", list.copied === name ? "copied" : "copy", () => copyTemplate(list, name)),
    ),
    h("p.description", { class: isExpanded && "expanded" }, summary),
    h("code", {}, methods.join(", ")),
    isExpanded && [h("p.note", {}, `${t("range")} ${range} ${t("cost")} ${cost}`), h("pre", {}, list.expanded.text)],
  );
}

/** If the browser denies clipboard access, shows the source so that the user can copy it by hand. */
function copyTemplate(list, name) {
  return withInlineError(list, async () => {
    const source = fetchSource(name);
    if (await copyToClipboard(source)) list.copied = name;
    else Object.assign(list, { expanded: { name, text: await source }, error: t("notCopied") });
  });
}

async function fetchSource(name) {
  return (await apiGet("template", { problem: state.problemId, name })).text;
}

async function withInlineError(list, action) {
  list.error = "";
  await action().catch((error) => (list.error = errorMessage(error)));
  render();
}
