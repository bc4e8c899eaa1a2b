// Games a second: natively, in the page, and beside the peers.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { visit } from "./browser.js";
import { fastest, row, running, seconds, table } from "./measure.js";

const RANDOM = "custom?game=werewolf&others.agent=random&rules.roles.werewolf=1&rules.roles.villager=";

/** Each workload's name, its link, and the games in it. @typedef {[string, string, number]} Work */
/** @type {Record<string, Work>} */
const WORK = {
  raiders: ["Shadow Raiders, the accuracy experiment", "raiders-accuracy?games=150000", 750_000],
  five: ["Werewolf, 5 sample players", "werewolf-villages?rules.players=5&games=700000", 700_000],
  fifteen: ["Werewolf, 15 sample players", "werewolf-villages?rules.players=15&games=60000", 60_000],
  saboteur: ["Saboteur, 6 players", "saboteur-collusion?games=100000", 200_000],
  learning: [
    "Q-learning, 24 cells, training included",
    "werewolf-learning-table?training.runs=1&games=10000",
    2_640_000,
  ],
  // The search's one decision of a game is then from day 1, so its playouts can be counted.
  search: [
    "Playouts from day 1 of 15 players",
    "werewolf-budget?subject.decisions=opening&subject.playouts=10000&games=200",
    2_000_000,
  ],
  script: ["Werewolf, 5 players, one with starter 3", "custom?game=werewolf&script=starter-3&games=60000", 60_000],
};

export async function speeds() {
  table("A second", "1 thread", "1 worker", "wasm ÷ native", "2 threads ÷ 1", "2 workers ÷ 1");
  for (const [name, link, games] of Object.values(WORK)) {
    const inPage = (/** @type {number} */ workers) => async () => {
      const { start, done } = await visit(`#/experiment/${link}`, workers);
      return done - start;
    };
    const native = [1, 2].map((threads) => () => seconds(running(link, threads)));
    const [one, two, worker, workers] = await fastest([...native, inPage(1), inPage(2)], 2);
    row(name, games / one, games / worker, one / worker, one / two, worker / workers);
  }
}

/** @param {string | undefined} folder Has a program for each peer that is no package. */
export async function peers(folder) {
  const outside = (/** @type {string[]} */ [name, ...args]) => folder && [join(folder, name), ...args];
  const openSpiel = (/** @type {string} */ players) => ["python3", "scripts/lib/bench/openspiel.py", players];
  /** @type {[Work, string, string[] | "" | undefined][]} */
  const pairs = [
    [WORK.raiders, "The first author's program", outside(["raiders"])],
    [WORK.five, "AIWolf 0.4.9", outside(["aiwolf", "5"])],
    [WORK.fifteen, "AIWolf 0.4.9", outside(["aiwolf", "15"])],
    [["Werewolf, 5 at random", `${RANDOM}4&games=1000000`, 1_000_000], "OpenSpiel", openSpiel("5")],
    [["Werewolf, 10 at random", `${RANDOM}9&games=400000`, 400_000], "OpenSpiel", openSpiel("10")],
  ];
  table("Games a second", "Ours", "Peer", "Its", "Ours ÷ its");
  for (const [[name, link, games], peer, command] of pairs) {
    if (!command) {
      row(name, "", peer, "not given", "");
      continue;
    }
    const theirs = () => 1 / Number(execFileSync(command[0], command.slice(1), { stdio: "pipe" }));
    const [ours, its] = await fastest([() => seconds(running(link)) / games, theirs], 2);
    row(name, 1 / ours, peer, 1 / its, its / ours);
  }
}

/** What batches pay for the agents' reasons, against a build with none. */
export async function reasons() {
  table("With reasons ÷ without", "Time");
  for (const [name, link, games] of [WORK.raiders, WORK.five, WORK.saboteur]) {
    const args = [...running(link), "--games", `${Math.round(games / 40)}`];
    const builds = [undefined, "target/unexplained/release/turncoat"];
    const [ours, bare] = await fastest(
      builds.map((program) => () => seconds(args, { program })),
      25,
    );
    row(name, ours / bare);
  }
}
