// Submits the current problem, and shows the progress or the reason for a refusal.
import { apiGet } from "./api.js";
import { button, copyToClipboard, externalLink } from "./components.js";
import { h } from "./dom.js";
import { currentProblem, showToast } from "./state.js";
import { postProblemAction } from "./sync.js";
import { t } from "./words.js";

const CLASS_BY_STAGE = { SENT: "good", READY: "good", REFUSED: "bad", FAILED: "bad" };

export function submit({ force = false, copyOnly = false }) {
  return currentProblem().submission?.busy || postProblemAction("submit", { force, copyOnly });
}

export function submitPanel() {
  const { submission, about } = currentProblem();
  if (!submission) return null;
  const { stage, busy, message, notes } = submission;
  const { obstacle: refusalReason, ready, copyOnly } = submission.parcel;
  const messageKey = refusalReason ?? (stage === "READY" && ready.copied ? "submitCOPIED" : `submit${stage}`);
  return h(
    "section.panel",
    { key: "submit", "data-panel": "submit", class: busy ? "busy" : CLASS_BY_STAGE[stage] },
    h(
      "div.lead",
      {},
      h("b", {}, t("submit")),
      h("span", {}, t(messageKey, { extension: about?.extension })),
      refusalReason &&
        refusalReason !== "NOT_BUNDLED" &&
        button("", "submitAnyway", () => submit({ force: true, copyOnly }), { key: "force" }),
      button(busy ? "" : ".quiet", busy ? "cancel" : "close", () => postProblemAction("dismiss-submission")),
    ),
    message && h(busy ? "p.note" : "pre", {}, message),
    notes.map((note) => h("p.warning", {}, note)),
    ready &&
      stage !== "OUTDATED" &&
      h(
        "div.actions",
        {},
        button("", "copy", copySubmission),
        ready.page && externalLink(".button", ready.page, `${t("submitPage")} ↗`),
        h("span.note", {}, `${ready.language} · ${ready.file}`),
      ),
  );
}

async function copySubmission() {
  const copied = await copyToClipboard(
    apiGet("submission", { problem: currentProblem().entry.id }).then((response) => response.text),
  );
  showToast({ text: t(copied ? "copied" : "notCopied"), isError: !copied });
}
