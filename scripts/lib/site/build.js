// Builds the release site into dist/.
import { DIST } from "../server.js";
import { assemble, writeSite } from "./assemble.js";
import { reportError } from "./log.js";
import { buildBindgen, buildForRelease } from "./wasm.js";

try {
  await buildBindgen();
  writeSite(assemble(await buildForRelease()), DIST);
} catch (error) {
  reportError(error);
  process.exitCode = 1;
}
