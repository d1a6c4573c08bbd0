// The body of an expanded case: its input, answer and output, and its buttons.
import { block, button, excerptContent, formatSize } from "./components.js";
import { h } from "./dom.js";
import { adoptOutput, editCase, removeCase } from "./editing.js";
import { currentProblem } from "./state.js";
import { postProblemAction } from "./sync.js";
import { t } from "./words.js";

export const runCase = (name) => postProblemAction("run", { case: name });

export function detailView(testCase, { data, error }) {
  return h(
    "div.body",
    {},
    testCase.message &&
      testCase.verdict !== "NA" &&
      h("p.message", { class: testCase.failed && "wrong" }, testCase.message),
    error && h("p.message.wrong", { key: "error" }, error),
    data?.kind === "OUTSIDE"
      ? h("p.note", {}, t("outside"))
      : data && [textBlocks(data), actionButtons(testCase, data)],
  );
}

function textBlocks({ input, answer, output, difference, dialogue, standardError, dropped, kind }) {
  const lacksAnswer = !answer && kind !== "GENERATED" && !currentProblem().about?.interactive;
  const answerAndOutput = [
    lacksAnswer ? block("answer", h("i", {}, t("noAnswer"))) : excerptBlock("answer", answer),
    excerptBlock("output", output),
  ];
  return [
    h(
      "div.texts",
      {},
      excerptBlock("input", input),
      difference ? diffView(difference) : answerAndOutput,
      dialogue && block("dialogue", dialogue),
    ),
    difference && h("details", {}, h("summary", {}, t("bothSides")), h("div.texts", {}, answerAndOutput)),
    standardError && block("standardError", standardError),
    dropped && h("p.note", {}, t("dropped")),
  ];
}

function excerptBlock(labelKey, excerpt) {
  const truncationNote = excerpt?.bytes ? t("startOf", { size: formatSize(excerpt.bytes) }) : t("start");
  return excerpt && block(labelKey, excerptContent(excerpt), excerpt.cut && ` · ${truncationNote}`);
}

/** Uses the same markup as the HTML report. innerHTML is safe here because the server escapes all text. */
function diffView(html) {
  const onCreate = (element) => {
    element.innerHTML = html;
    for (const label of element.querySelectorAll("[data-word]")) label.textContent = t(label.dataset.word);
  };
  return h("div.compared", { key: t("line") + html, onCreate });
}

function actionButtons({ name, verdict }, { kind, output, answer }) {
  const isStored = kind !== "GENERATED";
  const openFile = (what) => () => postProblemAction("open", { what, case: name });
  return h(
    "div.actions",
    {},
    button(".quiet", "run", () => runCase(name), { keys: "T" }),
    kind === "EDITABLE" && button(".quiet", "edit", () => editCase(name), { keys: "E" }),
    kind === "TOO_LARGE_TO_EDIT" && [
      button(".quiet", "openInput", openFile("input")),
      answer && button(".quiet", "openAnswer", openFile("answer")),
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
