import { casesView } from "./cases.js";
import { h, patch } from "./dom.js";
import { onKey } from "./keys.js";
import { button, link } from "./parts.js";
import { problemHead, problemNotes } from "./problem.js";
import { showNewProblem } from "./settings.js";
import { sidebar } from "./sidebar.js";
import { setRenderer, showDialog, state, toast, view } from "./state.js";
import { stressPanel } from "./stress.js";
import { submitPanel } from "./submit.js";
import { keepUp } from "./sync.js";
import { undo } from "./undo.js";
import { t } from "./words.js";

const COMPANION = "https://github.com/jmerle/competitive-companion";

const page = document.getElementById("page");
const dialog = document.getElementById("dialog");

function draw() {
  const entry = view()?.entry;
  const verdict = !state.offline && !entry?.debug && entry?.verdict;
  document.title = [verdict, entry?.id, "Primejudge"].filter(Boolean).join(" · ");
  page.classList.toggle("offline", state.offline);
  patch(page, [state.board && sidebar(), main(), state.toast && toastView(state.toast)]);
  patch(dialog, [state.dialog?.()]);
  if (state.dialog && !dialog.open) dialog.showModal();
  if (!state.dialog && dialog.open) dialog.close();
}

function main() {
  const complaint = state.offline ? t("offline") : state.board.complaint;
  return h(
    "main",
    { key: view()?.entry.id },
    complaint && h("p.alarm", { role: "alert" }, complaint),
    view()
      ? [problemHead(), h("div.work", {}, submitPanel(), stressPanel(), problemNotes(), casesView())]
      : state.board && welcome(),
  );
}

function welcome() {
  return h(
    "section.welcome",
    {},
    h("h1", {}, t("waitingForProblem")),
    h(
      "ol",
      {},
      h("li", {}, t("stepClick"), " ", link("", COMPANION, "Competitive Companion")),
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
    button(".quiet", "close", () => toast(null)),
  );
}

dialog.addEventListener("close", () => dialog.open || showDialog(null));
dialog.addEventListener("mousedown", (event) => event.target === dialog && showDialog(null));
document.addEventListener("keydown", onKey);
window.addEventListener("beforeunload", (event) => {
  if ([...state.desks.values()].some((desk) => desk.drafts.size > 0)) event.preventDefault();
});
setRenderer(draw);
keepUp();
