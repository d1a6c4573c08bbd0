// The paginated list of test cases.
import { badge, button, formatCount, formatSize, placeholderBadge } from "./components.js";
import { detailView } from "./detail.js";
import { cachedDetail } from "./detailcache.js";
import { h } from "./dom.js";
import { addCase, editorView, NEW_CASE } from "./editing.js";
import { expandedCaseNames, toggleCase } from "./selection.js";
import { caseListState, currentProblem } from "./state.js";
import { refresh } from "./sync.js";
import { t } from "./words.js";

export function casesView() {
  const { cases, about, entry } = currentProblem();
  const { drafts, details } = caseListState();
  const expanded = new Set(expandedCaseNames());
  for (const name of details.keys()) if (!expanded.has(name)) details.delete(name);
  // A draft has no row if its case is new, removed or on another page, but its editor must stay visible.
  const draftsWithoutRow = [...drafts.keys()].filter((name) => !cases.lines.some((testCase) => testCase.name === name));
  return h(
    "section.cases",
    {},
    (cases.pages > 1 || caseListState().failedOnly) && pagination(cases),
    cases.lines.map((testCase) => caseView(testCase, expanded.has(testCase.name), entry)),
    draftsWithoutRow.map((name) =>
      h(
        "article.case.open",
        { key: `draft ${name}` },
        h("div.summary", {}, h("b", {}, name || t("newCase"))),
        editorView(name),
      ),
    ),
    about && !drafts.has(NEW_CASE) && button(".add", "addCase", addCase, { keys: "A" }),
  );
}

function caseView(testCase, isExpanded, entry) {
  const classes = [
    isExpanded && "open",
    testCase.pending && "pending",
    testCase.name === caseListState().selected && "selected",
  ];
  return h(
    "article.case",
    { key: testCase.name, "data-case": testCase.name, class: classes.filter(Boolean).join(" ") },
    h(
      "button.summary",
      { "aria-expanded": String(isExpanded), onclick: () => toggleCase(testCase.name) },
      testCase.verdict
        ? badge(testCase.verdict, entry.debug)
        : placeholderBadge(entry.phase === "JUDGING" && testCase.pending),
      h("b", { title: testCase.name }, testCase.name),
      h("span.remark", {}, [testCase.points, !isExpanded && testCase.message].filter(Boolean).join(" · ")),
      testCase.figures && usageBars(testCase.figures),
    ),
    isExpanded &&
      (caseListState().drafts.has(testCase.name)
        ? editorView(testCase.name)
        : detailView(testCase, cachedDetail(testCase))),
  );
}

function usageBars({ timeMs, timeLimitMs, peakKb, memoryLimitKb, nearLimit }) {
  const memory = peakKb == null ? "–" : `${(peakKb / 1024).toFixed(1)} MB`;
  return [
    usageBar("time", `${timeMs} ms`, timeMs / timeLimitMs, t("ofLimit", { limit: `${timeLimitMs} ms` }), nearLimit),
    usageBar(
      "memory",
      memory,
      peakKb / memoryLimitKb,
      peakKb == null ? t("notMeasured") : t("ofLimit", { limit: formatSize(memoryLimitKb * 1024) }),
    ),
  ];
}

function usageBar(kind, label, fraction, title, isNearLimit) {
  return h(
    "span.bar",
    { key: kind, class: `${kind} ${fraction > 1 ? "over" : isNearLimit ? "near" : ""}`, title },
    label,
    h("span.track", {}, h("i", { style: { width: `${Math.min(100, 100 * fraction)}%` } })),
  );
}

function pagination({ page, pages, failed }) {
  const updateList = (changes) => () => {
    Object.assign(caseListState(), changes);
    return refresh();
  };
  const { failedOnly } = caseListState();
  return h(
    "div.pager",
    {},
    h(
      "label",
      {},
      h("input", { type: "checkbox", checked: failedOnly, onchange: updateList({ failedOnly: !failedOnly, page: 0 }) }),
      t("failedOnly", { failed: formatCount(failed) }),
    ),
    button("", "previous", updateList({ page: page - 1 }), { disabled: page === 0 }),
    h(
      "select",
      {
        "aria-label": t("page"),
        value: String(page),
        onchange: (event) => updateList({ page: Number(event.target.value) })(),
      },
      Array.from({ length: pages }, (_, index) => h("option", { value: String(index) }, `${index + 1} / ${pages}`)),
    ),
    button("", "next", updateList({ page: page + 1 }), { disabled: page === pages - 1 }),
  );
}
