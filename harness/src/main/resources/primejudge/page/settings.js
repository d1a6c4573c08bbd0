// The dialogs for a problem's settings and for a new problem.
import { apiGet, apiPost } from "./api.js";
import { dialogFrame } from "./components.js";
import { h } from "./dom.js";
import { currentProblem, errorMessage, render, showDialog } from "./state.js";
import { t } from "./words.js";

const CHECKERS = ["lines", "tokens", "exact", "float:1e-6", "float:1e-9", "kattis", "yesno"];

export async function showSettings() {
  const { entry, about } = currentProblem();
  const languages = await apiGet("languages");
  const values = { ...about.settings };
  showForm(
    "settings",
    "save",
    () => apiPost("settings", { problem: entry.id, start: about.settings, wanted: values }),
    () => [
      textField(values, "timeLimit", { autofocus: true }),
      textField(values, "memoryLimit", {}),
      about.limitsVary && h("p.note", {}, t("limitsVary")),
      textField(values, "checker", {}),
      h(
        "div.choices",
        {},
        CHECKERS.map((name) => checkerChoice(values, name)),
      ),
      languageField(values, languages),
      textField(values, "judge", {}),
    ],
  );
}

export async function showNewProblem() {
  const languages = await apiGet("languages");
  const values = { problem: "", language: languages.usual };
  showForm(
    "newProblem",
    "create",
    () => apiPost("new", values),
    () => [textField(values, "problem", { autofocus: true, placeholder: "A" }), languageField(values, languages)],
  );
}

function showForm(titleKey, submitKey, send, fields) {
  let errorText = "";
  const onsubmit = async (event) => {
    event.preventDefault();
    try {
      showDialog(null);
      await send();
    } catch (error) {
      errorText = errorMessage(error);
      showDialog(form);
    }
  };
  const form = () =>
    dialogFrame(
      titleKey,
      h(
        "form",
        { onsubmit },
        fields(),
        errorText && h("p.message.wrong", { role: "alert" }, errorText),
        h("div.actions", {}, h("button.primary", { "data-action": submitKey }, t(submitKey))),
      ),
    );
  showDialog(form);
}

function textField(values, name, props) {
  const oninput = (event) => (values[name] = event.target.value);
  return h(
    "label",
    {},
    t(name),
    h("input", {
      name,
      value: values[name],
      oninput,
      required: true,
      autocomplete: "off",
      spellcheck: "false",
      ...props,
    }),
  );
}

function checkerChoice(values, name) {
  const onclick = () => {
    values.checker = name;
    render();
  };
  return h("button.chip", { type: "button", onclick }, name);
}

function languageField(values, { all }) {
  const onchange = (event) => (values.language = event.target.value);
  const options = all.map(([name, title]) => h("option", { value: name }, title));
  return h("label", {}, t("language"), h("select", { name: "language", value: values.language, onchange }, options));
}
