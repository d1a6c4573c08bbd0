// What the page knows, and how it keeps up with `judge ui`.
import { ask, tell, Refused } from "./api.js";
import { t } from "./words.js";

const TOAST_MILLIS = 8000;
const RETRY_MILLIS = 1500;
const STREAMING_PAUSE_MILLIS = 100;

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
let followedFocus = null;
let refreshing = Promise.resolve();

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

export function choose(id) {
  state.chosen = id;
  return attempt(async () => {
    await tell("choose", { problem: id });
    await refresh();
  });
}

/** Does something to the problem that is shown. */
export async function act(name, values = {}) {
  const done = await tell(name, { problem: view().entry.id, ...values });
  await refresh();
  return done;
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

/** One at a time, so that an older board never replaces a newer. */
export function refresh() {
  refreshing = refreshing.then(fetchBoard, fetchBoard);
  return refreshing;
}

export async function keepUp(draw) {
  redraw = draw;
  for (let seen = 0; ;) {
    try {
      seen = (await ask("changes", { seen })).count;
      state.offline = false;
      await refresh();
      if (view()?.cases.pages > 1) await pause(STREAMING_PAUSE_MILLIS);
    } catch {
      seen = 0;
      state.offline = true;
      render();
      await pause(RETRY_MILLIS);
    }
  }
}

async function fetchBoard() {
  const id = state.chosen;
  const { page, failedOnly, reveal } = id == null ? {} : desk(id);
  const board = await ask("board", { problem: id, page, failedOnly, reveal });
  if (id !== state.chosen) return;
  const next = problemToShow(board);
  if (next != null && next !== id) {
    state.chosen = next;
    await tell("choose", { problem: next });
    return fetchBoard();
  }
  if (reveal != null && board.chosen) Object.assign(desk(id), { page: board.chosen.cases.page, reveal: null });
  state.board = board;
  render();
}

/** The page turns to a problem that arrives or is saved, unless the user is typing here. */
function problemToShow({ focus, problems, chosen }) {
  const isNew = focus.serial !== followedFocus;
  const isTyping = chosen && (state.dialog || desk(chosen.entry.id).drafts.size > 0);
  followedFocus = focus.serial;
  if (isNew && !isTyping && problems.some((problem) => problem.id === focus.problem)) return focus.problem;
  return (chosen?.entry ?? problems[0])?.id;
}

function pause(millis) {
  return new Promise((resume) => setTimeout(resume, millis));
}
