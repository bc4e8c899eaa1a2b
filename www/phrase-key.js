// The site's dictionary holds a number in place of each English phrase, which takes a third off its size.

/**
 * The 32-bit FNV-1a hash of the phrase in UTF-8. `workers/shared/src/language.rs` works out the same number.
 * @param {string} english
 */
export function phraseKey(english) {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(english)) hash = Math.imul(hash ^ byte, 0x01000193);
  return hash >>> 0;
}
