// `scripts/serve --watch` adds this to the page. It reloads the page when the server has another release.

const POLL_MS = 300;

async function reloadIfOutdated() {
  try {
    const response = await fetch("release.txt", { cache: "no-store" });
    const release = await response.text();
    if (response.ok && release !== document.documentElement.dataset.release) return location.reload();
  } catch {
    // The server has stopped, and may be started again.
  }
  setTimeout(reloadIfOutdated, POLL_MS);
}

reloadIfOutdated();
