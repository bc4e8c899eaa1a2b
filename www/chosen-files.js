// Lists the files that the reader has dropped or chosen, with those inside any folder.

/** @typedef {{path: string, file: File}} ChosenFile */

/**
 * The files of a drop or a file input, in order of path.
 * @param {DataTransfer | HTMLInputElement} source
 * @returns {Promise<ChosenFile[]>}
 */
export async function listChosenFiles(source) {
  const entries = "items" in source ? [...source.items].flatMap((item) => item.webkitGetAsEntry() ?? []) : [];
  const files =
    entries.length > 0
      ? await filesWithin(entries)
      : [...(source.files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
  return files.sort((one, other) => (one.path < other.path ? -1 : 1));
}

/** @param {FileSystemEntry[]} entries @returns {Promise<ChosenFile[]>} */
async function filesWithin(entries) {
  const lists = entries.map((entry) =>
    entry.isFile
      ? openFile(/** @type {FileSystemFileEntry} */ (entry))
      : filesInFolder(/** @type {FileSystemDirectoryEntry} */ (entry)),
  );
  return (await Promise.all(lists)).flat();
}

/** @param {FileSystemFileEntry} entry @returns {Promise<ChosenFile>} */
async function openFile(entry) {
  const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
  return { path: entry.fullPath.slice(1), file };
}

/** @param {FileSystemDirectoryEntry} folder @returns {Promise<ChosenFile[]>} */
async function filesInFolder(folder) {
  const reader = folder.createReader();
  const lists = [];
  // The reader gives a hundred entries at a time.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const entries = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return lists.flat();
    lists.push(await filesWithin(entries));
  }
}
