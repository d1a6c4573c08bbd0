// Keyboard shortcuts, and the dialog that lists them.
import { dialogFrame } from "./components.js";
import { openDescription } from "./description.js";
import { runCase } from "./detail.js";
import { h } from "./dom.js";
import { addCase, adoptOutput, editCase, removeCase } from "./editing.js";
import { openSource, runAll, toggleDebug } from "./problem.js";
import { selectAdjacentCase, selectedCase, showFirstFailure } from "./selection.js";
import { showNewProblem, showSettings } from "./settings.js";
import { currentProblem, showDialog, state, withErrorToast } from "./state.js";
import { toggleStress } from "./stress.js";
import { submit } from "./submit.js";
import { selectAdjacentProblem } from "./sync.js";
import { showTemplates } from "./templates.js";
import { undo } from "./undo.js";
import { t } from "./words.js";

const ifProblemLoaded = (action) => () => currentProblem()?.about && action();
const withSelectedCase = (action) => ifProblemLoaded(() => selectedCase() && action(selectedCase().name));

/** Each is [key, message key of its description, action]. Enter has no action, since the focused button handles it. */
const SHORTCUTS = [
  ["R", "runAll", ifProblemLoaded(runAll)],
  ["Shift+S", "submit", ifProblemLoaded(() => submit({}))],
  ["C", "copyOnly", ifProblemLoaded(() => submit({ copyOnly: true }))],
  ["D", "debug", ifProblemLoaded(toggleDebug)],
  ["Z", "stress", ifProblemLoaded(toggleStress)],
  ["I", "describeTheInput", ifProblemLoaded(openDescription)],
  ["O", "openSource", ifProblemLoaded(openSource)],
  ["L", "settings", ifProblemLoaded(showSettings)],
  ["[", "previousProblem", () => selectAdjacentProblem(-1)],
  ["]", "nextProblem", () => selectAdjacentProblem(1)],
  ["N", "newProblem", showNewProblem],
  ["/", "templates", showTemplates],
  ["J", "nextCase", ifProblemLoaded(() => selectAdjacentCase(1))],
  ["K", "previousCase", ifProblemLoaded(() => selectAdjacentCase(-1))],
  ["Enter", "toggleCase", null],
  ["F", "firstFailure", ifProblemLoaded(showFirstFailure)],
  ["T", "runCase", withSelectedCase(runCase)],
  ["A", "addCase", ifProblemLoaded(addCase)],
  ["E", "editCase", withSelectedCase(editCase)],
  ["Y", "adopt", withSelectedCase(adoptOutput)],
  ["Delete", "removeCase", withSelectedCase(removeCase)],
  ["U", "undo", undo],
  ["?", "keys", showShortcuts],
];

export function onKeyDown(event) {
  const isTyping = event.target.closest("textarea, select, input:not([type=checkbox])");
  if (isTyping || state.dialog || !state.snapshot || event.ctrlKey || event.metaKey || event.altKey) return;
  const name = shortcutName(event);
  const action = SHORTCUTS.find(([key]) => key === name)?.[2];
  if (action && (!event.repeat || "JK".includes(name))) {
    event.preventDefault();
    withErrorToast(action);
  }
}

export function showShortcuts() {
  showDialog(() =>
    dialogFrame(
      "keys",
      h(
        "div.keys",
        {},
        SHORTCUTS.map(([key, labelKey]) => h("p", {}, h("kbd", {}, key), t(labelKey))),
      ),
    ),
  );
}

/** Reads shiftKey, not the letter's case, so that Caps Lock cannot submit. A Mac's Delete key reports Backspace. */
function shortcutName({ key, shiftKey }) {
  if (/^[a-z]$/i.test(key)) return (shiftKey ? "Shift+" : "") + key.toUpperCase();
  return key === "Backspace" ? "Delete" : key;
}
