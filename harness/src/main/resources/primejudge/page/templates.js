// The searchable list of templates.
import { ask } from "./api.js";
import { h } from "./dom.js";
import { button, copy, dialogFrame } from "./parts.js";
import { explain, render, showDialog, state } from "./state.js";
import { t } from "./words.js";

export async function showTemplates() {
  const list = { all: null, query: "", copied: null, shown: null, error: "" };
  showDialog(() => listView(list));
  await guarded(list, async () => (list.all = await ask("templates", { problem: state.chosen })));
}

function listView(list) {
  const found = matches(list);
  const oninput = (event) => {
    list.query = event.target.value;
    render();
  };
  const onkeydown = (event) =>
    event.key === "Enter" && !event.isComposing && found[0] && copyTemplate(list, matches(list)[0].name);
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
      found.length > 0
        ? found.map((template) => templateView(list, template))
        : h("p.note", {}, t(list.all ? "noTemplate" : "loading")),
    ),
  );
}

/** Those with every word; a match in the name or a method goes before one in the prose. */
function matches({ all, query }) {
  const words = query.toLowerCase().split(/\s+/);
  const has = (...texts) => words.every((word) => texts.join(" ").toLowerCase().includes(word));
  const rank = ({ name, methods, topic, summary }) =>
    [has(name), has(name, methods), has(name, methods, topic, summary)].indexOf(true);
  return (all ?? []).filter((template) => rank(template) >= 0).sort((left, right) => rank(left) - rank(right));
}

function templateView(list, { name, topic, summary, range, cost, methods }) {
  const isShown = list.shown?.name === name;
  const toggle = () => guarded(list, async () => (list.shown = isShown ? null : { name, text: await sourceOf(name) }));
  return h(
    "article",
    { key: name, "data-template": name },
    h(
      "div.lead",
      {},
      h("b", {}, name),
      h("span.note", {}, topic),
      button(".quiet", isShown ? "hide" : "show", toggle),
      button("", list.copied === name ? "copied" : "copy", () => copyTemplate(list, name)),
    ),
    h("p.gist", { class: isShown && "whole" }, summary),
    h("code", {}, methods.join(", ")),
    isShown && [h("p.note", {}, `${t("range")} ${range} ${t("cost")} ${cost}`), h("pre", {}, list.shown.text)],
  );
}

/** Where the browser refuses the clipboard, the text is shown to be copied by hand. */
function copyTemplate(list, name) {
  return guarded(list, async () => {
    const source = sourceOf(name);
    if (await copy(source)) list.copied = name;
    else Object.assign(list, { shown: { name, text: await source }, error: t("notCopied") });
  });
}

async function sourceOf(name) {
  return (await ask("template", { problem: state.chosen, name })).text;
}

async function guarded(list, work) {
  list.error = "";
  await work().catch((failure) => (list.error = explain(failure)));
  render();
}
