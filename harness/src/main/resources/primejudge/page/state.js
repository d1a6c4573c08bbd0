// The page's state. After changing it, call render().
import { ApiError } from "./api.js";
import { t } from "./words.js";

const TOAST_MILLIS = 8000;

export const state = {
  /** The server's latest response to "board": the list of problems, and the current one in full. */
  snapshot: null,
  offline: false,
  /** The selected problem. The snapshot still has the previous one until the next refresh. */
  problemId: null,
  /** By problem ID; see caseListState(). */
  caseLists: new Map(),
  /** By problem ID: its open editor of input.spec; see description.js. */
  descriptions: new Map(),
  /** { text, isError, canUndo }, or null. */
  toast: null,
  /** A function that returns the virtual nodes of the open dialog, or null. */
  dialog: null,
};

let renderer = () => {};

/** Lets main.js supply the renderer, so that this module need not import the views. */
export function setRenderer(renderPage) {
  renderer = renderPage;
}

export function render() {
  renderer();
}

/** The server's data for the problem on screen, if there is one. */
export function currentProblem() {
  return state.snapshot?.chosen;
}

/** The UI state of a problem's list of cases. It is kept when the user switches problems. */
export function caseListState(id = currentProblem().entry.id) {
  if (!state.caseLists.has(id)) {
    state.caseLists.set(id, {
      page: 0,
      failedOnly: false,
      /** The name of a case whose page the next refresh should go to. */
      reveal: null,
      selected: null,
      /** By case name: true if the user expanded it, false if the user collapsed it. */
      toggled: new Map(),
      /** By case name; see detailcache.js. */
      details: new Map(),
      /** By case name: the unsaved contents of its editor. */
      drafts: new Map(),
    });
  }
  return state.caseLists.get(id);
}

/** Whether an editor of input.spec has unsaved changes. */
export function isEdited(editor) {
  return editor.text !== editor.file.text;
}

/** Whether the user has typed a case or a description for the problem, and not saved it. */
export function hasUnsavedText(id) {
  return caseListState(id).drafts.size > 0 || (state.descriptions.has(id) && isEdited(state.descriptions.get(id)));
}

/** Runs the action, and shows any error in a toast instead of throwing it. */
export async function withErrorToast(action) {
  try {
    return await action();
  } catch (error) {
    showToast({ text: errorMessage(error), isError: true });
  }
}

export function errorMessage(error) {
  return error instanceof ApiError ? error.message : t("offline");
}

/** Null hides the toast. */
export function showToast(toast) {
  state.toast = toast;
  render();
  if (toast) setTimeout(() => state.toast === toast && showToast(null), TOAST_MILLIS);
}

/** Null closes the dialog. */
export function showDialog(dialogView) {
  state.dialog = dialogView;
  render();
}
