// A static file server with no special headers unless a test asks for some, as plain as any host that dist/ may end up on.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

export const DIST = fileURLToPath(new URL("../../dist/", import.meta.url));

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * @typedef {object} Options
 * @property {string} [host]
 * @property {number} [port] With 0, any free port is taken.
 * @property {string} [base] The path under which the site is served.
 * @property {string} [folder] Where the site is.
 * @property {Record<string, string>} [headers] These are added to each file's response.
 * @property {boolean} [gzip] Whether files are compressed. Each is compressed once, so none may change.
 */

/**
 * Serves a built site.
 * @param {Options} options
 * @returns {Promise<{url: string, close: () => void}>}
 */
export function serve({ host = "127.0.0.1", port = 0, base = "/", folder = DIST, headers = {}, gzip = false }) {
  /** @type {Map<string, Buffer>} */
  const compressed = new Map();

  /** @param {string} file */
  async function readCompressed(file) {
    const body = compressed.get(file) ?? gzipSync(await readFile(file));
    compressed.set(file, body);
    return body;
  }

  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname);
      if (!path.startsWith(base)) throw new Error("outside the site");
      // Normalised from the root, so that no `..` can leave dist/.
      const file = join(folder, normalize(`/${path.slice(base.length) || "index.html"}`));
      const body = gzip ? await readCompressed(file) : await readFile(file);
      response.setHeader("content-type", TYPES[extname(file)] ?? "application/octet-stream");
      if (gzip) response.setHeader("content-encoding", "gzip");
      response.writeHead(200, headers).end(body);
    } catch {
      response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
    }
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, host, () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      const name = host.includes(":") ? `[${host}]` : host;
      resolve({ url: `http://${name}:${address.port}${base}`, close: () => void server.close().closeAllConnections() });
    });
  });
}
