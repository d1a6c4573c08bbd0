// Which case is selected, and which cases are expanded.
import { caseListState, currentProblem, render } from "./state.js";
import { refresh } from "./sync.js";

const MAX_AUTO_EXPANDED = 3;

export function selectedCase() {
  return currentProblem().cases.lines.find((testCase) => testCase.name === caseListState().selected);
}

export function selectAdjacentCase(offset) {
  const lines = currentProblem().cases.lines;
  const next = lines[lines.indexOf(selectedCase()) + offset];
  if (next) selectCase(next.name);
}

export function toggleCase(name) {
  caseListState().toggled.set(name, !expandedCaseNames().includes(name));
  caseListState().selected = name;
  render();
}

/** Goes to the page that contains the case, then expands and selects it. */
export async function revealCase(name) {
  Object.assign(caseListState(), { reveal: name, failedOnly: false }).toggled.set(name, true);
  await refresh();
  await caseListState().details.get(name)?.loaded;
  selectCase(name);
}

export function showFirstFailure() {
  return currentProblem().cases.firstFailure && revealCase(currentProblem().cases.firstFailure);
}

/** The first few cases that did not pass, unless the user has toggled them, and every case that is being edited. */
export function expandedCaseNames() {
  const { toggled, drafts } = caseListState();
  const { lines, total } = currentProblem().cases;
  const notPassed = lines.filter((testCase) =>
    testCase.verdict
      ? testCase.verdict !== "AC"
      : total <= MAX_AUTO_EXPANDED && currentProblem().entry.verdict !== "CE",
  );
  const autoExpanded = notPassed.slice(0, MAX_AUTO_EXPANDED).map((testCase) => testCase.name);
  return lines
    .map((testCase) => testCase.name)
    .filter((name) => drafts.has(name) || (toggled.get(name) ?? autoExpanded.includes(name)));
}

function selectCase(name) {
  caseListState().selected = name;
  render();
  const row = document.querySelector(".case.selected");
  row?.querySelector("button").focus({ preventScroll: true });
  row?.scrollIntoView({ block: "nearest" });
}
