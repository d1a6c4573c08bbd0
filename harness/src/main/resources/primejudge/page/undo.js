// Undo for the latest removal or adoption.
import { apiPost } from "./api.js";
import { showToast } from "./state.js";
import { refresh } from "./sync.js";
import { t } from "./words.js";

/** The undo request, or null. A promise, so that an Undo pressed before the response cannot hit an older change. */
let offer = Promise.resolve(null);

/** `response` resolves to the server's response to a change, or to null if none was made. */
export async function offerUndo(problem, response, messageKey) {
  const older = offer;
  const own = response.then(
    (result) => (result ? { problem, ticket: result.undo } : older),
    () => older,
  );
  offer = own;
  showToast(null);
  const result = await response;
  if (result && offer === own) showToast({ text: t(messageKey, { name: result.caseName }), canUndo: true });
}

export async function undo() {
  const taken = offer;
  const none = Promise.resolve(null);
  offer = none;
  const request = await taken;
  if (!request) return;
  showToast(null);
  try {
    await apiPost("undo", request);
  } catch (error) {
    if (offer === none) offer = taken;
    throw error;
  }
  await refresh();
}
