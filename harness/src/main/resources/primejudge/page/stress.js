// Starts and stops the stress test, and shows its progress.
import { apiPost } from "./api.js";
import { button, formatCount } from "./components.js";
import { openDescription, saveDescription } from "./description.js";
import { h } from "./dom.js";
import { revealCase } from "./selection.js";
import { currentProblem, showToast, state } from "./state.js";
import { postProblemAction, refresh, refreshUntil } from "./sync.js";
import { t } from "./words.js";

const dismiss = () => postProblemAction("dismiss-stress");

export async function toggleStress() {
  await refresh();
  return currentProblem().stress?.busy ? dismiss() : startStress();
}

/** Saves the description first, and ends a search that is running. With no source of inputs, it asks for one. */
export async function startStress() {
  const problem = currentProblem().entry.id;
  const isShown = () => currentProblem()?.entry.id === problem;
  if (!(await saveDescription()) || !isShown()) return;
  if (currentProblem().stress?.busy) {
    await apiPost("dismiss-stress", { problem });
    await refreshUntil(() => !isShown() || !currentProblem().stress?.busy);
  }
  const { canStart } = await postProblemAction("stress", { problem });
  if (!isShown()) return;
  const lack = t("stressNeeds", currentProblem().about);
  if (!canStart) {
    showToast({ text: lack });
    return openDescription();
  }
  if (state.toast?.text === lack) showToast(null);
  document.querySelector("[data-panel=stress]")?.scrollIntoView({ block: "nearest" });
}

export function stressPanel() {
  const stress = currentProblem().stress;
  if (!stress) return null;
  const { checksAnswers, warnings, failure } = stress.search;
  return h(
    "section.panel",
    {
      key: "stress",
      "data-panel": "stress",
      class: stress.busy ? "busy" : ["FOUND", "FAILED"].includes(stress.stage) && "bad",
    },
    h(
      "div.lead",
      {},
      h("b", {}, t("stress")),
      h("span", {}, headline(stress)),
      stress.stage === "FOUND" && button("", "showCase", () => revealCase(failure.caseName), { key: "show" }),
      button(stress.busy ? "" : ".quiet", stress.busy ? "stop" : "close", dismiss),
    ),
    // A TLE's explanation is laid out in columns.
    failure?.notes.length > 0 && h("pre", { key: "notes" }, failure.notes.join("\n")),
    warnings.map((warning) => h("p.warning", {}, warning)),
    // A summary refers to the warnings as being above it.
    stress.message && h(stress.stage === "EXHAUSTED" ? "p.message" : "pre", { key: "message" }, stress.message),
    stress.notes.map((note) => h("p.note", {}, note)),
    !checksAnswers && h("p.note", { key: "unchecked" }, t("answersNotChecked")),
  );
}

function headline({ stage, search: { speed, failure } }) {
  // A failing sample that could not be shrunk is not saved again.
  const key = stage === "FOUND" && failure.origin === failure.caseName ? "sampleFails" : `stress${stage}`;
  return t(key, {
    ...failure,
    origin: failure && translateOrigin(failure.origin),
    rounds: formatCount(speed.rounds),
    perSecond: formatCount(speed.perSecond),
  });
}

/** An origin is "seed 6", "round 12" or the name of a case. */
function translateOrigin(origin) {
  const [, kind, number] = /^(seed|round) (-?\d+)$/.exec(origin) ?? [];
  return kind ? t(kind, { number }) : origin;
}
