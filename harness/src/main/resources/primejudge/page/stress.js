// Starts and stops the stress test, and shows its progress.
import { button, dialogFrame, formatCount } from "./components.js";
import { h } from "./dom.js";
import { revealCase } from "./selection.js";
import { currentProblem, showDialog } from "./state.js";
import { postProblemAction, refresh } from "./sync.js";
import { t } from "./words.js";

const dismiss = () => postProblemAction("dismiss-stress");

export async function toggleStress() {
  await refresh();
  const { stress, about } = currentProblem();
  if (stress?.busy) return dismiss();
  return about.lacking.length > 0 ? showDialog(() => missingProgramsDialog(about)) : postProblemAction("stress");
}

export function stressPanel() {
  const stress = currentProblem().stress;
  if (!stress) return null;
  const { speed, find: failure } = stress.hunt;
  const params = { ...failure, rounds: formatCount(speed.rounds), perSecond: formatCount(speed.perSecond) };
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
      h("span", {}, t(`stress${stress.stage}`, params)),
      stress.stage === "FOUND" && button("", "showCase", () => revealCase(failure.caseName), { key: "show" }),
      button(stress.busy ? "" : ".quiet", stress.busy ? "stop" : "close", dismiss),
    ),
    stress.message && h("pre", {}, stress.message),
    stress.notes.map((note) => h("p.note", {}, note)),
  );
}

function missingProgramsDialog({ lacking: missingPrograms, folder }) {
  return dialogFrame(
    "stress",
    h("p", {}, t("stressNeeds", { folder })),
    h(
      "dl",
      {},
      missingPrograms.map((name) => [h("dt", {}, h("code", {}, `${name}.*`)), h("dd", {}, t(name))]),
    ),
    h("p.note", {}, t("stressLanguages")),
  );
}
