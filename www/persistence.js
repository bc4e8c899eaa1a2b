// Persistent storage, which the browser never erases by itself. A page without HTTPS has no way to ask for it.

/** The browser is asked once for each load of the page. @type {Promise<boolean> | undefined} */
let answer;

/** Whether the storage is persistent already. */
export async function isPersistent() {
  return (await navigator.storage?.persisted?.().catch(() => false)) ?? false;
}

/** Asks for persistent storage, and says whether it was granted. */
export async function requestPersistence() {
  answer ??= navigator.storage?.persist?.().catch(() => false);
  return (await answer) ?? false;
}
