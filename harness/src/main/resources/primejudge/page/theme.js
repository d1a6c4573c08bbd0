// The light or dark theme. It follows the system until the user picks one.
import { render } from "./state.js";

applyTheme();

export function isDark() {
  return (localStorage.theme ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light")) === "dark";
}

export function switchTheme() {
  localStorage.theme = isDark() ? "light" : "dark";
  applyTheme();
  render();
}

function applyTheme() {
  document.documentElement.style.colorScheme = localStorage.theme ?? "";
}
