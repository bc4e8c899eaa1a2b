// Picks the language and the theme, works the masthead, and starts the app.
import { say, switchToJapanese } from "./language.js";
import { CHART_VIEWS, compileWasm, prefetchWasm } from "./wasm.js";

const root = document.documentElement;
const menuButton = document.getElementById("more");
const menu = document.getElementById("more-menu");

/** A choice that the reader made earlier, if the browser has kept it. @param {string} key */
function recall(key) {
  try {
    return localStorage.getItem(`turncoat.${key}`);
  } catch {
    return null;
  }
}

/** @param {string} key @param {string} value */
function remember(key, value) {
  try {
    localStorage.setItem(`turncoat.${key}`, value);
  } catch {
    // Where storage is blocked, the choice lasts as long as the page.
  }
}

/** The first of our two languages that the address, an earlier choice or the browser asks for. */
function preferredLanguage() {
  const wishes = [new URLSearchParams(location.search).get("lang"), recall("language"), ...navigator.languages];
  const languages = wishes.map((wish) => wish?.toLowerCase().split("-")[0]);
  return languages.find((language) => language === "en" || language === "ja") ?? "en";
}

/** Reloads the page in the other language. */
function toggleLanguage() {
  const language = root.lang === "ja" ? "en" : "ja";
  remember("language", language);
  const query = new URLSearchParams(location.search);
  query.set("lang", language);
  location.search = query.toString();
}

function toggleTheme() {
  const systemTheme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const theme = (root.dataset.theme || systemTheme) === "dark" ? "light" : "dark";
  root.dataset.theme = theme;
  remember("theme", theme);
}

/** Opens or closes the masthead's "More" menu. @param {boolean} isOpen */
function showMenu(isOpen) {
  menuButton?.setAttribute("aria-expanded", String(isOpen));
  menu?.toggleAttribute("hidden", !isOpen);
}

/** Has the menu open from its button, and close once the reader has used it or turned to something else. */
function listenToMenu() {
  if (!menuButton || !menu) return;
  const closeAndKeepFocus = () => {
    if (menu.contains(document.activeElement)) menuButton.focus();
    showMenu(false);
  };
  const closeIfOutside = (/** @type {Event} */ { target }) => {
    if (target instanceof Node && !menuButton.contains(target) && !menu.contains(target)) showMenu(false);
  };
  menuButton.addEventListener("click", () => showMenu(menu.hasAttribute("hidden")));
  menu.addEventListener("click", closeAndKeepFocus);
  document.addEventListener("pointerdown", closeIfOutside);
  document.addEventListener("focusin", closeIfOutside);
  document.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") closeAndKeepFocus();
  });
  addEventListener("hashchange", closeAndKeepFocus);
}

/** Marks the masthead's link to the section that is on screen, and the menu's button if it holds that link. */
function markCurrentSection() {
  for (const link of document.querySelectorAll(".masthead [data-sections]")) {
    const sections = link.getAttribute("data-sections")?.split(" ") ?? [];
    link.setAttribute("aria-current", String(sections.includes(root.dataset.view ?? "")));
  }
  menuButton?.setAttribute("aria-current", String(Boolean(menu?.querySelector("[aria-current=true]"))));
}

/** @param {Promise<void>} languageReady */
async function startApp(languageReady) {
  // The build writes app.js, so there is no such file to import by name.
  const bindings = import(new URL("app.js", import.meta.url).href);
  const [app, module] = await Promise.all([bindings, compileWasm("app"), languageReady]);
  await app.default({ module_or_path: module });
}

function showLoadFailure() {
  const message = document.createElement("p");
  message.className = "alert";
  message.setAttribute("role", "alert");
  message.textContent = say("This part of Turncoat could not be loaded. Check the connection, and reload the page.");
  document.getElementById("app")?.replaceChildren(message);
}

/** Has the service worker fetch the rest of the site, but waits up to half a minute for a running chart. */
async function keepForOfflineUse() {
  for (let seconds = 0; seconds <= 30; seconds++) {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    if (!document.querySelector("[data-state=running]")) break;
  }
  navigator.serviceWorker?.register("service-worker.js").catch(() => {});
}

// Without its dictionary, the page still works in English.
const languageReady = preferredLanguage() === "ja" ? switchToJapanese().catch(() => {}) : Promise.resolve();
root.dataset.theme = recall("theme") ?? "";
document.getElementById("theme")?.addEventListener("click", toggleTheme);
document.getElementById("language")?.addEventListener("click", toggleLanguage);
listenToMenu();
// The app keeps data-view up to date, even when it changes the address in a way that fires no event.
new MutationObserver(markCurrentSection).observe(root, { attributeFilter: ["data-view"] });

// Until the app reads the address, its first word will do to style the first screen and to guess at a chart.
const firstWord = location.hash.split("/")[1] ?? location.hash;
root.dataset.view = firstWord;

// browser-check.js has run by now.
if (!root.hasAttribute("data-too-old")) {
  startApp(languageReady).then(keepForOfflineUse, showLoadFailure);
  if (CHART_VIEWS.includes(firstWord)) prefetchWasm("engine-worker");
}
