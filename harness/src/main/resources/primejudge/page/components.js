// UI components and helpers that several views share. A `labelKey` is a message key in words.js.
import { h } from "./dom.js";
import { showDialog, withErrorToast } from "./state.js";
import { t } from "./words.js";

export function button(selector, labelKey, action, { keys, ...props } = {}) {
  const onclick = () => withErrorToast(action);
  return h(
    `button${selector}`,
    { type: "button", "data-action": labelKey, title: keys, onclick, ...props },
    t(labelKey),
  );
}

/** A debug build has relaxed limits, so its AC is shown as "AC*" in the warning colour. */
export function badge(verdict, debug = false) {
  const className = verdict === "NA" || (verdict === "AC" && debug) ? "unsure" : verdict === "AC" ? "pass" : "fail";
  return h("abbr", { key: "badge", class: className, title: t(verdict) }, verdict === "AC" && debug ? "AC*" : verdict);
}

export function placeholderBadge(isBusy) {
  return h("abbr", { key: "badge", class: isBusy ? "blank busy" : "blank" }, isBusy ? "···" : "–");
}

export function problemBadge({ verdict, phase, debug }) {
  return verdict ? badge(verdict, debug) : placeholderBadge(phase === "JUDGING");
}

export function externalLink(selector, url, text) {
  return h(`a${selector}`, { href: url, target: "_blank", rel: "noreferrer" }, text);
}

export function block(labelKey, text, ...headingSuffix) {
  return h(
    "div.block",
    { key: labelKey, "data-part": labelKey },
    h("h3", {}, t(labelKey), headingSuffix),
    h("pre", {}, text),
  );
}

/** Wraps only text with long lines, since wrapping would distort a grid. */
export function excerptContent({ text }) {
  return /.{80}/.test(text) ? h("span.wrapped", {}, text) : text || h("i", {}, t("empty"));
}

export function dialogFrame(labelKey, ...content) {
  const close = button(".quiet", "close", () => showDialog(null), { keys: "Esc" });
  return [h("header", {}, h("h2", {}, t(labelKey)), close), content];
}

export function formatSize(bytes) {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 1 << 20 ? `${Math.round(bytes / 1024)} KB` : `${+(bytes / (1 << 20)).toFixed(1)} MB`;
}

export function formatCount(number) {
  return number.toLocaleString("en");
}

/**
 * Resolves to whether the browser allowed the copy. Takes a promise because Safari allows a clipboard write only
 * directly in a click handler, before the text has been fetched.
 */
export async function copyToClipboard(textPromise) {
  const blob = textPromise.then((text) => new Blob([text], { type: "text/plain" }));
  try {
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    return true;
  } catch {
    // Rethrows if it was the fetch that failed.
    await blob;
    return false;
  }
}
