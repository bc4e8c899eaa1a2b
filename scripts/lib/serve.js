// Serves dist/ and prints its address.
import { serve } from "./server.js";

const { TURNCOAT_HOST: HOST, PORT } = process.env;
const host = HOST || undefined;

try {
  // Unless a port was asked for, any free one is better than failing.
  const site = await (PORT
    ? serve({ host, port: Number(PORT) })
    : serve({ host, port: 8080 }).catch(() => serve({ host })));
  console.log(`Turncoat is at ${site.url}`);
  console.log("Press Ctrl-C to stop.");
} catch (error) {
  console.error(
    `error: can't serve there (${error instanceof Error ? error.message : error}). Try another PORT or TURNCOAT_HOST.`,
  );
  process.exitCode = 2;
}
