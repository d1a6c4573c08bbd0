// The stress test of the chosen problem.
import { h } from "./dom.js";
import { button, count, dialogFrame } from "./parts.js";
import { revealCase } from "./selection.js";
import { showDialog, view } from "./state.js";
import { act, refresh } from "./sync.js";
import { t } from "./words.js";

const dismiss = () => act("dismiss-stress");

export async function toggleStress() {
  await refresh();
  const { stress, about } = view();
  if (stress?.busy) return dismiss();
  return about.lacking.length > 0 ? showDialog(() => howToStart(about)) : act("stress");
}

export function stressPanel() {
  const stress = view().stress;
  if (!stress) return null;
  const { speed, find } = stress.hunt;
  const figures = { ...find, rounds: count(speed.rounds), perSecond: count(speed.perSecond) };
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
      h("span", {}, t(`stress${stress.stage}`, figures)),
      stress.stage === "FOUND" && button("", "showCase", () => revealCase(find.caseName), { key: "show" }),
      button(stress.busy ? "" : ".quiet", stress.busy ? "stop" : "close", dismiss),
    ),
    stress.message && h("pre", {}, stress.message),
    stress.notes.map((note) => h("p.note", {}, note)),
  );
}

function howToStart({ lacking, folder }) {
  return dialogFrame(
    "stress",
    h("p", {}, t("stressNeeds", { folder })),
    h(
      "dl",
      {},
      lacking.map((name) => [h("dt", {}, h("code", {}, `${name}.*`)), h("dd", {}, t(name))]),
    ),
    h("p.note", {}, t("stressLanguages")),
  );
}
