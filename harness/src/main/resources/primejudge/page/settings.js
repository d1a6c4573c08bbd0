// The forms for a problem's limits, and for a new problem.
import { ask, tell } from "./api.js";
import { h } from "./dom.js";
import { dialogFrame } from "./parts.js";
import { explain, render, showDialog, view } from "./state.js";
import { t } from "./words.js";

const CHECKERS = ["lines", "tokens", "exact", "float:1e-6", "float:1e-9", "kattis", "yesno"];

export async function showSettings() {
  const { entry, about } = view();
  const languages = await ask("languages");
  const wanted = { ...about.settings };
  showForm(
    "settings",
    "save",
    () => tell("settings", { problem: entry.id, start: about.settings, wanted }),
    () => [
      field(wanted, "timeLimit", { autofocus: true }),
      field(wanted, "memoryLimit", {}),
      about.limitsVary && h("p.note", {}, t("limitsVary")),
      field(wanted, "checker", {}),
      h(
        "div.choices",
        {},
        CHECKERS.map((name) => checkerChoice(wanted, name)),
      ),
      languageField(wanted, languages),
      field(wanted, "judge", {}),
    ],
  );
}

export async function showNewProblem() {
  const languages = await ask("languages");
  const wanted = { problem: "", language: languages.usual };
  showForm(
    "newProblem",
    "create",
    () => tell("new", wanted),
    () => [field(wanted, "problem", { autofocus: true, placeholder: "A" }), languageField(wanted, languages)],
  );
}

function showForm(title, verb, send, fields) {
  let error = "";
  const onsubmit = async (event) => {
    event.preventDefault();
    try {
      showDialog(null);
      await send();
    } catch (failure) {
      error = explain(failure);
      showDialog(form);
    }
  };
  const form = () =>
    dialogFrame(
      title,
      h(
        "form",
        { onsubmit },
        fields(),
        error && h("p.message.wrong", { role: "alert" }, error),
        h("div.actions", {}, h("button.primary", { "data-action": verb }, t(verb))),
      ),
    );
  showDialog(form);
}

function field(values, name, props) {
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
