//! Who takes which seat at one point.

use turncoat_core::catalog::Playable;
use turncoat_core::learning::Trainable;
use turncoat_core::setting::{Choice, Scope, Value};
use turncoat_core::{GameId, Insight, Lineup, Message, Player, Role, Seat, Seats};

use super::{Plan, missing};
use crate::schema::{GUESTS, PARTNERS, TRAINED, UNSET, entrants};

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
    /// One agent of the field, by its place among the game's.
    Entrant(usize),
    Others,
}

impl Group {
    /// Its seats among those `free`, in the set that starts with game `first`.
    #[inline]
    fn takes<G: Playable>(self, free: Seats, game: &G, first: GameId, drawn: &[usize]) -> Seats {
        match self {
            Self::Subject { partners: false } => Seats::only(Seat::SUBJECT),
            Self::Subject { partners: true } => {
                free.such_that(|seat| game.role(seat) == game.role(Seat::SUBJECT))
            }
            Self::Guests(count) => first.seating().sample(free.without(Seat::SUBJECT), count),
            Self::Role(role) => free.such_that(|seat| game.role(seat).index() == role),
            Self::Side(side) => free.such_that(|seat| game.role(seat).side() == side),
            Self::Entrant(agent) => free.such_that(|seat| drawn[seat.index()] == agent),
            Self::Others => free,
        }
    }
}

/// The names of a seat's agent and, if it has one, its estimator.
pub(crate) type Sitter = (String, Option<String>);

pub(crate) struct Seating<G: Playable> {
    /// A seat goes to the first group that takes it. Each has a player ready for every seat.
    groups: Vec<(Group, Vec<Player<G>>)>,
    /// Who each group is.
    sitters: Vec<Sitter>,
    /// Every member of the field, less one that the subject stands for.
    field: Vec<usize>,
    /// For the set under way: its first game, and the member of the field drawn for each seat.
    first: GameId,
    drawn: Vec<usize>,
}

impl<G: Playable> Seating<G> {
    #[cold]
    pub fn new(
        top: &Scope<'_>,
        script: Option<&str>,
        seats: u8,
        plan: &Plan,
    ) -> Result<Self, Message> {
        let game = G::SPEC;
        let by = |choices: &'static [Choice], group: fn(usize) -> Group| {
            let table = top.table("seats");
            choices
                .iter()
                .enumerate()
                .map(move |(at, choice)| (group(at), table.table(choice.name)))
        };
        let subject = Group::Subject { partners: top.table("subject").flag(&PARTNERS) };
        let guests = Group::Guests(top.table("guests").whole(&GUESTS) as usize);
        let tables = [(subject, top.table("subject")), (guests, top.table("guests"))]
            .into_iter()
            .chain(by(game.roles, Group::Role))
            .chain(by(game.sides, Group::Side));
        let mut wanted: Vec<_> =
            tables.map(|(group, table)| (group, table.name("agent"), table)).collect();

        let mut field = Vec::new();
        for (at, agent) in game.agents.iter().enumerate() {
            let count = top.table("field").whole(&entrants(agent.choice)) as usize;
            field.extend(std::iter::repeat_n(at, count));
            wanted.extend(
                (count > 0)
                    .then(|| (Group::Entrant(at), Some(agent.choice.name), top.table("field"))),
            );
        }
        let own = field
            .iter()
            .position(|&at| top.name("subject.agent") == Some(game.agents[at].choice.name));
        own.filter(|_| field.len() > 1).map(|own| field.remove(own));
        wanted.push((Group::Others, top.name("others.agent"), top.table("others")));

        let (mut groups, mut sitters) = (Vec::new(), Vec::new());
        for (group, agent, table) in wanted {
            if let Some(agent) = agent.filter(|&agent| agent != UNSET.name) {
                sitters.push((
                    agent.to_owned(),
                    table.name("estimator.kind").or(game.advisor_of(agent)).map(str::to_owned),
                ));
                let players = (0..seats).map(|_| player::<G>(agent, &table, seats, plan));
                let mut players: Vec<Player<G>> = players.collect::<Result<_, _>>()?;
                if let Some(script) = script.filter(|_| group == subject) {
                    plan.equipment.0.ok_or_else(|| missing("Rhai"))?(script, &mut players)?;
                }
                groups.push((group, players));
            }
        }
        Ok(Self { groups, sitters, field, first: GameId { seed: 0, number: 0 }, drawn: Vec::new() })
    }

    /// Starts a set of `games` with game `id`.
    pub fn meet(&mut self, id: GameId, games: u32) {
        self.first = id;
        for (_, players) in &mut self.groups {
            (0..).zip(players).for_each(|(seat, player)| player.meet(id, Seat(seat), games));
        }
        if !self.field.is_empty() {
            // Nobody sits twice until everyone has sat once. The subject's seat is drawn for last.
            let mut stream = id.seating().fork();
            self.drawn.clear();
            while self.drawn.len() < Seat::MAX {
                let start = self.drawn.len();
                self.drawn.extend(&self.field);
                stream.shuffle(&mut self.drawn[start..]);
            }
            self.drawn.rotate_right(1);
        }
    }

    #[inline]
    pub fn lineup(&mut self, game: &G) -> Lineup<'_, G> {
        let (mut seated, mut free) = (Lineup::default(), game.seats());
        for (group, players) in &mut self.groups {
            let taken = group.takes(free, game, self.first, &self.drawn);
            free = free - taken;
            seated.seat(taken, players);
        }
        seated
    }

    /// Who sits in `seat`.
    pub fn sitter(&self, game: &G, seat: Seat) -> Option<&Sitter> {
        let mut free = game.seats();
        let group = self.groups.iter().position(|(group, _)| {
            free = free - group.takes(free, game, self.first, &self.drawn);
            !free.contains(seat)
        });
        self.sitters.get(group?)
    }

    /// The players that learn, the subject first.
    pub fn learners(&mut self) -> Vec<&mut dyn Trainable> {
        self.groups
            .iter_mut()
            .flat_map(|(_, players)| players)
            .filter_map(Player::trainable)
            .collect()
    }
}

#[cold]
pub(super) fn player<G: Playable>(
    agent: &str,
    table: &Scope<'_>,
    seats: u8,
    plan: &Plan,
) -> Result<Player<G>, Message> {
    if agent == TRAINED.name {
        // It is the agent that was trained, with the settings that it had.
        let saved = plan.table(table.name("table").unwrap_or_default())?;
        let subject = Scope::new(&saved.settings).table("subject");
        let mut player =
            player::<G>(subject.name("agent").unwrap_or_default(), &subject, seats, plan)?;
        player.trainable().ok_or_else(|| missing(agent))?.learner().adopt(saved.table.clone());
        return Ok(player);
    }
    let estimator = table.table("estimator");
    let insight = match estimator.name("kind").or_else(|| G::SPEC.advisor_of(agent)) {
        Some(kind) => {
            let mut own = estimator.to_settings();
            if let Some(file) = estimator.name("table") {
                own.insert("models".to_owned(), Value::Name(plan.table(file)?.models_for(seats)));
            }
            G::estimator(kind, &Scope::new(&own)).ok_or_else(|| missing(kind))?
        }
        None => Insight::blank(),
    };
    Ok(Player::new(G::agent(agent, table).ok_or_else(|| missing(agent))?, insight))
}
