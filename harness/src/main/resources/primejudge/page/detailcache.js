// Fetches and caches the input, answer and output of the expanded cases.
import { apiGet } from "./api.js";
import { caseListState, currentProblem, errorMessage, render, withErrorToast } from "./state.js";
import { postProblemAction } from "./sync.js";

/** Returns the cache entry, and refetches a stale one. The old data stays meanwhile, so the layout does not jump. */
export function cachedDetail({ name, revision }) {
  const { details } = caseListState();
  const problem = currentProblem().entry.id;
  if (details.get(name)?.revision !== revision) {
    const entry = { ...details.get(name), revision };
    details.set(name, entry);
    entry.loaded = apiGet("case", { problem, case: name })
      .then((data) => data.kind === "GONE" || Object.assign(entry, { data, error: null }))
      .catch((error) => (entry.error = errorMessage(error)))
      .then(() => {
        const isVisible = details.get(name) === entry && currentProblem()?.entry.id === problem;
        // The server keeps only a limited number of outputs, so a dropped one needs another run.
        if (isVisible && entry.data?.dropped && currentProblem().entry.phase === "DONE")
          withErrorToast(() => postProblemAction("run", { case: name }));
        render();
      });
  }
  return details.get(name);
}

/** Waits for a fetch in progress. Resolves to undefined if the case is not expanded. */
export async function awaitDetail(name) {
  await caseListState().details.get(name)?.loaded;
  return caseListState().details.get(name)?.data;
}
