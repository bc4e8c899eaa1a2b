//! Times the inner work that no whole run shows by itself, on one core. `scripts/bench` runs it.

use std::cell::Cell;
use std::error::Error;
use std::rc::Rc;
use std::time::{Duration, Instant};

use turncoat_core::catalog::Playable;
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::{
    Agent, Belief, BeliefSource, GameId, Lineup, Message, Player, Referee, Seat, Stream, Turn,
};
use turncoat_lab::{Engine, Job, link};
use turncoat_werewolf::{Cast, Move, Role, Rules, View, Werewolf};

type Outcome = Result<f64, Box<dyn Error>>;

/// Asks for its belief at every decision, and times each answer that is new.
struct Stopwatch {
    agent: Box<dyn Agent<Werewolf>>,
    last: Belief<Role>,
    spent: Rc<Cell<(Duration, u32)>>,
}

impl Agent<Werewolf> for Stopwatch {
    fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        self.agent.begin(view, stream);
    }

    fn decide(&mut self, mut turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let start = Instant::now();
        let belief = turn.belief();
        let (took, (total, count)) = (start.elapsed(), self.spent.get());
        if std::mem::replace(&mut self.last, belief.clone()) != *belief {
            self.spent.set((total + took, count + 1));
        }
        self.agent.decide(turn)
    }
}

/// Microseconds, for one seat among sample players.
fn bayes_update() -> Outcome {
    let (usual, spent) = (Settings::new(), Rc::new(Cell::default()));
    let agent = |name: &str| Werewolf::agent(name, &Scope::new(&usual)).ok_or("no such agent");
    let timed = Stopwatch { agent: agent("bayes")?, last: Belief::default(), spent: spent.clone() };
    let mut players = vec![Player::new(
        Box::new(timed),
        Werewolf::estimator("bayes", &Scope::new(&usual)).ok_or("no such estimator")?,
    )];
    for _ in 1..15 {
        players.push(Player::new(agent("sample")?, BeliefSource::blank()));
    }
    let (rules, mut referee) = (Rules::contest(Cast::standard(15)), Referee::<Werewolf>::default());
    for number in 0..1000 {
        let id = GameId { seed: 1, number };
        if number % 100 == 0 {
            players[0].meet(id, Seat::SUBJECT, 100);
        }
        let (mut game, mut lineup) = (referee.deal(&rules, &[], id), Lineup::default());
        lineup.seat(turncoat_core::Seats::all(15), &mut players);
        referee.play(&mut game, id, lineup, false).map_err(Message::from)?;
    }
    let (total, count) = spent.get();
    Ok(total.as_secs_f64() * 1e6 / f64::from(count))
}

/// Milliseconds, once the first set has trained the prior.
fn kasuka_set() -> Outcome {
    let mut engine =
        Engine::new(&link::open("#/experiment/custom?game=werewolf&others.agent=kasuka")?.plan())?;
    engine.play(&Job::Games(0..100), &mut drop)?;
    let start = Instant::now();
    engine.play(&Job::Games(100..5100), &mut drop)?;
    Ok(start.elapsed().as_secs_f64() * 1e3 / 50.0)
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("\n| One native core | Mean |\n|---|---|");
    println!("| A Bayes update, 15 players | {:.1} µs |", bayes_update()?);
    println!("| A set of 100 games, five kasukas | {:.1} ms |", kasuka_set()?);
    Ok(())
}
