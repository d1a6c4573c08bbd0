// Keeps the state in sync with the server.
import { ask, tell } from "./api.js";
import { attempt, desk, render, state, view } from "./state.js";

const RETRY_MILLIS = 1500;
const STREAMING_PAUSE_MILLIS = 100;

let followedFocus = null;
let refreshing = Promise.resolve();

export function choose(id) {
  state.chosen = id;
  return attempt(async () => {
    await tell("choose", { problem: id });
    await refresh();
  });
}

export function stepProblem(step) {
  const problems = state.board.problems;
  const next = problems[problems.findIndex((problem) => problem.id === state.chosen) + step];
  if (next) choose(next.id);
}

/** Does something to the problem that is shown. */
export async function act(name, values = {}) {
  const done = await tell(name, { problem: view().entry.id, ...values });
  await refresh();
  return done;
}

/** One at a time, so that an older board never replaces a newer. */
export function refresh() {
  refreshing = refreshing.then(fetchBoard, fetchBoard);
  return refreshing;
}

export async function keepUp() {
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
