// The problems down the side, and what holds for the whole page.
import { h } from "./dom.js";
import { showKeys } from "./keys.js";
import { button, problemBadge } from "./parts.js";
import { showNewProblem } from "./settings.js";
import { render, state, view } from "./state.js";
import { choose } from "./sync.js";
import { showTemplates } from "./templates.js";
import { isDark, switchTheme } from "./theme.js";
import { switchLanguage } from "./words.js";

export function sidebar() {
  return h(
    "aside",
    {},
    h("div.brand", {}, h("b", {}, "Primejudge"), h("small", {}, state.board.workspace)),
    h("nav", {}, state.board.problems.map(entry)),
    h(
      "footer",
      {},
      button(".quiet", "new", showNewProblem, { keys: "N" }),
      button(".quiet", "templates", showTemplates, { keys: "/" }),
      button(".quiet", "keys", showKeys, { keys: "?" }),
      button(".quiet", isDark() ? "light" : "dark", switchTheme),
      button(".quiet", "otherLanguage", () => {
        switchLanguage();
        render();
      }),
    ),
  );
}

function entry(problem) {
  const isChosen = problem.id === view()?.entry.id;
  return h(
    "button.problem",
    {
      key: problem.id,
      "data-problem": problem.id,
      "aria-current": isChosen && "page",
      title: `${problem.id} ${problem.title}`,
      onclick: () => choose(problem.id),
    },
    h("span.long", {}, problem.title || problem.id),
    h("span.short", {}, shortName(problem)),
    problemBadge(problem),
    problem.points && h("small", {}, problem.points),
  );
}

/** "B" for "B. Two Sums", as a contest calls it; otherwise the ID without its judge. */
function shortName({ id, title }) {
  return /^([A-Z]\d?)(\.| -) /.exec(title)?.[1] ?? id.replace(/^[a-z]+-/, "");
}
