// The last removal or adoption can be undone.
import { tell } from "./api.js";
import { toast } from "./state.js";
import { refresh } from "./sync.js";
import { t } from "./words.js";

/** What undoes it, or null. It is a promise, so that an Undo that is quicker than the reply never hits an older change. */
let offer = Promise.resolve(null);

/** Takes the promised reply to a change, null if none was made, and the word that reports it. */
export async function offerUndo(problem, reply, word) {
  const older = offer;
  const own = reply.then(
    (done) => (done ? { problem, ticket: done.undo } : older),
    () => older,
  );
  offer = own;
  toast(null);
  const done = await reply;
  if (done && offer === own) toast({ text: t(word, { name: done.caseName }), canUndo: true });
}

export async function undo() {
  const taken = offer;
  const none = Promise.resolve(null);
  offer = none;
  const request = await taken;
  if (!request) return;
  toast(null);
  try {
    await tell("undo", request);
  } catch (failure) {
    if (offer === none) offer = taken;
    throw failure;
  }
  await refresh();
}
