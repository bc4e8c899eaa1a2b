// The reader's language. English wording is the key of each phrase, so English needs no dictionary.
import { phraseKey } from "./phrase-key.js";

/** The phrase in the reader's language. @param {string} english */
export const say = (english) => globalThis.turncoatWords?.get(phraseKey(english)) ?? english;

/** Fetches the Japanese dictionary for the app and its workers, and translates what index.html holds. */
export async function switchToJapanese() {
  const response = await fetch(new URL("ja.json", import.meta.url));
  globalThis.turncoatWords = new Map(await response.json());

  document.documentElement.lang = "ja";
  for (const element of document.querySelectorAll("[data-say]")) {
    element.textContent = say(element.textContent.trim().replace(/\s+/g, " "));
  }
  translateHeading();
  Object.assign(document.getElementById("language") ?? {}, { lang: "en", textContent: "English" });
}

/** The first screen's heading stresses some words, which the dictionary marks with asterisks. */
function translateHeading() {
  const heading = document.querySelector(".first-screen h1");
  const stress = heading?.querySelector("em");
  if (!heading || !stress) return;
  const [before, stressed, after] = say(heading.innerHTML.replace(/<\/?em>/g, "*")).split("*");
  stress.textContent = stressed;
  heading.replaceChildren(before, stress, after);
}
