// Adds, edits and removes cases, and adopts an output as the answer. A draft is kept until it is saved or cancelled.
import { apiGet, apiPost, HTTP_CONFLICT } from "./api.js";
import { button } from "./components.js";
import { awaitDetail } from "./detailcache.js";
import { h } from "./dom.js";
import { revealCase } from "./selection.js";
import { caseListState, currentProblem, errorMessage, render } from "./state.js";
import { postProblemAction } from "./sync.js";
import { offerUndo } from "./undo.js";
import { t } from "./words.js";

/** The key of the draft of a case that has no name yet. */
export const NEW_CASE = "";

export function addCase() {
  startDraft(NEW_CASE, caseListState().drafts.get(NEW_CASE) ?? { input: "", answer: null });
}

export async function editCase(name) {
  const problem = currentProblem().entry.id;
  const texts = await apiGet("texts", { problem, case: name });
  if (currentProblem().entry.id === problem) startDraft(name, texts);
}

export function removeCase(name) {
  return offerUndo(currentProblem().entry.id, postProblemAction("remove", { case: name }), "removed");
}

export function adoptOutput(name) {
  const problem = currentProblem().entry.id;
  const response = awaitDetail(name).then(async (detail) => {
    if (detail?.output) return postProblemAction("adopt", { problem, case: name, version: detail.version });
    // Show the output first, so that the user never adopts one unseen.
    await revealCase(name);
    return null;
  });
  return offerUndo(problem, response, "adopted");
}

export function editorView(name) {
  const draft = caseListState().drafts.get(name);
  const onkeydown = (event) => {
    if (event.isComposing) return;
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) saveDraft(name, name);
    if (event.key === "Escape") discardDraft(name);
  };
  return h(
    "div.editor",
    { onkeydown, "data-draft": name },
    h("div.texts", {}, textArea(draft, "input", ""), textArea(draft, "answer", t("answerHint"))),
    draft.error && h("p.message.wrong", { role: "alert" }, draft.error),
    h(
      "div.actions",
      {},
      draft.error && name !== NEW_CASE
        ? button(".primary", "saveAsNew", () => saveDraft(name, NEW_CASE))
        : button(".primary", "save", () => saveDraft(name, name), { keys: "Ctrl+Enter" }),
      button("", "cancel", () => discardDraft(name), { keys: "Esc" }),
    ),
  );
}

function textArea(draft, field, placeholder) {
  const value = draft[field] ?? "";
  const oninput = (event) => {
    // Clearing the answer removes it (null). A stored empty answer stays "" unless the user edits it.
    draft[field] = event.target.value || (field === "answer" ? null : "");
  };
  return h(
    "label",
    {},
    h("h3", {}, t(field)),
    h("textarea", { name: field, value, placeholder, oninput, spellcheck: "false", wrap: "off" }),
  );
}

function startDraft(name, texts) {
  caseListState().drafts.set(name, texts);
  render();
  scrollToEditor(name).querySelector("textarea").focus();
}

function scrollToEditor(name) {
  const editor = [...document.querySelectorAll(".editor")].find((element) => element.dataset.draft === name);
  editor?.scrollIntoView({ block: "nearest" });
  return editor;
}

function discardDraft(name) {
  caseListState().drafts.delete(name);
  render();
}

/** Saves the draft `name` over the case `target`, or as a new case if that is NEW_CASE. */
async function saveDraft(name, target) {
  const { drafts } = caseListState();
  const draft = drafts.get(name);
  const { input, answer, version } = draft;
  const problem = currentProblem().entry.id;
  try {
    const result = await (target === NEW_CASE
      ? apiPost("add", { problem, input, answer })
      : offerUndo(problem, apiPost("edit", { problem, case: target, input, answer, version }), "edited"));
    drafts.delete(name);
    await revealCase(result.caseName);
  } catch (error) {
    draft.error = error.status === HTTP_CONFLICT ? t("conflict") : errorMessage(error);
    render();
    scrollToEditor(name);
  }
}
