//! Seating one point's players and playing its games.

use turncoat_core::catalog::{Deal, Playable};
use turncoat_core::learning::Trainable;
use turncoat_core::setting::{Choice, Scope, Settings};
use turncoat_core::{GameId, Insight, Lineup, Message, Player, Referee, Role, Score, Seat, Seats};

use super::{Bench, Meter, Notes, Plan, missing};
use crate::schema::{GUESTS, PARTNERS, SEED, TRAINED, UNSET};

/// The seats that one table of settings speaks for.
#[derive(Clone, Copy, PartialEq)]
enum Group {
    /// The subject, with or without its partners.
    Subject {
        partners: bool,
    },
    Guests(usize),
    Role(usize),
    Side(usize),
    Others,
}

pub(crate) struct Table<G: Playable> {
    rules: G::Rules,
    seed: u64,
    /// The roles of the first seats: the subject's, and its partners'.
    fixed: Vec<G::Role>,
    scored: bool,
    seats: u8,
    /// The side whose wins count, or else the subject's do.
    measured_side: Option<usize>,
    /// A seat goes to the first group that takes it. Each has a player ready for every seat.
    groups: Vec<(Group, Vec<Player<G>>)>,
    referee: Referee<G>,
}

impl<G: Playable> Table<G> {
    #[cold]
    pub fn boxed(settings: &Settings, plan: &Plan) -> Result<Box<dyn Bench>, Message> {
        let (top, game) = (Scope::new(settings), G::SPEC);
        let place = |key: &str, among: &[Choice]| {
            among.iter().position(|choice| top.name(key) == Some(choice.name))
        };
        let Deal { seats, cards } = (game.deal)(&top.table("rules"))?;
        let partners = top.table("subject").flag(&PARTNERS);
        // With a role card to spare, fixing the partners' roles too would fix how many they are.
        let exact = cards.iter().sum::<u8>() == seats;
        let fellows = |role: usize| if partners && exact { cards[role].into() } else { 1 };
        let fixed = place("subject.role", game.roles)
            .map_or(Vec::new(), |role| vec![G::Role::ALL[role]; fellows(role)]);
        let by = |choices: &'static [Choice], group: fn(usize) -> Group| {
            let table = top.table("seats");
            choices
                .iter()
                .enumerate()
                .map(move |(at, choice)| (group(at), table.table(choice.name)))
        };
        let guests = Group::Guests(top.table("guests").whole(&GUESTS) as usize);
        let tables =
            [(Group::Subject { partners }, top.table("subject")), (guests, top.table("guests"))]
                .into_iter()
                .chain(by(game.roles, Group::Role))
                .chain(by(game.sides, Group::Side))
                .chain([(Group::Others, top.table("others"))]);
        let mut groups = Vec::new();
        for (group, table) in tables {
            if let Some(agent) = table.name("agent").filter(|&agent| agent != UNSET.name) {
                let players = (0..seats).map(|_| player::<G>(agent, &table, plan));
                groups.push((group, players.collect::<Result<_, _>>()?));
            }
        }
        Ok(Box::new(Self {
            rules: G::rules(&top.table("rules"))?,
            seed: top.whole(&SEED),
            fixed,
            seats,
            scored: top.name("subject.estimator.kind").is_some(),
            measured_side: place("measure", game.sides),
            groups,
            referee: Referee::default(),
        }))
    }
}

#[cold]
fn player<G: Playable>(agent: &str, table: &Scope<'_>, plan: &Plan) -> Result<Player<G>, Message> {
    if agent == TRAINED.name {
        // It is the agent that was trained, with the settings that it had.
        let saved = plan.table(table.name("table").unwrap_or_default())?;
        let subject = Scope::new(&saved.settings).table("subject");
        let mut player = player::<G>(subject.name("agent").unwrap_or_default(), &subject, plan)?;
        player.trainable().ok_or_else(|| missing(agent))?.learner().adopt(saved.table.clone());
        return Ok(player);
    }
    let estimator = table.table("estimator");
    let insight = match estimator.name("kind") {
        Some(kind) => G::estimator(kind, &estimator).ok_or_else(|| missing(kind))?,
        None => Insight::blank(),
    };
    Ok(Player::new(G::agent(agent, table).ok_or_else(|| missing(agent))?, insight))
}

impl<G: Playable> Bench for Table<G> {
    fn play(&mut self, number: u64, notes: Option<&mut Notes>) -> Result<(bool, Score), Message> {
        let id = GameId { seed: self.seed, number };
        let mut game = self.referee.deal(&self.rules, &self.fixed, id);

        let mut seated = Lineup::default();
        let mut free = game.seats();
        for (group, players) in &mut self.groups {
            let taken: Seats = match *group {
                Group::Subject { partners: false } => Seats::only(Seat::SUBJECT),
                Group::Subject { partners: true } => {
                    free.such_that(|seat| game.role(seat) == game.role(Seat::SUBJECT))
                }
                Group::Guests(count) => id.seating().sample(free.without(Seat::SUBJECT), count),
                Group::Role(role) => free.such_that(|seat| game.role(seat).index() == role),
                Group::Side(side) => free.such_that(|seat| game.role(seat).side() == side),
                Group::Others => free,
            };
            free = free - taken;
            seated.seat(taken, players);
        }
        let score = self.referee.play(&mut game, id, seated, self.scored)?;
        let won = match self.measured_side {
            None => game.winners().contains(Seat::SUBJECT),
            Some(side) => game.winners().any(|seat| game.role(seat).side() == side),
        };
        if let Some(notes) = notes {
            game.gauge(self.referee.marks(), &mut |at, value| {
                notes.add(Meter::Gauge, at, value, 1.0)
            });
        }
        Ok((won, score))
    }

    fn seats(&self) -> u8 {
        self.seats
    }

    fn learners(&mut self) -> Vec<&mut dyn Trainable> {
        self.groups
            .iter_mut()
            .flat_map(|(_, players)| players)
            .filter_map(Player::trainable)
            .collect()
    }
}
