//! Times the inner work that no whole run shows by itself, on one core. `scripts/bench` runs it.

use std::cell::Cell;
use std::error::Error;
use std::rc::Rc;
use std::time::{Duration, Instant};

use turncoat_core::catalog::Playable;
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::{
    Agent, Belief, BeliefSource, Game, GameId, Lineup, Message, Player, Referee, Seat, Stream, Turn,
};
use turncoat_lab::{Engine, Job, link};
use turncoat_werewolf::{Move, Role, RoleCounts, Rules, View, Werewolf};

/// The number of games in a set, as in the AIWolf contests.
const GAMES_IN_SET: u32 = 100;

/// The time that an estimator has spent on updating its belief.
#[derive(Clone, Copy, Default)]
struct Updates {
    time: Duration,
    count: u32,
}

/// Wraps an agent. It asks for the belief at every decision, and times each answer that is new.
struct Timed {
    agent: Box<dyn Agent<Werewolf>>,
    last_belief: Belief<Role>,
    updates: Rc<Cell<Updates>>,
}

impl Agent<Werewolf> for Timed {
    fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        self.agent.begin(view, stream);
    }

    fn decide(&mut self, mut turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let start = Instant::now();
        let belief = turn.belief();
        let elapsed = start.elapsed();
        if *belief != self.last_belief {
            self.last_belief = belief.clone();
            let earlier = self.updates.get();
            self.updates.set(Updates { time: earlier.time + elapsed, count: earlier.count + 1 });
        }
        self.agent.decide(turn)
    }
}

/// The mean time of one update of the Bayes estimator, for one seat among 14 sample players.
fn bayes_update() -> Result<Duration, Box<dyn Error>> {
    let no_settings = Settings::new();
    let defaults = Scope::new(&no_settings);
    let agent = |name: &str| Werewolf::agent(name, &defaults).ok_or("no such agent");
    let estimator = Werewolf::estimator("bayes", &defaults).ok_or("no such estimator")?;
    let updates = Rc::new(Cell::default());
    let timed =
        Timed { agent: agent("bayes")?, last_belief: Belief::default(), updates: updates.clone() };
    let mut players = vec![Player::new(Box::new(timed), estimator)];
    for _ in 1..15 {
        players.push(Player::new(agent("sample")?, BeliefSource::blank()));
    }

    let rules = Rules::contest(RoleCounts::standard(15));
    let mut referee = Referee::<Werewolf>::default();
    for number in 0..1000 {
        let id = GameId { seed: 1, number };
        if number % u64::from(GAMES_IN_SET) == 0 {
            players[Seat::SUBJECT.index()].meet(id, Seat::SUBJECT, GAMES_IN_SET);
        }
        let mut game = referee.deal(&rules, &[], id);
        let mut lineup = Lineup::default();
        lineup.seat(game.seats(), &mut players);
        let scored = false;
        referee.play(&mut game, id, lineup, scored)?;
    }
    Ok(updates.get().time / updates.get().count)
}

/// The mean time of a set among five kasukas, once the first set has trained their prior.
fn kasuka_set() -> Result<Duration, Box<dyn Error>> {
    const TIMED_SETS: u32 = 50;
    let experiment = link::open("#/experiment/custom?game=werewolf&others.agent=kasuka")?;
    let mut engine = Engine::new(&experiment.plan())?;
    engine.play(&Job::Games(0..GAMES_IN_SET), &mut drop)?;
    let start = Instant::now();
    engine.play(&Job::Games(GAMES_IN_SET..(1 + TIMED_SETS) * GAMES_IN_SET), &mut drop)?;
    Ok(start.elapsed() / TIMED_SETS)
}

fn main() -> Result<(), Box<dyn Error>> {
    let microseconds = bayes_update()?.as_secs_f64() * 1e6;
    let milliseconds = kasuka_set()?.as_secs_f64() * 1e3;
    println!("\n| One native core | Mean |\n|---|---|");
    println!("| A Bayes update, 15 players | {microseconds:.1} µs |");
    println!("| A set of 100 games, five kasukas | {milliseconds:.1} ms |");
    Ok(())
}
