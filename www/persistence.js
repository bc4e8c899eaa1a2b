// Persistent storage, which the browser never erases by itself. A page without HTTPS has no way to ask for it.

globalThis.turncoatPersisted = async () => (await navigator.storage?.persisted?.().catch(() => false)) ?? false;

/** The browser is asked once for each load of the page. @type {Promise<boolean> | undefined} */
let answer;

globalThis.turncoatPersist = async () =>
  (await (answer ??= navigator.storage?.persist?.().catch(() => false))) ?? false;
