// Entry point: lays out the page, registers the global listeners and starts polling.
import { casesView } from "./cases.js";
import { button, externalLink } from "./components.js";
import { descriptionPanel } from "./description.js";
import { h, patch } from "./dom.js";
import { onKeyDown } from "./keys.js";
import { problemHeader, problemMessages } from "./problem.js";
import { showNewProblem } from "./settings.js";
import { sidebar } from "./sidebar.js";
import { currentProblem, hasUnsavedText, setRenderer, showDialog, showToast, state } from "./state.js";
import { startStress, stressPanel } from "./stress.js";
import { submitPanel } from "./submit.js";
import { pollForChanges } from "./sync.js";
import { undo } from "./undo.js";
import { t } from "./words.js";

const COMPANION_URL = "https://github.com/jmerle/competitive-companion";

const page = document.getElementById("page");
const dialog = document.getElementById("dialog");

function renderPage() {
  const entry = currentProblem()?.entry;
  const verdict = !state.offline && !entry?.debug && entry?.verdict;
  document.title = [verdict, entry?.id, "Primejudge"].filter(Boolean).join(" · ");
  page.classList.toggle("offline", state.offline);
  patch(page, [state.snapshot && sidebar(), mainView(), state.toast && toastView(state.toast)]);
  patch(dialog, [state.dialog?.()]);
  if (state.dialog && !dialog.open) dialog.showModal();
  if (!state.dialog && dialog.open) dialog.close();
}

function mainView() {
  const pageError = state.offline ? t("offline") : state.snapshot.complaint;
  return h(
    "main",
    { key: currentProblem()?.entry.id },
    pageError && h("p.banner", { role: "alert" }, pageError),
    currentProblem() ? [problemHeader(), workView()] : state.snapshot && welcomeView(),
  );
}

function workView() {
  return h("div.work", {}, submitPanel(), stressPanel(), descriptionPanel(startStress), problemMessages(), casesView());
}

function welcomeView() {
  return h(
    "section.welcome",
    {},
    h("h1", {}, t("waitingForProblem")),
    h(
      "ol",
      {},
      h("li", {}, t("stepClick"), " ", externalLink("", COMPANION_URL, "Competitive Companion")),
      h("li", {}, t("stepSave")),
      h("li", {}, t("stepSubmit")),
    ),
    button("", "newByHand", showNewProblem, { keys: "N" }),
  );
}

function toastView({ text, isError, canUndo }) {
  return h(
    "div.toast",
    { class: isError && "error", role: "status" },
    h("span", {}, text),
    canUndo && button("", "undo", undo, { keys: "U" }),
    button(".quiet", "close", () => showToast(null)),
  );
}

dialog.addEventListener("close", () => dialog.open || showDialog(null));
dialog.addEventListener("mousedown", (event) => event.target === dialog && showDialog(null));
document.addEventListener("keydown", onKeyDown);
window.addEventListener("beforeunload", (event) => {
  if ([...state.caseLists.keys()].some(hasUnsavedText)) event.preventDefault();
});
setRenderer(renderPage);
pollForChanges();
