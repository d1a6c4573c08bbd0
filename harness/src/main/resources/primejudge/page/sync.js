// Keeps the state in sync with the server.
import { apiGet, apiPost } from "./api.js";
import { caseListState, currentProblem, hasUnsavedText, render, state, withErrorToast } from "./state.js";

const RETRY_MILLIS = 1500;
const THROTTLE_MILLIS = 100;

let lastFocusSerial = null;
let refreshQueue = Promise.resolve();

export function selectProblem(id) {
  state.problemId = id;
  return withErrorToast(async () => {
    await apiPost("choose", { problem: id });
    await refresh();
  });
}

export function selectAdjacentProblem(offset) {
  const problems = state.snapshot.problems;
  const next = problems[problems.findIndex((problem) => problem.id === state.problemId) + offset];
  if (next) selectProblem(next.id);
}

/** Posts an action for the current problem, refreshes the page, and returns the response. */
export async function postProblemAction(endpoint, params = {}) {
  const response = await apiPost(endpoint, { problem: currentProblem().entry.id, ...params });
  await refresh();
  return response;
}

/** Fetches run one at a time, so that an older snapshot never overwrites a newer one. */
export function refresh() {
  refreshQueue = refreshQueue.then(fetchSnapshot, fetchSnapshot);
  return refreshQueue;
}

export async function refreshUntil(condition) {
  for (await refresh(); !condition(); await refresh()) await sleep(THROTTLE_MILLIS);
}

/** Long-polls forever: the server answers "changes" once its change counter differs from `seen`. */
export async function pollForChanges() {
  for (let seen = 0; ;) {
    try {
      seen = (await apiGet("changes", { seen })).count;
      state.offline = false;
      await refresh();
      // With many cases, results arrive faster than is worth rendering.
      if (currentProblem()?.cases.pages > 1) await sleep(THROTTLE_MILLIS);
    } catch {
      seen = 0;
      state.offline = true;
      render();
      await sleep(RETRY_MILLIS);
    }
  }
}

async function fetchSnapshot() {
  const id = state.problemId;
  const { page, failedOnly, reveal } = id == null ? {} : caseListState(id);
  const snapshot = await apiGet("board", { problem: id, page, failedOnly, reveal });
  // The user switched problems during the request.
  if (id !== state.problemId) return;
  const next = problemToShow(snapshot);
  if (next != null && next !== id) {
    state.problemId = next;
    await apiPost("choose", { problem: next });
    return fetchSnapshot();
  }
  if (reveal != null && snapshot.chosen)
    Object.assign(caseListState(id), { page: snapshot.chosen.cases.page, reveal: null });
  state.snapshot = snapshot;
  render();
}

/** Switches to a problem that was just received or saved (`focus`), unless a dialog or a draft is open. */
function problemToShow({ focus, problems, chosen }) {
  const isNewFocus = focus.serial !== lastFocusSerial;
  const isTyping = chosen && (state.dialog || hasUnsavedText(chosen.entry.id));
  lastFocusSerial = focus.serial;
  if (isNewFocus && !isTyping && problems.some((problem) => problem.id === focus.problem)) return focus.problem;
  return (chosen?.entry ?? problems[0])?.id;
}

function sleep(millis) {
  return new Promise((resolve) => setTimeout(resolve, millis));
}
