//! Who takes which seat at one point.

use turncoat_core::catalog::{Deal, GameSpec, Playable};
use turncoat_core::learning::Trainable;
use turncoat_core::setting::{Scope, Value};
use turncoat_core::{GameId, Lineup, Message, Player, Role, Seat, Seats};

use super::Plan;
use super::players::{build_players, subject_players};
use crate::schema::{GUESTS, PARTNERS, UNSET, entrants};

/// The seats that one table of settings speaks for.
#[derive(Clone, Copy, PartialEq)]
enum Group {
    /// The subject's seat and, with `partners`, every other seat that has its role.
    Subject { partners: bool },
    /// This many seats, drawn at random for each set.
    Guests(usize),
    /// The seats that have the role with this index.
    Role(usize),
    /// The seats on the side with this index.
    Side(usize),
    /// The seats that the field gives to the agent with this index among the game's.
    Entrant(usize),
    /// Every seat that is left.
    Others,
}

impl Group {
    /// Returns the seats that the group takes among the `free` ones. `first` is the first game of
    /// the set, and `drawn` is the member of the field that was drawn for each seat.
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

/// A group as the settings describe it, before its players are built.
struct GroupSettings<'a> {
    /// The seats that it takes.
    group: Group,
    /// The name of its agent.
    agent: &'a str,
    /// The table that holds the settings of its agent and estimator.
    table: Scope<'a>,
}

/// A group with its players.
struct GroupPlayers<G: Playable> {
    /// The seats that it takes.
    group: Group,
    /// A player for every seat of the game, so that the group can take any of them.
    players: Vec<Player<G>>,
    /// The names of its agent and estimator.
    names: PlayerNames,
    /// Whether its estimator learns about its opponents from game to game.
    studies_opponents: bool,
}

/// The players of one point, and the rule by which they take their seats.
pub(crate) struct Seating<G: Playable> {
    /// The groups that are in use. A seat goes to the first group that takes it.
    groups: Vec<GroupPlayers<G>>,
    /// The index of the agent of each member of the field, less one that the subject stands for.
    field: Vec<usize>,
    /// The first game of the set under way.
    first: GameId,
    /// The member of the field that was drawn for each seat in the set under way.
    drawn: Vec<usize>,
}

impl<G: Playable> Seating<G> {
    /// Builds the players of the point whose settings are `top`, for a game of this many `seats`.
    #[cold]
    pub fn new(
        top: &Scope<'_>,
        script: Option<&str>,
        seats: u8,
        plan: &Plan,
    ) -> Result<Self, Message> {
        let game = plan.registry().spec_of::<G>();
        let mut groups = Vec::new();
        for GroupSettings { group, agent, table } in groups_in_use(game, top) {
            let estimator = table.name("estimator.kind").or(game.default_estimator_of(agent));
            let players = match group {
                Group::Subject { .. } => subject_players(top, script, seats, plan)?,
                _ => build_players(agent, &table, seats, plan)?,
            };
            groups.push(GroupPlayers {
                group,
                players,
                names: PlayerNames {
                    agent: agent.to_owned(),
                    estimator: estimator.map(str::to_owned),
                },
                studies_opponents: estimator
                    .is_some_and(|kind| learns_of_opponents(game, kind, &table)),
            });
        }
        let first = GameId { seed: 0, number: 0 };
        Ok(Self { groups, field: field_members(game, top), first, drawn: Vec::new() })
    }

    /// Whether any seat beside a subject with the fixed `role` can go to a player who learns about
    /// its opponents.
    pub fn studies_subject(&self, deal: &Deal, role: usize) -> bool {
        // For each role, these are the cards that no earlier group is sure to take.
        let mut cards = deal.cards.clone();
        cards[role] = cards[role].saturating_sub(1);
        // This takes all cards of some roles, and says whether there were any.
        let mut take = |is_taken: &dyn Fn(usize) -> bool| {
            let mut took_any = false;
            for (role, count) in cards.iter_mut().enumerate() {
                if is_taken(role) && *count > 0 {
                    *count = 0;
                    took_any = true;
                }
            }
            took_any
        };
        for candidate in &self.groups {
            let is_seated = match candidate.group {
                Group::Subject { partners } => partners && take(&|other| other == role),
                Group::Guests(count) if count + 1 >= usize::from(deal.seats) => take(&|_| true),
                Group::Guests(count) => count > 0,
                Group::Role(own) => take(&|other| other == own),
                Group::Side(side) => take(&|other| G::Role::ALL[other].side() == side),
                // The field fills every seat that is left, with any of its members.
                Group::Entrant(_) => return self.field_studies_opponents() && take(&|_| true),
                Group::Others => take(&|_| true),
            };
            if is_seated && candidate.studies_opponents {
                return true;
            }
        }
        false
    }

    /// Whether any member of the field learns about its opponents.
    fn field_studies_opponents(&self) -> bool {
        self.groups.iter().any(|candidate| match candidate.group {
            Group::Entrant(agent) => candidate.studies_opponents && self.field.contains(&agent),
            _ => false,
        })
    }

    /// The subject's group, if the subject has a table of settings to itself.
    fn subject_group(&self) -> Option<Group> {
        let first = self.groups.first()?.group;
        matches!(first, Group::Subject { .. }).then_some(first)
    }

