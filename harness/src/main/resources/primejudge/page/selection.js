// Which case is selected, and which cases are expanded.
import { desk, render, view } from "./state.js";
import { refresh } from "./sync.js";

const MOST_OPENED = 3;

export function selectedLine() {
  return view().cases.lines.find((line) => line.name === desk().selected);
}

export function stepCase(step) {
  const lines = view().cases.lines;
  const next = lines[lines.indexOf(selectedLine()) + step];
  if (next) select(next.name);
}

export function toggleCase(name) {
  desk().toggled.set(name, !openNames().includes(name));
  desk().selected = name;
  render();
}

export async function revealCase(name) {
  Object.assign(desk(), { reveal: name, failedOnly: false }).toggled.set(name, true);
  await refresh();
  await desk().details.get(name)?.arrival;
  select(name);
}

export function showFirstFailure() {
  return view().cases.firstFailure && revealCase(view().cases.firstFailure);
}

/** The first few that need a look, and whatever the user has opened. */
export function openNames() {
  const { toggled, drafts } = desk();
  const { lines, total } = view().cases;
  const wanting = lines.filter((line) =>
    line.verdict ? line.verdict !== "AC" : total <= MOST_OPENED && view().entry.verdict !== "CE",
  );
  const usual = wanting.slice(0, MOST_OPENED).map((line) => line.name);
  return lines
    .map((line) => line.name)
    .filter((name) => drafts.has(name) || (toggled.get(name) ?? usual.includes(name)));
}

function select(name) {
  desk().selected = name;
  render();
  const row = document.querySelector(".case.selected");
  row?.querySelector("button").focus({ preventScroll: true });
  row?.scrollIntoView({ block: "nearest" });
}
