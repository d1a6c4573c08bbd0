// The page's state. After changing it, call render().
import { Refused } from "./api.js";
import { t } from "./words.js";

const TOAST_MILLIS = 8000;

export const state = {
  board: null,
  offline: false,
  chosen: null,
  /** By problem: what is in view, and what is being edited. */
  desks: new Map(),
  toast: null,
  /** A function that describes the open dialog. */
  dialog: null,
};

let redraw = () => {};

export function setRenderer(draw) {
  redraw = draw;
}

export function render() {
  redraw();
}

export function view() {
  return state.board?.chosen;
}

/** Of the problem that is shown. The draft of a new case is under the empty name. */
export function desk(id = view().entry.id) {
  if (!state.desks.has(id)) {
    state.desks.set(id, {
      page: 0,
      failedOnly: false,
      reveal: null,
      selected: null,
      toggled: new Map(),
      details: new Map(),
      drafts: new Map(),
    });
  }
  return state.desks.get(id);
}

/** Shows a failure in place of throwing it. */
export async function attempt(work) {
  try {
    return await work();
  } catch (failure) {
    toast({ text: explain(failure), isError: true });
  }
}

export function explain(failure) {
  return failure instanceof Refused ? failure.message : t("offline");
}

export function toast(shown) {
  state.toast = shown;
  render();
  setTimeout(() => state.toast === shown && shown && toast(null), TOAST_MILLIS);
}

export function showDialog(describe) {
  state.dialog = describe;
  render();
}
