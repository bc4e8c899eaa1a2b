// How time and memory grow with the job, and how quickly too large a job is refused.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { visit } from "./browser.js";
import { COMMAND, fastest, megabytes, row, running, seconds, table } from "./measure.js";

/** A folder of logs of 15 sample players. @param {string} scratch @param {number} games */
export function writeLogs(scratch, games) {
  const folder = join(scratch, `${games}`);
  const host = `aiwolf host --clients 0 --port 0 --players 15 --protocol 0.4 --seed 1 --games ${games} --logs`;
  seconds([...host.split(" "), folder]);
  return folder;
}

/** @param {string[]} logs Two folders, the second ten times the first. */
export async function growth(logs) {
  const seeds = (/** @type {number} */ count) => Array.from({ length: count }, (_, seed) => seed).join();
  /** @type {[string, string[]][]} */
  const experiments = [
    ["Shadow Raiders, 50,000 games", [10_000, 100_000].map((games) => `raiders-accuracy?games=${games}`)],
    ["Werewolf, 40,000 games", [40_000, 400_000].map((games) => `werewolf-villages?rules.players=5&games=${games}`)],
    ["Saboteur, 10,000 games", [5000, 50_000].map((games) => `saboteur-collusion?games=${games}`)],
    ["40 points", [40, 400].map((count) => `custom?game=raiders&games=1000&sweep.seed=${seeds(count)}`)],
  ];
  /** @param {string} name @param {string[][]} commands @param {(string | number)[]} inPage */
  async function compare(name, commands, inPage) {
    const [small, large] = await fastest(commands.map((args) => () => seconds(args)));
    row(name, large, large / small, await megabytes(commands[0]), await megabytes(commands[1]), ...inPage);
  }
  table("Ten times this", "Takes, s", "Times as long", "Command, MB", "Then", "wasm, MB", "Then");
  for (const [name, links] of experiments) {
    const inPage = [];
    for (const link of links) inPage.push((await visit(`#/experiment/${link}`)).megabytes);
    await compare(
      name,
      links.map((link) => running(link)),
      inPage,
    );
  }
  await compare(
    "1,000 logs of 15 players",
    logs.map((folder) => ["logs", folder]),
    ["", ""],
  );
}

/** Each under a cap of 512 MB. @param {string} scratch */
export function refusals(scratch) {
  const experiment = (/** @type {string} */ rest) => `game = "werewolf"\n${rest}`;
  const script = (/** @type {string} */ body) => experiment(`script = 'fn vote(view) { ${body} }'`);
  const megabyte = Buffer.alloc(1 << 20, "0,status\n");
  /** @type {[string, string, string | Buffer][]} */
  const inputs = [
    ["A file of 100 MB", "run", Buffer.concat(Array(100).fill(megabyte))],
    ["Brackets 100,000 deep", "run", experiment(`x = ${"[".repeat(100_000)}`)],
    [
      "A sweep of 400 × 400 × 16 points",
      "run",
      experiment(
        `[sweep]\nseed = [${[...Array(400).keys()]}]\ngames = [${[...Array(401).keys()].slice(1)}]\nrules.players = [${[...Array(19).keys()].slice(3)}]`,
      ),
    ],
    ["A trillion games", "run", experiment("games = 1000000000000")],
    ["An endless script", "run", script("loop {}")],
    ["A script's array that doubles", "run", script("let a = [1]; loop { a = [a, a]; }")],
    ["A log that inflates to 10 GB", "logs", Buffer.concat(Array(10_000).fill(gzipSync(megabyte)))],
  ];
  table("Refused", "In, s");
  for (const [name, verb, content] of inputs) {
    const file = join(scratch, "input");
    writeFileSync(file, content);
    const capped = ["-c", 'ulimit -v 512000; exec "$@"', "sh", COMMAND, verb, file];
    row(name, seconds(capped, { program: "sh", status: 2 }));
  }
}
