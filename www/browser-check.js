// Tells the reader of a browser that is too old to run Turncoat. It is written in ES5, since such a browser may not
// be able to parse boot.js, and for the same reason index.html holds the message in both languages.
(function () {
  // A module whose one function returns a 128-bit vector. Safari has had these since 16.4.
  var header = [0, 97, 115, 109, 1, 0, 0, 0];
  var typeSection = [1, 5, 1, 96, 0, 1, 123];
  var functionSection = [3, 2, 1, 0];
  var codeSection = [10, 8, 1, 6, 0, 65, 0, 253, 15, 11];
  var hasVectors =
    typeof WebAssembly === "object" &&
    WebAssembly.validate(new Uint8Array(header.concat(typeSection, functionSection, codeSection)));
  // This came with Chrome 111 and Firefox 113.
  if (hasVectors && CSS.supports("color", "color-mix(in srgb, red, blue)")) return;

  document.documentElement.setAttribute("data-too-old", "");
  var notice = document.getElementById("too-old");
  if (notice) notice.removeAttribute("hidden");
})();
