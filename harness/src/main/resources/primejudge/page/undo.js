// Undo for the latest edit, removal or adoption of a case.
import { apiPost } from "./api.js";
import { showToast, state } from "./state.js";
import { refresh } from "./sync.js";
import { t } from "./words.js";

/**
 * The changes so far, oldest first. Only the last can be undone. A change is listed as soon as its request is sent, so
 * that an Undo pressed before the response cannot hit an older change. It is dropped if it failed or changed nothing.
 */
const changes = [];

/**
 * Makes a change undoable, and reports it in a toast. `response` resolves to the server's { caseName, undo }, where
 * `undo` is a ticket or 0 if nothing changed, or to null if no request was sent. Settles as `response` does.
 */
export async function offerUndo(problem, response, messageKey) {
  // The older change's toast is hidden for now, and comes back if this change is dropped.
  if (state.toast?.canUndo) changes.at(-1).needsToast = true;
  showToast(null);
  const change = { problem, result: response.catch(() => null), text: null, needsToast: true, isUndone: false };
  changes.push(change);

  const result = await change.result;
  if (result?.undo) change.text = t(messageKey, { name: result.caseName });
  else changes.splice(changes.indexOf(change), 1);

  const latest = changes.at(-1);
  if (latest?.text && latest.needsToast && !latest.isUndone) {
    latest.needsToast = false;
    showToast({ text: latest.text, canUndo: true });
  }
  return response;
}

export async function undo() {
  const change = changes.at(-1);
  if (!change || change.isUndone) return;
  change.isUndone = true;
  showToast(null);
  const ticket = (await change.result)?.undo;
  if (!ticket) return;
  try {
    await apiPost("undo", { problem: change.problem, ticket });
  } catch (error) {
    change.isUndone = false;
    throw error;
  }
  await refresh();
}
