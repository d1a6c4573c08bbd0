// The editor of input.spec. It shows the samples beside the text, and checks the text while it is typed.
import { apiGet, apiPost, HTTP_CONFLICT } from "./api.js";
import { block, button, excerptContent } from "./components.js";
import { h } from "./dom.js";
import { currentProblem, errorMessage, isEdited, render, state } from "./state.js";
import { refresh } from "./sync.js";
import { t } from "./words.js";

const CHECK_DELAY_MILLIS = 200;
const PLACEHOLDER = "N\nA[N]\n1 <= N <= 2e5\n1 <= A <= 1e9";

const currentEditor = () => state.descriptions.get(currentProblem().entry.id);

export async function openDescription() {
  const { entry, fileRevision } = currentProblem();
  if (!currentEditor()) {
    const view = await apiGet("description", { problem: entry.id });
    // `file` is what the text was started from, and `view.file` is what is on disk now.
    const editor = { problem: entry.id, fileRevision, view, file: view.file, text: view.file.text };
    state.descriptions.set(entry.id, editor);
    enqueue(editor, check);
    render();
  }
  document.querySelector("[name=description]")?.focus();
}

/** Saves an edited text, or a draft that needed no editing. Resolves to false if that fails; the editor says why. */
export async function saveDescription() {
  const editor = currentEditor();
  const needsSaving = editor && (isEdited(editor) || (!editor.file.exists && editor.check?.kind === "VALID"));
  return !needsSaving || enqueue(editor, save);
}

/** `search` saves the description and starts the search. */
export function descriptionPanel(search) {
  const editor = currentEditor();
  if (!editor) return null;
  if (editor.fileRevision !== currentProblem().fileRevision) {
    editor.fileRevision = currentProblem().fileRevision;
    enqueue(editor, reload);
  }
  const { samples, readiness, file } = editor.view;
  const hasConflict = file.version !== editor.file.version;
  return h(
    "section.panel",
    {
      key: "description",
      "data-panel": "description",
      class: { VALID: "good", WRONG: "bad" }[editor.check?.kind],
      onkeydown: (event) => onKeyDown(event, editor),
    },
    h(
      "div.lead",
      {},
      h("b", {}, "input.spec"),
      h("span.note", {}, (isEdited(editor) || !editor.file.exists) && t("notSaved")),
      button(".quiet", isEdited(editor) ? "cancel" : "close", () => close(editor)),
    ),
    h(
      "div.texts",
      {},
      textArea(editor),
      h("div.samples", {}, samples.map(sampleView), editor.check?.example && block("example", editor.check.example)),
    ),
    editor.check && checkView(editor.check),
    hasConflict
      ? h("p.message.wrong", { key: "error", role: "alert" }, t("descriptionConflict"))
      : editor.error && h("p.message.wrong", { key: "error", role: "alert" }, editor.error),
    h(
      "div.actions",
      {},
      button(".primary", "saveAndSearch", search, { keys: "Ctrl+Enter", disabled: hasConflict }),
      hasConflict
        ? button("", "loadFile", () => enqueue(editor, discardEdits), { key: "load" })
        : button("", "save", () => enqueue(editor, save), { key: "save" }),
      readiness.hasGenerator && h("span.note", {}, t("generatorPreferred")),
    ),
  );
}

function textArea(editor) {
  const oninput = (event) => {
    editor.text = event.target.value;
    clearTimeout(editor.timer);
    editor.timer = setTimeout(() => enqueue(editor, check), CHECK_DELAY_MILLIS);
    render();
  };
  return h(
    "label",
    {},
    h("h3", {}, t("layoutAndBounds")),
    h("textarea", { name: "description", value: editor.text, placeholder: PLACEHOLDER, oninput, spellcheck: "false" }),
  );
}

function sampleView({ name, input }) {
  return h(
    "div.block",
    { key: `sample ${name}`, "data-sample": name },
    h("h3", {}, name, input.cut && ` · ${t("start")}`),
    h("pre", {}, excerptContent(input)),
  );
}

function checkView({ kind, error, samples }) {
  const props = { key: "check", "data-part": "check", role: "status" };
  if (kind === "WRONG") return h("pre.message.wrong", props, error);
  if (kind === "BLANK") return h("p.message", props, t("describeInput"));
  if (kind === "UNFINISHED") return h("p.message", props, t("fillInBounds"));
  if (samples === 0) return h("p.message", props, t("noSamples"));
  return h("p.message", props, samples === 1 ? t("acceptsSample") : t("acceptsSamples", { samples }));
}

function onKeyDown(event, editor) {
  if (event.isComposing) return;
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    event.currentTarget.querySelector("[data-action=saveAndSearch]").click();
  }
  // With unsaved changes it only leaves the field, so that the page's keys work and nothing is lost.
  if (event.key === "Escape") isEdited(editor) ? event.target.blur() : close(editor);
}

function close(editor) {
  state.descriptions.delete(editor.problem);
  render();
}

/**
 * Runs an editor's requests one at a time, so that an older response never overwrites a newer one. Resolves to whether
 * this one succeeded.
 */
function enqueue(editor, request) {
  const run = async () => {
    try {
      await request(editor);
      // A check says nothing about a save that has failed.
      if (request !== check || editor.failedRequest === check) editor.error = null;
      return true;
    } catch (error) {
      editor.error = error.status === HTTP_CONFLICT ? t("descriptionConflict") : errorMessage(error);
      editor.failedRequest = request;
      return false;
    } finally {
      render();
    }
  };
  editor.queue = (editor.queue ?? Promise.resolve()).then(run);
  return editor.queue;
}

async function check(editor) {
  const { problem, text } = editor;
  // A check can take seconds, and those that queue up meanwhile would all send the same text.
  if (text === editor.checkedText) return;
  editor.check = await apiPost("check-description", { problem, text });
  editor.checkedText = text;
}

async function save(editor) {
  const { problem, text, file } = editor;
  editor.file = editor.view.file = await apiPost("save-description", { problem, text, version: file.version });
  await refresh();
}

/** Follows the files on disk, but never replaces what the user has typed. */
async function reload(editor) {
  editor.view = await apiGet("description", { problem: editor.problem });
  const { file } = editor.view;
  if (!isEdited(editor)) editor.text = file.text;
  if (editor.text === file.text) editor.file = file;
  editor.checkedText = null;
  await check(editor);
}

function discardEdits(editor) {
  editor.text = editor.file.text;
  return reload(editor);
}
