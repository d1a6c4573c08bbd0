// The submission of the chosen problem.
import { ask } from "./api.js";
import { h } from "./dom.js";
import { button, copy, link } from "./parts.js";
import { toast, view } from "./state.js";
import { act } from "./sync.js";
import { t } from "./words.js";

const LOOKS = { SENT: "good", READY: "good", REFUSED: "bad", FAILED: "bad" };

export function submit({ force = false, copyOnly = false }) {
  return view().submission?.busy || act("submit", { force, copyOnly });
}

export function submitPanel() {
  const { submission, about } = view();
  if (!submission) return null;
  const { stage, busy, message, notes, parcel } = submission;
  const { obstacle, ready, copyOnly } = parcel;
  const word = obstacle ?? (stage === "READY" && ready.copied ? "submitCOPIED" : `submit${stage}`);
  return h(
    "section.panel",
    { key: "submit", "data-panel": "submit", class: busy ? "busy" : LOOKS[stage] },
    h(
      "div.lead",
      {},
      h("b", {}, t("submit")),
      h("span", {}, t(word, { extension: about?.extension })),
      obstacle &&
        obstacle !== "NOT_BUNDLED" &&
        button("", "submitAnyway", () => submit({ force: true, copyOnly }), { key: "force" }),
      button(busy ? "" : ".quiet", busy ? "cancel" : "close", () => act("dismiss-submission")),
    ),
    message && h(busy ? "p.note" : "pre", {}, message),
    notes.map((note) => h("p.warning", {}, note)),
    ready &&
      stage !== "OUTDATED" &&
      h(
        "div.actions",
        {},
        button("", "copy", copySubmission),
        ready.page && link(".button", ready.page, `${t("submitPage")} ↗`),
        h("span.note", {}, `${ready.language} · ${ready.file}`),
      ),
  );
}

async function copySubmission() {
  const copied = await copy(ask("submission", { problem: view().entry.id }).then((reply) => reply.text));
  toast({ text: t(copied ? "copied" : "notCopied"), isError: !copied });
}
