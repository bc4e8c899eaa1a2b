// A static file server with no special headers unless a test asks for some, as plain as any host that dist/ may end up on.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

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
 * Serves dist/ under `base`. Port 0 takes any free one.
 * @param {{host?: string, port?: number, base?: string, folder?: string, headers?: Record<string, string>}} options
 * @returns {Promise<{url: string, close: () => void}>}
 */
export function serve({ host = "127.0.0.1", port = 0, base = "/", folder = DIST, headers = {} }) {
  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname);
      if (!path.startsWith(base)) throw new Error("outside the site");
      // Normalised from the root, so that no `..` can leave dist/.
      const file = join(folder, normalize(`/${path.slice(base.length) || "index.html"}`));
      const body = await readFile(file);
      response
        .writeHead(200, { ...headers, "content-type": TYPES[extname(file)] ?? "application/octet-stream" })
        .end(body);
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
