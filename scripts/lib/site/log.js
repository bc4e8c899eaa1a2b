// Messages for the terminal, in the same form as those of setup.sh.

/** @param {string} message */
export function say(message) {
  console.error(`==> ${message}`);
}

/** @param {unknown} error */
export function reportError(error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
}
