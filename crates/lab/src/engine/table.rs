//! Seating one point's players and playing its games.

use turncoat_core::catalog::Playable;
use turncoat_core::setting::{Choice, Scope, Settings};
use turncoat_core::{GameId, Lineup, Message, Player, Referee, Role, Score, Seat, Seats};

use super::{Bench, missing};
use crate::schema::{GUESTS, SEED, UNSET};

/// The seats that one table of settings speaks for.
#[derive(Clone, Copy, PartialEq)]
enum Group {
    Subject,
    Guests(usize),
    Role(usize),
    Side(usize),
    Others,
}

pub(crate) struct Table<G: Playable> {
    rules: G::Rules,
    seed: u64,
    subject_role: Option<G::Role>,
    /// The side whose wins count, or else the subject's do.
    measured_side: Option<usize>,
    /// A seat goes to the first group that takes it. Each has a player ready for every seat.
    groups: Vec<(Group, Vec<Player<G>>)>,
    referee: Referee<G>,
}

impl<G: Playable> Table<G> {
    pub fn boxed(settings: &Settings) -> Result<Box<dyn Bench>, Message> {
        let (top, game) = (Scope::new(settings), G::SPEC);
        let place = |key: &str, among: &[Choice]| {
            among.iter().position(|choice| top.name(key) == Some(choice.name))
        };
        let seats: u8 = (game.cast)(&top.table("rules"))?.iter().sum();
        let by = |choices: &'static [Choice], group: fn(usize) -> Group| {
            let table = top.table("seats");
            choices
                .iter()
                .enumerate()
                .map(move |(at, choice)| (group(at), table.table(choice.name)))
        };
        let guests = Group::Guests(top.table("guests").whole(&GUESTS) as usize);
        let tables = [(Group::Subject, top.table("subject")), (guests, top.table("guests"))]
            .into_iter()
            .chain(by(game.roles, Group::Role))
            .chain(by(game.sides, Group::Side))
            .chain([(Group::Others, top.table("others"))]);
        let mut groups = Vec::new();
        for (group, table) in tables {
            if let Some(agent) = table.name("agent").filter(|&agent| agent != UNSET.name) {
                let players = (0..seats).map(|_| player::<G>(agent, &table));
                groups.push((group, players.collect::<Result<_, _>>()?));
            }
        }
        Ok(Box::new(Self {
            rules: G::rules(&top.table("rules"))?,
            seed: top.whole(&SEED),
            subject_role: place("subject.role", game.roles).map(|at| G::Role::ALL[at]),
            measured_side: place("measure", game.sides),
            groups,
            referee: Referee::default(),
        }))
    }
}

fn player<G: Playable>(agent: &str, table: &Scope<'_>) -> Result<Player<G>, Message> {
    let estimator = table.table("estimator");
    let kind = estimator.name("kind").unwrap_or(G::SPEC.estimators[0].choice.name);
    let insight = G::estimator(kind, &estimator).ok_or_else(|| missing(kind))?;
    Ok(Player::new(G::agent(agent, table).ok_or_else(|| missing(agent))?, insight))
}

impl<G: Playable> Bench for Table<G> {
    fn play(&mut self, number: u32) -> Result<(bool, Score), Message> {
        let id = GameId { seed: self.seed, number: number.into() };
        let mut game = self.referee.deal(&self.rules, self.subject_role, id);
        let scored = self.groups.first().is_some_and(|(group, _)| *group == Group::Subject);
        let mut seated = Lineup::default();
        let mut free = game.seats();
        for (group, players) in &mut self.groups {
            let taken: Seats = match *group {
                Group::Subject => Seats::only(Seat::SUBJECT),
                Group::Guests(count) => id.seating().sample(free.without(Seat::SUBJECT), count),
                Group::Role(role) => free.such_that(|seat| game.role(seat).index() == role),
                Group::Side(side) => free.such_that(|seat| game.role(seat).side() == side),
                Group::Others => free,
            };
            free = free - taken;
            seated.seat(taken, players);
        }
        let score = self.referee.play(&mut game, id, seated, scored)?;
        let won = match self.measured_side {
            None => game.winners().contains(Seat::SUBJECT),
            Some(side) => game.winners().any(|seat| game.role(seat).side() == side),
        };
        Ok((won, score))
    }
}
