// The texts of an open case.
import { h } from "./dom.js";
import { adoptOutput, editCase, removeCase } from "./editing.js";
import { block, button, size } from "./parts.js";
import { view } from "./state.js";
import { act } from "./sync.js";
import { t } from "./words.js";

export const runCase = (name) => act("run", { case: name });

export function detailView(line, { data, error }) {
  return h(
    "div.body",
    {},
    line.message && line.verdict !== "NA" && h("p.message", { class: line.failed && "wrong" }, line.message),
    error && h("p.message.wrong", { key: "error" }, error),
    data?.kind === "OUTSIDE" ? h("p.note", {}, t("outside")) : data && [texts(data), actions(line, data)],
  );
}

function texts({ input, answer, output, difference, dialogue, standardError, dropped, kind }) {
  const lacksAnswer = !answer && kind !== "GENERATED" && !view().about?.interactive;
  const sides = [
    lacksAnswer ? block("answer", h("i", {}, t("noAnswer"))) : text("answer", answer),
    text("output", output),
  ];
  return [
    h(
      "div.texts",
      {},
      text("input", input),
      difference ? differenceView(difference) : sides,
      dialogue && block("dialogue", dialogue),
    ),
    difference && h("details", {}, h("summary", {}, t("bothSides")), h("div.texts", {}, sides)),
    standardError && block("standardError", standardError),
    dropped && h("p.note", {}, t("dropped")),
  ];
}

function text(word, excerpt) {
  const remark = excerpt?.bytes ? t("startOf", { size: size(excerpt.bytes) }) : t("start");
  // A grid must keep its shape, but a line of a thousand numbers is better folded.
  const content = /.{80}/.test(excerpt?.text) ? h("span.folded", {}, excerpt.text) : excerpt?.text;
  return excerpt && block(word, content || h("i", {}, t("empty")), excerpt.cut && ` · ${remark}`);
}

/** The report's own HTML, in which the server has escaped all text. */
function differenceView(html) {
  const fill = (element) => {
    element.innerHTML = html;
    for (const label of element.querySelectorAll("[data-word]")) label.textContent = t(label.dataset.word);
  };
  return h("div.compared", { key: t("line") + html, fill });
}

function actions({ name, verdict }, { kind, output, answer }) {
  const isStored = kind !== "GENERATED";
  const open = (what) => () => act("open", { what, case: name });
  return h(
    "div.actions",
    {},
    button(".quiet", "run", () => runCase(name), { keys: "T" }),
    kind === "EDITABLE" && button(".quiet", "edit", () => editCase(name), { keys: "E" }),
    kind === "TOO_LARGE_TO_EDIT" && [
      button(".quiet", "openInput", open("input")),
      answer && button(".quiet", "openAnswer", open("answer")),
    ],
    isStored &&
      output &&
      ["WA", "PE", "NA"].includes(verdict) &&
      button(".quiet", "adopt", () => adoptOutput(name), { keys: "Y" }),
    isStored
      ? button(".quiet", "remove", () => removeCase(name), { keys: "Delete" })
      : h("span.note", {}, t("generated")),
  );
}
