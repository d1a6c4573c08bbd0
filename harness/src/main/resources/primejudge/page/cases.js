// One page of cases. Only an open case has its texts fetched.
import { detailView } from "./detail.js";
import { fetchDetail } from "./detailcache.js";
import { h } from "./dom.js";
import { addCase, editorView } from "./editing.js";
import { badge, blankBadge, button, count, size } from "./parts.js";
import { openNames, toggleCase } from "./selection.js";
import { desk, view } from "./state.js";
import { refresh } from "./sync.js";
import { t } from "./words.js";

export function casesView() {
  const { cases, about, entry } = view();
  const { drafts, details } = desk();
  const open = new Set(openNames());
  for (const name of details.keys()) if (!open.has(name)) details.delete(name);
  const homeless = [...drafts.keys()].filter((name) => !cases.lines.some((line) => line.name === name));
  return h(
    "section.cases",
    {},
    (cases.pages > 1 || desk().failedOnly) && pager(cases),
    cases.lines.map((line) => caseView(line, open.has(line.name), entry)),
    homeless.map((name) =>
      h(
        "article.case.open",
        { key: `draft ${name}` },
        h("div.summary", {}, h("b", {}, name || t("newCase"))),
        editorView(name),
      ),
    ),
    about && !drafts.has("") && button(".add", "addCase", addCase, { keys: "A" }),
  );
}

function caseView(line, isOpen, entry) {
  const classes = [isOpen && "open", line.pending && "pending", line.name === desk().selected && "selected"];
  return h(
    "article.case",
    { key: line.name, "data-case": line.name, class: classes.filter(Boolean).join(" ") },
    h(
      "button.summary",
      { "aria-expanded": String(isOpen), onclick: () => toggleCase(line.name) },
      line.verdict ? badge(line.verdict, entry.debug) : blankBadge(entry.phase === "JUDGING" && line.pending),
      h("b", { title: line.name }, line.name),
      h("span.remark", {}, [line.points, !isOpen && line.message].filter(Boolean).join(" · ")),
      line.figures && bars(line.figures),
    ),
    isOpen && (desk().drafts.has(line.name) ? editorView(line.name) : detailView(line, fetchDetail(line))),
  );
}

function bars({ timeMs, timeLimitMs, peakKb, memoryLimitKb, nearLimit }) {
  const memory = peakKb == null ? "–" : `${(peakKb / 1024).toFixed(1)} MB`;
  return [
    bar("time", `${timeMs} ms`, timeMs / timeLimitMs, t("ofLimit", { limit: `${timeLimitMs} ms` }), nearLimit),
    bar(
      "memory",
      memory,
      peakKb / memoryLimitKb,
      peakKb == null ? t("notMeasured") : t("ofLimit", { limit: size(memoryLimitKb * 1024) }),
    ),
  ];
}

function bar(kind, label, share, title, isNear) {
  return h(
    "span.bar",
    { key: kind, class: `${kind} ${share > 1 ? "over" : isNear ? "near" : ""}`, title },
    label,
    h("span.track", {}, h("i", { style: { width: `${Math.min(100, 100 * share)}%` } })),
  );
}

function pager({ page, pages, failed }) {
  const turn = (changes) => () => {
    Object.assign(desk(), changes);
    return refresh();
  };
  const { failedOnly } = desk();
  return h(
    "div.pager",
    {},
    h(
      "label",
      {},
      h("input", { type: "checkbox", checked: failedOnly, onchange: turn({ failedOnly: !failedOnly, page: 0 }) }),
      t("failedOnly", { failed: count(failed) }),
    ),
    button("", "previous", turn({ page: page - 1 }), { disabled: page === 0 }),
    h(
      "select",
      {
        "aria-label": t("page"),
        value: String(page),
        onchange: (event) => turn({ page: Number(event.target.value) })(),
      },
      Array.from({ length: pages }, (_, index) => h("option", { value: String(index) }, `${index + 1} / ${pages}`)),
    ),
    button("", "next", turn({ page: page + 1 }), { disabled: page === pages - 1 }),
  );
}
