//! Who takes which seat at one point.

use turncoat_core::catalog::{Deal, GameSpec, Playable};
use turncoat_core::learning::Trainable;
use turncoat_core::setting::{Choice, Scope, Value};
use turncoat_core::{BeliefSource, GameId, Lineup, Message, Player, Role, Seat, Seats};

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

/// Who a seat's player is.
pub(crate) struct PlayerNames {
    /// The name of the agent.
    pub agent: String,
    /// The name of the estimator.
    pub estimator: Option<String>,
}

pub(crate) struct Seating<G: Playable> {
    /// A seat goes to the first group that takes it. Each has a player ready for every seat.
    groups: Vec<(Group, Vec<Player<G>>)>,
    /// The groups whose estimators learn about their opponents from game to game.
    studious: Vec<Group>,
    /// Who each group is.
    names: Vec<PlayerNames>,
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
        let game = plan.registry().spec_of::<G>();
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

        let mut groups = Vec::new();
        let mut names = Vec::new();
        let mut studious = Vec::new();
        for (group, agent, table) in wanted {
            if let Some(agent) = agent.filter(|&agent| agent != UNSET.name) {
                let estimator = table.name("estimator.kind").or(game.default_estimator_of(agent));
                names.push(PlayerNames {
                    agent: agent.to_owned(),
                    estimator: estimator.map(str::to_owned),
                });
                if estimator.is_some_and(|kind| learns_of_opponents(game, kind, &table)) {
                    studious.push(group);
                }
                let players = if group == subject {
                    subject_players(top, script, seats, plan)?
                } else {
                    players(agent, &table, seats, plan)?
                };
                groups.push((group, players));
            }
        }
        let first = GameId { seed: 0, number: 0 };
        Ok(Self { groups, studious, names, field, first, drawn: Vec::new() })
    }

    /// Whether any seat beside a subject with the fixed `role` can go to a player who learns about
    /// its opponents.
    pub fn studies_subject(&self, deal: &Deal, role: usize) -> bool {
        // For each role, the cards that no earlier group is sure to take.
        let mut cards = deal.cards.clone();
        cards[role] = cards[role].saturating_sub(1);
        let mut take = |is_taken: &dyn Fn(usize) -> bool| {
            let taken = cards.iter_mut().enumerate().filter(|&(role, _)| is_taken(role));
            taken.map(|(_, cards)| std::mem::take(cards)).sum::<u8>() > 0
        };
        for &(group, _) in &self.groups {
            let is_seated = match group {
                Group::Subject { partners } => partners && take(&|other| other == role),
                Group::Guests(count) if count + 1 >= usize::from(deal.seats) => take(&|_| true),
                Group::Guests(count) => count > 0,
                Group::Role(own) => take(&|role| role == own),
                Group::Side(side) => take(&|role| G::Role::ALL[role].side() == side),
                // The field fills every seat that is left, with any of its members.
                Group::Entrant(_) => {
                    let is_studious =
                        |&agent: &usize| self.studious.contains(&Group::Entrant(agent));
                    return self.field.iter().any(is_studious) && take(&|_| true);
                }
                Group::Others => take(&|_| true),
            };
            if is_seated && self.studious.contains(&group) {
                return true;
            }
        }
        false
    }

    /// The seats of the subject and its partners; the first seat if no subject is set apart.
    pub fn subject_seats(&self, game: &G) -> Seats {
        match self.groups.first() {
            Some(&(group @ Group::Subject { .. }, _)) => {
                group.takes(game.seats(), game, self.first, &self.drawn)
            }
            _ => Seats::only(Seat::SUBJECT),
        }
    }

    /// Whether the subject has a table of settings to itself.
    pub fn has_subject(&self) -> bool {
        matches!(self.groups.first(), Some((Group::Subject { .. }, _)))
    }

    /// Whether one table of settings speaks for every seat.
    pub fn is_uniform(&self) -> bool {
        self.groups.len() == 1
    }

    /// Whether the subject learns across games.
    pub fn subject_is_trainable(&mut self) -> bool {
        self.has_subject() && self.groups[0].1[0].trainable().is_some()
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
    pub fn player_names(&self, game: &G, seat: Seat) -> Option<&PlayerNames> {
        let mut free = game.seats();
        let group = self.groups.iter().position(|(group, _)| {
            free = free - group.takes(free, game, self.first, &self.drawn);
            !free.contains(seat)
        });
        self.names.get(group?)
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

/// Whether the estimator `kind`, set up by the seat's `table`, learns about its opponents.
fn learns_of_opponents(game: &GameSpec, kind: &str, table: &Scope<'_>) -> bool {
    // An oracle that also learns in play does so with one of the game's estimators.
    let learns_in_play = table.to_settings().get("estimator.learns") == Some(&Value::Flag(true));
    game.estimators
        .iter()
        .any(|entry| entry.remembers && (learns_in_play || entry.choice.name == kind))
}

/// The subject's player, with `script` in charge of it, once for every seat.
#[cold]
pub(super) fn subject_players<G: Playable>(
    top: &Scope<'_>,
    script: Option<&str>,
    seats: u8,
    plan: &Plan,
) -> Result<Vec<Player<G>>, Message> {
    let table = top.table("subject");
    let mut players = players(table.name("agent").unwrap_or_default(), &table, seats, plan)?;
    if let Some(script) = script {
        plan.interpreter().ok_or_else(|| missing("Rhai"))?(script, &mut players)?;
    }
    Ok(players)
}

#[cold]
fn players<G: Playable>(
    agent: &str,
    table: &Scope<'_>,
    seats: u8,
    plan: &Plan,
) -> Result<Vec<Player<G>>, Message> {
    (0..seats).map(|_| player::<G>(agent, table, seats, plan)).collect()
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
        let trained = saved.trained_table().ok_or_else(|| missing(agent))?;
        let subject = Scope::new(&trained.settings).table("subject");
        let mut player =
            player::<G>(subject.name("agent").unwrap_or_default(), &subject, seats, plan)?;
        player.trainable().ok_or_else(|| missing(agent))?.learner().adopt(trained.table.clone());
        return Ok(player);
    }
    let registry = plan.registry();
    let estimator = table.table("estimator");
    let insight = match estimator
        .name("kind")
        .or_else(|| registry.spec_of::<G>().default_estimator_of(agent))
    {
        Some(kind) => {
            let mut own = estimator.to_settings();
            if let Some(file) = estimator.name("table") {
                let models = plan.table(file)?.models_for(seats).unwrap_or_default();
                own.insert("models".to_owned(), Value::Name(models.to_owned()));
            }
            registry.build_estimator::<G>(kind, &Scope::new(&own)).ok_or_else(|| missing(kind))?
        }
        None => BeliefSource::blank(),
    };
    let built = registry.build_agent::<G>(agent, table).ok_or_else(|| missing(agent))?;
    Ok(Player::new(built, insight))
}
