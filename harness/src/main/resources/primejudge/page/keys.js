// The keyboard. Each entry is a key, the word that describes it, and what it does.
import { runCase } from "./detail.js";
import { h } from "./dom.js";
import { addCase, adoptOutput, editCase, removeCase } from "./editing.js";
import { dialogFrame } from "./parts.js";
import { openSource, runAll, toggleDebug } from "./problem.js";
import { selectedLine, showFirstFailure, stepCase } from "./selection.js";
import { showNewProblem, showSettings } from "./settings.js";
import { attempt, showDialog, state, view } from "./state.js";
import { toggleStress } from "./stress.js";
import { submit } from "./submit.js";
import { stepProblem } from "./sync.js";
import { showTemplates } from "./templates.js";
import { undo } from "./undo.js";
import { t } from "./words.js";

const onProblem = (action) => () => view()?.about && action();
const onCase = (action) => onProblem(() => selectedLine() && action(selectedLine().name));

const BINDINGS = [
  ["R", "runAll", onProblem(runAll)],
  ["Shift+S", "submit", onProblem(() => submit({}))],
  ["C", "copyOnly", onProblem(() => submit({ copyOnly: true }))],
  ["D", "debug", onProblem(toggleDebug)],
  ["Z", "stress", onProblem(toggleStress)],
  ["O", "openSource", onProblem(openSource)],
  ["L", "settings", onProblem(showSettings)],
  ["[", "previousProblem", () => stepProblem(-1)],
  ["]", "nextProblem", () => stepProblem(1)],
  ["N", "newProblem", showNewProblem],
  ["/", "templates", showTemplates],
  ["J", "nextCase", onProblem(() => stepCase(1))],
  ["K", "previousCase", onProblem(() => stepCase(-1))],
  ["Enter", "toggleCase", null],
  ["F", "firstFailure", onProblem(showFirstFailure)],
  ["T", "runCase", onCase(runCase)],
  ["A", "addCase", onProblem(addCase)],
  ["E", "editCase", onCase(editCase)],
  ["Y", "adopt", onCase(adoptOutput)],
  ["Delete", "removeCase", onCase(removeCase)],
  ["U", "undo", undo],
  ["?", "keys", showKeys],
];

export function onKey(event) {
  const isTyping = event.target.closest("textarea, select, input:not([type=checkbox])");
  if (isTyping || state.dialog || !state.board || event.ctrlKey || event.metaKey || event.altKey) return;
  const name = nameOf(event);
  const action = BINDINGS.find(([key]) => key === name)?.[2];
  if (action && (!event.repeat || "JK".includes(name))) {
    event.preventDefault();
    attempt(action);
  }
}

export function showKeys() {
  showDialog(() =>
    dialogFrame(
      "keys",
      h(
        "div.keys",
        {},
        BINDINGS.map(([key, word]) => h("p", {}, h("kbd", {}, key), t(word))),
      ),
    ),
  );
}

/** Caps Lock must not submit, and a Mac's Delete key is a Backspace. */
function nameOf({ key, shiftKey }) {
  if (/^[a-z]$/i.test(key)) return (shiftKey ? "Shift+" : "") + key.toUpperCase();
  return key === "Backspace" ? "Delete" : key;
}
