// The sidebar: the list of problems, and the buttons that apply to the whole page.
import { button, problemBadge } from "./components.js";
import { h } from "./dom.js";
import { showShortcuts } from "./keys.js";
import { showNewProblem } from "./settings.js";
import { currentProblem, render, state } from "./state.js";
import { selectProblem } from "./sync.js";
import { showTemplates } from "./templates.js";
import { isDark, switchTheme } from "./theme.js";
import { switchLanguage } from "./words.js";

export function sidebar() {
  return h(
    "aside",
    {},
    h("div.brand", {}, h("b", {}, "Primejudge"), h("small", {}, state.snapshot.workspace)),
    h("nav", {}, state.snapshot.problems.map(problemButton)),
    h(
      "footer",
      {},
      button(".quiet", "new", showNewProblem, { keys: "N" }),
      button(".quiet", "templates", showTemplates, { keys: "/" }),
      button(".quiet", "keys", showShortcuts, { keys: "?" }),
      button(".quiet", isDark() ? "light" : "dark", switchTheme),
      button(".quiet", "otherLanguage", () => {
        switchLanguage();
        render();
      }),
    ),
  );
}

function problemButton(problem) {
  const isCurrent = problem.id === currentProblem()?.entry.id;
  return h(
    "button.problem",
    {
      key: problem.id,
      "data-problem": problem.id,
      "aria-current": isCurrent && "page",
      title: `${problem.id} ${problem.title}`,
      onclick: () => selectProblem(problem.id),
    },
    h("span.long", {}, problem.title || problem.id),
    h("span.short", {}, shortName(problem)),
    problemBadge(problem),
    problem.points && h("small", {}, problem.points),
  );
}

/** For a narrow window: "B" for the title "B. Two Sums", or else the ID without its judge prefix. */
function shortName({ id, title }) {
  return /^([A-Z]\d?)(\.| -) /.exec(title)?.[1] ?? id.replace(/^[a-z]+-/, "");
}
