// The current problem's header (title, verdict, buttons), and the messages and subtasks above its cases.
import { block, button, externalLink, formatCount, problemBadge } from "./components.js";
import { openDescription } from "./description.js";
import { h } from "./dom.js";
import { showFirstFailure } from "./selection.js";
import { showSettings } from "./settings.js";
import { currentProblem, withErrorToast } from "./state.js";
import { toggleStress } from "./stress.js";
import { submit } from "./submit.js";
import { postProblemAction } from "./sync.js";
import { t } from "./words.js";

export const runAll = () => postProblemAction("run");
export const openSource = () => postProblemAction("open", { what: "source" });
export const toggleDebug = () => postProblemAction("debug", { on: !currentProblem().entry.debug });

export function problemHeader() {
  const { entry, about, cases } = currentProblem();
  const title = entry.title || entry.id;
  return h(
    "header.head",
    {},
    h(
      "div.title",
      {},
      h("h1", { title: entry.id }, about?.url ? externalLink("", about.url, title) : title),
      about && sourceAndLimits(about),
    ),
    h(
      "div.status",
      {},
      h("div.verdict", { role: "status" }, problemBadge(entry), verdictSummary()),
      about && actionButtons(),
    ),
    entry.phase === "JUDGING" && h("i.progress", { style: { width: `${(100 * cases.judged) / (cases.total || 1)}%` } }),
  );
}

export function problemMessages() {
  const { entry, message, compilerWarnings, notes, subtasks } = currentProblem();
  return [
    message &&
      entry.phase !== "FAULT" &&
      h("section.panel.bad", { key: "error" }, block("compilerSays", message.split("\n").map(compilerLine))),
    entry.phase === "FAULT" &&
      h(
        "section.panel.bad",
        { key: "fault" },
        h("p", {}, message),
        h(
          "div.actions",
          {},
          button("", "openSettings", () => postProblemAction("open", { what: "settings" })),
        ),
      ),
    notes.map((note) => h("p.warning", {}, note)),
    compilerWarnings && block("compilerWarnings", compilerWarnings),
    subtasks.length > 0 && subtaskTable(subtasks),
  ];
}

/** Indented lines quote the source. They must not wrap, or the ^ below them would point at the wrong column. */
function compilerLine(line) {
  return h(/^\s/.test(line) ? "span.quoted" : "span", {}, `${line}\n`);
}

function sourceAndLimits({ source, folder, settings, interactive, limitsVary }) {
  const limits = [settings.timeLimit, settings.memoryLimit, interactive ? t("interactive") : settings.checker];
  return h(
    "div.facts",
    {},
    h(
      "button.chip",
      {
        "data-action": "openSource",
        title: `${t("openSource")} (O)\n${folder}`,
        onclick: () => withErrorToast(openSource),
      },
      source,
      " ↗",
    ),
    h(
      "button.chip",
      { "data-action": "settings", title: `${t("settings")} (L)`, onclick: () => withErrorToast(showSettings) },
      limits.join(" · "),
      limitsVary && " *",
    ),
    settings.judge !== "default" && h("span.note", {}, settings.judge),
  );
}

function verdictSummary() {
  const { entry, cases } = currentProblem();
  const counts = {
    accepted: formatCount(cases.accepted),
    judged: formatCount(cases.judged),
    total: formatCount(cases.total),
  };
  const hidesProgress = entry.verdict === "CE" || entry.phase === "FAULT";
  const phase = entry.phase === "JUDGING" && cases.judged === 0 ? "STARTING" : entry.phase;
  const detail = [
    entry.points && t("points", { points: entry.points }),
    !hidesProgress && t(phase, counts),
    entry.phase === "DONE" && cases.unanswered > 0 && t("unanswered", cases),
  ];
  return h(
    "div.words",
    {},
    entry.verdict &&
      h(
        "b",
        {},
        t(entry.phase === "FAULT" ? "FAULT" : entry.verdict === "AC" && entry.debug ? "debugAC" : entry.verdict),
      ),
    h("span", {}, detail.filter(Boolean).join(" · ")),
    cases.firstFailure && cases.total > 6 && button(".link", "firstFailure", showFirstFailure, { keys: "F" }),
  );
}

function actionButtons() {
  const { entry, about, stress, submission } = currentProblem();
  return h(
    "div.actions",
    {},
    button("", "runAll", runAll, { keys: "R" }),
    button("", "debug", toggleDebug, { keys: "D", "aria-pressed": String(entry.debug) }),
    button("", "describe", openDescription, { keys: "I" }),
    button("", "stress", toggleStress, { keys: "Z", "aria-pressed": String(Boolean(stress?.busy)) }),
    button(".primary", "submit", () => submit({}), {
      keys: `${t(about.extension ? "submitsThrough" : "submitsByPaste", about)} (Shift+S)`,
      disabled: Boolean(submission?.busy),
    }),
  );
}

function subtaskTable(subtasks) {
  return h(
    "table.subtasks",
    {},
    h("tr", {}, h("th", {}, t("subtask")), h("th", {}, t("pointsHeading"))),
    subtasks.map(({ name, depth, points, full, verdict, lacks }) =>
      h(
        "tr",
        {},
        h("td", { style: { paddingLeft: `${1.2 * depth}em` } }, name),
        h("td", { key: "points", class: full ? "full" : "short" }, points),
        h("td.note", {}, lacks ? t("needs", { lacks }) : !full && t(verdict)),
      ),
    ),
  );
}
