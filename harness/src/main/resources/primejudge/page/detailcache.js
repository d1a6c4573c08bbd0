// Fetches and caches the input, answer and output of the expanded cases.
import { ask } from "./api.js";
import { attempt, desk, explain, render, view } from "./state.js";
import { act } from "./sync.js";

/** The older texts stay until the newer ones arrive or the case leaves the list, so that nothing jumps. */
export function fetchDetail({ name, revision }) {
  const { details } = desk();
  const problem = view().entry.id;
  if (details.get(name)?.revision !== revision) {
    const entry = { ...details.get(name), revision };
    details.set(name, entry);
    entry.arrival = ask("case", { problem, case: name })
      .then((data) => data.kind === "GONE" || Object.assign(entry, { data, error: null }))
      .catch((failure) => (entry.error = explain(failure)))
      .then(() => {
        const isInView = details.get(name) === entry && view()?.entry.id === problem;
        if (isInView && entry.data?.dropped && view().entry.phase === "DONE") attempt(() => act("run", { case: name }));
        render();
      });
  }
  return details.get(name);
}

/** Once they have arrived. */
export async function detailOf(name) {
  await desk().details.get(name)?.arrival;
  return desk().details.get(name)?.data;
}