    /// The seats of the subject and its partners, or the first seat if no subject is set apart.
    pub fn subject_seats(&self, game: &G) -> Seats {
        match self.subject_group() {
            Some(group) => group.takes(game.seats(), game, self.first, &self.drawn),
            None => Seats::only(Seat::SUBJECT),
        }
    }

    /// Whether the subject has a table of settings to itself.
    pub fn has_subject(&self) -> bool {
        self.subject_group().is_some()
    }

    /// Whether one table of settings speaks for every seat.
    pub fn is_uniform(&self) -> bool {
        self.groups.len() == 1
    }

    /// Whether the subject learns across games.
    pub fn subject_is_trainable(&mut self) -> bool {
        self.has_subject() && self.groups[0].players[0].trainable().is_some()
    }

    /// Starts a set of `games` with game `id`.
    pub fn meet(&mut self, id: GameId, games: u32) {
        self.first = id;
        for group in &mut self.groups {
            for (seat, player) in (0..).zip(&mut group.players) {
                player.meet(id, Seat(seat), games);
            }
        }
        if !self.field.is_empty() {
            self.draw_field(id);
        }
    }

    /// Draws a member of the field for each seat. Nobody sits twice until everyone has sat once.
    fn draw_field(&mut self, id: GameId) {
        let mut stream = id.seating().fork();
        self.drawn.clear();
        while self.drawn.len() < Seat::MAX {
            let start = self.drawn.len();
            self.drawn.extend(&self.field);
            stream.shuffle(&mut self.drawn[start..]);
        }
        // The subject's seat gets the last draw, because the subject usually takes it.
        self.drawn.rotate_right(1);
    }

    /// Seats the players for `game`.
    #[inline]
    pub fn lineup(&mut self, game: &G) -> Lineup<'_, G> {
        let mut lineup = Lineup::default();
        let mut free = game.seats();
        for GroupPlayers { group, players, .. } in &mut self.groups {
            let taken = group.takes(free, game, self.first, &self.drawn);
            free = free - taken;
            lineup.seat(taken, players);
        }
        lineup
    }

    /// Returns the names of the player who sits in `seat`.
    pub fn player_names(&self, game: &G, seat: Seat) -> Option<&PlayerNames> {
        let mut free = game.seats();
        for GroupPlayers { group, names, .. } in &self.groups {
            free = free - group.takes(free, game, self.first, &self.drawn);
            if !free.contains(seat) {
                return Some(names);
            }
        }
        None
    }

    /// The players that learn, with the subject first.
    pub fn learners(&mut self) -> Vec<&mut dyn Trainable> {
        let players = self.groups.iter_mut().flat_map(|group| &mut group.players);
        players.filter_map(Player::trainable).collect()
    }
}

/// Lists the groups that have an agent, in the order in which they take their seats.
fn groups_in_use<'a>(game: &GameSpec, top: &Scope<'a>) -> Vec<GroupSettings<'a>> {
    let from_table =
        |group, table: Scope<'a>| Some(GroupSettings { group, agent: table.name("agent")?, table });
    let partners = top.table("subject").flag(&PARTNERS);
    let guests = top.table("guests").whole(&GUESTS) as usize;
    let mut groups = vec![
        from_table(Group::Subject { partners }, top.table("subject")),
        from_table(Group::Guests(guests), top.table("guests")),
    ];
    for (index, role) in game.roles.iter().enumerate() {
        groups.push(from_table(Group::Role(index), top.table("seats").table(role.name)));
    }
    for (index, side) in game.sides.iter().enumerate() {
        groups.push(from_table(Group::Side(index), top.table("seats").table(side.name)));
    }
    for (index, agent) in game.agents.iter().enumerate() {
        let table = top.table("field");
        if table.whole(&entrants(agent.choice)) > 0 {
            let group = Group::Entrant(index);
            groups.push(Some(GroupSettings { group, agent: agent.choice.name, table }));
        }
    }
    groups.push(from_table(Group::Others, top.table("others")));
    groups.into_iter().flatten().filter(|group| group.agent != UNSET.name).collect()
}

/// Lists the index of the agent of each member of the field. The subject stands for one member of
/// its own kind, which is left out unless it is the only member.
fn field_members(game: &GameSpec, top: &Scope<'_>) -> Vec<usize> {
    let mut members = Vec::new();
    for (index, agent) in game.agents.iter().enumerate() {
        let count = top.table("field").whole(&entrants(agent.choice)) as usize;
        members.extend(std::iter::repeat_n(index, count));
    }
    let is_like_subject =
        |&agent: &usize| top.name("subject.agent") == Some(game.agents[agent].choice.name);
    if members.len() > 1
        && let Some(stood_for) = members.iter().position(is_like_subject)
    {
        members.remove(stood_for);
    }
    members
}

/// Whether the estimator `kind`, set up by the seat's `table`, learns about its opponents.
fn learns_of_opponents(game: &GameSpec, kind: &str, table: &Scope<'_>) -> bool {
    // An oracle that also learns in play does so with one of the game's estimators.
    let learns_in_play = table.to_settings().get("estimator.learns") == Some(&Value::Flag(true));
    game.estimators
        .iter()
        .any(|entry| entry.remembers && (learns_in_play || entry.choice.name == kind))
}
