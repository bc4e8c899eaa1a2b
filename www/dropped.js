// The files that were dropped, with those inside any folder. Only the stage loads this.

/** @param {FileSystemEntry} entry @returns {Promise<[string, File][]>} */
async function within(entry) {
  if (entry.isFile)
    return [
      [
        entry.fullPath.slice(1),
        await new Promise((...ends) => /** @type {FileSystemFileEntry} */ (entry).file(...ends)),
      ],
    ];
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const found = [];
  // It gives a hundred at a time.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const some = await new Promise((...ends) => reader.readEntries(...ends));
    if (some.length === 0) return found.flat();
    found.push(...(await Promise.all(some.map(within))));
  }
}

/** Pairs of a path and a file, in order of path. @param {DataTransfer | HTMLInputElement} source */
globalThis.turncoatFiles = async (source) => {
  const entries = "items" in source ? [...source.items].flatMap((item) => item.webkitGetAsEntry() ?? []) : [];
  /** @type {[string, File][]} */
  const pairs =
    entries.length > 0
      ? (await Promise.all(entries.map(within))).flat()
      : [...(source.files ?? [])].map((file) => [file.webkitRelativePath || file.name, file]);
  return pairs.sort(([a], [b]) => (a < b ? -1 : 1));
};
