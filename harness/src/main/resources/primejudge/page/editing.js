// Adding, editing, removing and answering cases. A draft is kept until it is stored or cancelled.
import { ask, tell } from "./api.js";
import { detailOf } from "./detailcache.js";
import { h } from "./dom.js";
import { button } from "./parts.js";
import { revealCase } from "./selection.js";
import { desk, explain, render, view } from "./state.js";
import { act } from "./sync.js";
import { offerUndo } from "./undo.js";
import { t } from "./words.js";

const CONFLICT = 409;

export function addCase() {
  startDraft("", desk().drafts.get("") ?? { input: "", answer: null });
}

export async function editCase(name) {
  const problem = view().entry.id;
  const texts = await ask("texts", { problem, case: name });
  if (view().entry.id === problem) startDraft(name, texts);
}

export function removeCase(name) {
  return offerUndo(view().entry.id, act("remove", { case: name }), "removed");
}

export function adoptOutput(name) {
  const problem = view().entry.id;
  const reply = detailOf(name).then(async (detail) => {
    if (detail?.output) return act("adopt", { problem, case: name, version: detail.version });
    await revealCase(name);
    return null;
  });
  return offerUndo(problem, reply, "adopted");
}

export function editorView(name) {
  const draft = desk().drafts.get(name);
  const onkeydown = (event) => {
    if (event.isComposing) return;
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) store(name, name);
    if (event.key === "Escape") dropDraft(name);
  };
  return h(
    "div.editor",
    { onkeydown, "data-draft": name },
    h("div.texts", {}, box(draft, "input", ""), box(draft, "answer", t("answerHint"))),
    draft.error && h("p.message.wrong", { role: "alert" }, draft.error),
    h(
      "div.actions",
      {},
      draft.error && name
        ? button(".primary", "saveAsNew", () => store(name, ""))
        : button(".primary", "save", () => store(name, name), { keys: "Ctrl+Enter" }),
      button("", "cancel", () => dropDraft(name), { keys: "Esc" }),
    ),
  );
}

function box(draft, part, placeholder) {
  const value = draft[part] ?? "";
  const oninput = (event) => {
    // An emptied answer means none; an answer that is empty on purpose stays so until it is touched.
    draft[part] = event.target.value || (part === "answer" ? null : "");
  };
  return h(
    "label",
    {},
    h("h3", {}, t(part)),
    h("textarea", { name: part, value, placeholder, oninput, spellcheck: "false", wrap: "off" }),
  );
}

function startDraft(name, texts) {
  desk().drafts.set(name, texts);
  render();
  showEditor(name).querySelector("textarea").focus();
}

function showEditor(name) {
  const editor = [...document.querySelectorAll(".editor")].find((element) => element.dataset.draft === name);
  editor?.scrollIntoView({ block: "nearest" });
  return editor;
}

function dropDraft(name) {
  desk().drafts.delete(name);
  render();
}

/** Under the target's name, or as a new case where that is empty. */
async function store(name, target) {
  const { drafts } = desk();
  const draft = drafts.get(name);
  const { input, answer, version } = draft;
  try {
    const done = await tell(target ? "edit" : "add", {
      problem: view().entry.id,
      case: target,
      input,
      answer,
      version,
    });
    drafts.delete(name);
    await revealCase(done.caseName);
  } catch (failure) {
    draft.error = failure.status === CONFLICT ? t("conflict") : explain(failure);
    render();
    showEditor(name);
  }
}
