// The frame around every page. It picks the language, and loads the app that the address needs.
const root = document.documentElement;
const folder = new URL(`${root.dataset.release}/`, location.href);
const starting = /** @type {HTMLElement} */ (document.querySelector(".starting"));

/** A choice kept in the browser, if it lets us. @param {string} key @param {string} [value] */
function remembered(key, value) {
  try {
    if (value) localStorage.setItem(`turncoat.${key}`, value);
    return localStorage.getItem(`turncoat.${key}`);
  } catch {
    return null;
  }
}

/** @param {string} id @param {string} event @param {() => void} listener */
const on = (id, event, listener) => document.getElementById(id)?.addEventListener(event, listener);

/** @param {string} english */
const say = (english) => globalThis.turncoatWords?.get(english) ?? english;

async function speak() {
  const wishes = [new URLSearchParams(location.search).get("lang"), remembered("language"), ...navigator.languages];
  if (wishes.map((wish) => wish?.toLowerCase().split("-")[0]).find((wish) => wish === "en" || wish === "ja") !== "ja")
    return;
  globalThis.turncoatWords = new Map(Object.entries(await (await fetch(new URL("ja.json", folder))).json()));
  root.lang = "ja";
  for (const element of document.querySelectorAll("[data-say]"))
    element.textContent = say(element.textContent.trim().replace(/\s+/g, " "));
  Object.assign(document.getElementById("language") ?? {}, { lang: "en", textContent: "English" });
}

/** @param {string} name */
const addStyles = (name) =>
  new Promise((onload, onerror) =>
    document.head.append(
      Object.assign(document.createElement("link"), {
        rel: "stylesheet",
        href: new URL(`${name}.css`, folder),
        onload,
        onerror,
      }),
    ),
  );

/** The wasm of an app or a worker, as bytes: streaming needs a MIME type that some hosts don't send. @param {string} name */
async function fetchCode(name) {
  const packed = root.dataset.packed?.split(" ").includes(name);
  const [response, tools] = await Promise.all([
    fetch(`${folder}${name}_bg.wasm${packed ? ".xz" : ""}`),
    packed && import(`${folder}unpack.js`),
  ]);
  if (response.status === 404) throw new Error(say("a newer release may have replaced it: reload the page"));
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return packed ? tools.unpack(response) : response.arrayBuffer();
}

/** Code that was sent for before anything asked for it. @type {Map<string, Promise<ArrayBuffer>>} */
const early = new Map();

globalThis.turncoatCode = (name) => {
  const code = early.get(name) ?? fetchCode(name);
  early.delete(name);
  return code;
};

/** The first chart's engine loads beside its app, where the address says which it is. */
function fetchEngineEarly() {
  const [, game] = /^#\/experiment\/(raiders|werewolf|saboteur)-(?!starters)(?!.*script=)/.exec(location.hash) ?? [];
  const name = `worker-${game ?? "all"}`;
  if (game || root.dataset.app === "home") early.set(name, fetchCode(name));
  // Whoever asks for it hears of a failure.
  early.get(name)?.catch(() => {});
}

globalThis.turncoatEditor = async (options) => (await import(`${folder}editor.js`)).mount(options);

/** @param {string} name */
async function start(name) {
  const extras =
    name === "stage"
      ? [
          ...["stage", "boards", "class", "workshop"].map(addStyles),
          ...["dropped", "persistence"].map((script) => import(`${folder}${script}.js`)),
        ]
      : [];
  const [app, code] = await Promise.all([import(`${folder}${name}.js`), fetchCode(name), spoken, ...extras]);

  await app.default({ module_or_path: code });
}

/** @type {Record<string, Promise<void>>} */
const apps = {};

/** @param {string} name */
async function load(name) {
  try {
    await (apps[name] ??= start(name));
    starting.hidden = true;
  } catch {
    const textContent = say("This part of Turncoat could not be loaded. Check the connection, and reload the page.");
    const message = Object.assign(document.createElement("p"), { className: "alert", textContent });
    message.setAttribute("role", "alert");
    starting.replaceChildren(message);
    starting.hidden = false;
  }
}

function route() {
  const [, view] = /^#?(?:\/|%2f)?([a-z]*)/i.exec(location.hash) ?? [];
  root.dataset.view = view.toLowerCase();
  const staged = /^(watch|play|lessons?|glossary|teach|mine|present|embed|logs|code|tournament)$/i.test(view);
  root.dataset.app = /^#?\/?$/.test(location.hash) ? "home" : staged ? "stage" : "page";
  return load(root.dataset.app);
}

/** Fetches the rest for use offline, but not while a chart is being drawn. */
function keepOffline(patience = 30) {
  if (document.querySelector("[data-state=running]") && patience > 0) setTimeout(keepOffline, 1000, patience - 1);
  else navigator.serviceWorker?.register("service-worker.js").catch(() => {});
}

// Without its dictionary, the page still works in English.
const spoken = speak().catch(() => {});
root.dataset.theme = remembered("theme") ?? "";

on("theme", "click", () => {
  const dark = root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  remembered("theme", (root.dataset.theme = dark ? "light" : "dark"));
});
on("language", "click", () => {
  const [query, other] = [new URLSearchParams(location.search), root.lang === "ja" ? "en" : "ja"];
  remembered("language", other);
  query.set("lang", other);
  location.search = `${query}`;
});
// The page app reads the file, when it starts or when it is told.
on("open-file", "change", () => load("page").then(() => dispatchEvent(new Event("filechosen"))));
// browser-check.js has run by now.
if (!root.hasAttribute("data-too-old")) {
  addEventListener("hashchange", route);
  route().then(() => setTimeout(keepOffline, 1000));
  fetchEngineEarly();
}
