// The chosen problem: its name, verdict and actions, and what concerns all its cases.
import { h } from "./dom.js";
import { block, button, count, link, problemBadge } from "./parts.js";
import { showFirstFailure } from "./selection.js";
import { showSettings } from "./settings.js";
import { attempt, view } from "./state.js";
import { toggleStress } from "./stress.js";
import { submit } from "./submit.js";
import { act } from "./sync.js";
import { t } from "./words.js";

export const runAll = () => act("run");
export const openSource = () => act("open", { what: "source" });
export const toggleDebug = () => act("debug", { on: !view().entry.debug });

export function problemHead() {
  const { entry, about, cases } = view();
  const title = entry.title || entry.id;
  return h(
    "header.head",
    {},
    h(
      "div.title",
      {},
      h("h1", { title: entry.id }, about?.url ? link("", about.url, title) : title),
      about && facts(about),
    ),
    h("div.standing", {}, h("div.verdict", { role: "status" }, problemBadge(entry), summary()), about && actions()),
    entry.phase === "JUDGING" && h("i.progress", { style: { width: `${(100 * cases.judged) / (cases.total || 1)}%` } }),
  );
}

export function problemNotes() {
  const { entry, message, compilerWarnings, notes, subtasks } = view();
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
          button("", "openSettings", () => act("open", { what: "settings" })),
        ),
      ),
    notes.map((note) => h("p.warning", {}, note)),
    compilerWarnings && block("compilerWarnings", compilerWarnings),
    subtasks.length > 0 && subtaskTable(subtasks),
  ];
}

/** A quoted line is not folded, or its caret would point at the wrong place. */
function compilerLine(line) {
  return h(/^\s/.test(line) ? "span.quoted" : "span", {}, `${line}\n`);
}

function facts({ source, folder, settings, interactive, limitsVary }) {
  const limits = [settings.timeLimit, settings.memoryLimit, interactive ? t("interactive") : settings.checker];
  return h(
    "div.facts",
    {},
    h(
      "button.chip",
      { "data-action": "openSource", title: `${t("openSource")} (O)\n${folder}`, onclick: () => attempt(openSource) },
      source,
      " ↗",
    ),
    h(
      "button.chip",
      { "data-action": "settings", title: `${t("settings")} (L)`, onclick: () => attempt(showSettings) },
      limits.join(" · "),
      limitsVary && " *",
    ),
    settings.judge !== "default" && h("span.note", {}, settings.judge),
  );
}

function summary() {
  const { entry, cases } = view();
  const figures = { accepted: count(cases.accepted), judged: count(cases.judged), total: count(cases.total) };
  const isPlain = entry.verdict === "CE" || entry.phase === "FAULT";
  const phase = entry.phase === "JUDGING" && cases.judged === 0 ? "STARTING" : entry.phase;
  const detail = [
    entry.points && t("points", { points: entry.points }),
    !isPlain && t(phase, figures),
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

function actions() {
  const { entry, about, stress, submission } = view();
  return h(
    "div.actions",
    {},
    button("", "runAll", runAll, { keys: "R" }),
    button("", "debug", toggleDebug, { keys: "D", "aria-pressed": String(entry.debug) }),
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
