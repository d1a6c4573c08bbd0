// Small pieces that several views use.
import { h } from "./dom.js";
import { attempt, showDialog } from "./state.js";
import { t } from "./words.js";

export function button(selector, word, action, { keys, ...props } = {}) {
  const onclick = () => attempt(action);
  return h(`button${selector}`, { type: "button", "data-action": word, title: keys, onclick, ...props }, t(word));
}

/** An AC of a debug build says nothing about the limits, so it does not look like one. */
export function badge(verdict, debug = false) {
  const look = verdict === "NA" || (verdict === "AC" && debug) ? "unsure" : verdict === "AC" ? "pass" : "fail";
  return h(`abbr`, { key: "badge", class: look, title: t(verdict) }, verdict === "AC" && debug ? "AC*" : verdict);
}

export function blankBadge(isBusy) {
  return h("abbr", { key: "badge", class: isBusy ? "blank busy" : "blank" }, isBusy ? "···" : "–");
}

export function problemBadge({ verdict, phase, debug }) {
  return verdict ? badge(verdict, debug) : blankBadge(phase === "JUDGING");
}

export function link(selector, address, text) {
  return h(`a${selector}`, { href: address, target: "_blank", rel: "noreferrer" }, text);
}

export function block(word, text, ...more) {
  return h("div.block", { key: word, "data-part": word }, h("h3", {}, t(word), more), h("pre", {}, text));
}

export function dialogFrame(word, ...content) {
  const close = button(".quiet", "close", () => showDialog(null), { keys: "Esc" });
  return [h("header", {}, h("h2", {}, t(word)), close), content];
}

export function size(bytes) {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 1 << 20 ? `${Math.round(bytes / 1024)} KB` : `${+(bytes / (1 << 20)).toFixed(1)} MB`;
}

export function count(number) {
  return number.toLocaleString("en");
}

/** Safari lets a page copy only at once after a click, so the text is handed over as a promise. */
export async function copy(promisedText) {
  const blob = promisedText.then((text) => new Blob([text], { type: "text/plain" }));
  try {
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    return true;
  } catch {
    await blob;
    return false;
  }
}
