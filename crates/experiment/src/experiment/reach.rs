//! Whether a key can reach a seat at one point, whatever is dealt. The order of the tables is that
//! of the engine's seating, and a test holds the two together.

use turncoat_core::catalog::{Deal, GameSpec};
use turncoat_core::setting::{Scope, Settings, Value};
use turncoat_core::{Message, message};

use crate::registry::{RegisteredGame, RoleFacts};
use crate::schema::{GUESTS, PARTNERS, UNSET, entrants};

pub(crate) const PARTNERS_KEY: &str = "subject.partners";

/// Why a key affects no seat.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Reason {
    RoleNotDealt(&'static str),
    SideNotDealt(&'static str),
    /// These earlier tables take every seat that the key's table covers.
    Taken(Vec<Table>),
    NoGuests,
    /// The field's only member of that kind is the one that the subject stands for.
    StoodFor,
    NoFellows,
    NoOwnPlayer,
}

/// A table of settings that says who plays some seats. An earlier one has the first claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Table {
    Subject,
    Guests,
    Role(usize),
    Side(usize),
    Field,
    Others,
}

impl Table {
    fn all(game: &GameSpec) -> impl Iterator<Item = Self> {
        [Self::Subject, Self::Guests]
            .into_iter()
            .chain((0..game.roles.len()).map(Self::Role))
            .chain((0..game.sides.len()).map(Self::Side))
            .chain([Self::Field, Self::Others])
    }

    /// The table that `key` is in.
    fn of(game: &GameSpec, key: &str) -> Option<Self> {
        Self::all(game).find(|table| key.starts_with(&format!("{}.", table.name(game))))
    }

    fn name(self, game: &GameSpec) -> String {
        match self {
            Self::Subject => "subject".to_owned(),
            Self::Guests => "guests".to_owned(),
            Self::Role(role) => format!("seats.{}", game.roles[role].name),
            Self::Side(side) => format!("seats.{}", game.sides[side].name),
            Self::Field => "field".to_owned(),
            Self::Others => "others".to_owned(),
        }
    }
}

impl Reason {
    /// As a sentence.
    pub fn message(&self, game: &GameSpec) -> Message {
        match self {
            Self::RoleNotDealt(role) => message!("no-role", "The game deals no {role}.", role),
            Self::SideNotDealt(side) => {
                message!("no-side", "The game deals no role on the side {side}.", side)
            }
            Self::Taken(tables) if tables == &[Table::Subject] => message!(
                "subject-only",
                "Every seat with that role plays as the subject does, by the subject's settings."
            ),
            Self::Taken(tables) if tables.contains(&Table::Field) => {
                message!("field-fills", "The field fills every seat that is left.")
            }
            Self::Taken(tables) => {
                let names: Vec<String> = tables.iter().map(|table| table.name(game)).collect();
                message!(
                    "seats-taken",
                    "Every seat that it covers is already taken by {tables}.",
                    tables = names.join(", ")
                )
            }
            Self::NoGuests => message!("no-guests", "There are no guests, as guests.count is 0."),
            Self::StoodFor => message!(
                "stood-for",
                "The subject stands for the field's only player of that kind."
            ),
            Self::NoFellows => message!("no-fellows", "Nobody else is dealt the subject's role."),
            Self::NoOwnPlayer => message!(
                "no-own-player",
                "The subject has no player of its own for its fellows to share."
            ),
        }
    }
}

/// Whether `value` is the one by which `key` asks for no seat.
pub(super) fn is_off(key: &str, value: &Value) -> bool {
    match value {
        Value::Name(name) => key.ends_with(".agent") && name == UNSET.name,
        Value::Whole(0) => key.starts_with("field.") || key == "guests.count",
        Value::Flag(false) => key == PARTNERS_KEY,
        _ => false,
    }
}

/// Why `key` affects no seat under `settings`; none if it may affect one.
pub(crate) fn why_unseated(
    registered: &RegisteredGame,
    settings: &Settings,
    key: &str,
) -> Option<Reason> {
    let game = registered.spec();
    let table = Table::of(game, key)?;
    let top = Scope::new(settings);
    let deal = (game.deal)(&top.table("rules")).ok()?;
    let point = Seats { game, top, deal, roles: registered.role_facts() };
    match table {
        Table::Subject if key == PARTNERS_KEY => point.why_no_partners(),
        Table::Subject => None,
        // Every game has two roles or more, so the subject's partners always leave guests a seat.
        Table::Guests => (key != "guests.count" && point.top.table("guests").whole(&GUESTS) == 0)
            .then_some(Reason::NoGuests),
        Table::Field => point.why_no_seat(table).or_else(|| point.why_not_drawn(key)),
        Table::Role(_) | Table::Side(_) | Table::Others => point.why_no_seat(table),
    }
}

/// The seats of one point.
struct Seats<'a> {
    game: &'a GameSpec,
    top: Scope<'a>,
    deal: Deal,
    roles: &'a [RoleFacts],
}

impl Seats<'_> {
    fn entrants(&self) -> u64 {
        let field = self.top.table("field");
        self.game.agents.iter().map(|agent| field.whole(&entrants(agent.choice))).sum()
    }

    fn is_in_use(&self, table: Table) -> bool {
        if table == Table::Field {
            return self.entrants() > 0;
        }
        let agent = self.top.name(&format!("{}.agent", table.name(self.game)));
        agent.is_some_and(|agent| agent != UNSET.name)
    }

    /// Whether `table` asks for the seats of `role`, as the subject and the guests do not.
    fn covers(&self, table: Table, role: usize) -> bool {
        match table {
            Table::Subject | Table::Guests => false,
            Table::Role(own) => own == role,
            Table::Side(side) => side == self.roles[role].side,
            Table::Field | Table::Others => true,
        }
    }

    fn fixed_role(&self) -> Option<usize> {
        self.game.roles.iter().position(|role| self.top.name("subject.role") == Some(role.name))
    }

    /// The roles that the subject can have.
    fn subject_roles(&self) -> Vec<usize> {
        let drawn = |&role: &usize| self.deal.cards[role] > 0 && self.roles[role].dealt_to_subject;
        self.fixed_role()
            .map_or_else(|| (0..self.roles.len()).filter(drawn).collect(), |role| vec![role])
    }

    /// Each way to count the roles of the other seats, where the subject has the role `own`.
    fn other_roles(&self, own: usize) -> Vec<Vec<u8>> {
        let without = |cards: &[u8], role: usize| {
            let mut cards = cards.to_vec();
            cards[role] = cards[role].checked_sub(1)?;
            Some(cards)
        };
        let mut ways = Vec::from_iter(without(&self.deal.cards, own));
        // Any card may be one that is set aside.
        for _ in self.deal.seats..self.deal.cards.iter().sum() {
            ways = ways
                .iter()
                .flat_map(|cards| (0..cards.len()).filter_map(|role| without(cards, role)))
                .collect();
        }
        ways
    }

    /// The tables that can take a seat which `wanted` covers, were `wanted` in use.
    fn takers(&self, wanted: Table) -> Vec<Table> {
        let by_role = |role: usize| {
            Table::all(self.game)
                .find(|&table| {
                    self.covers(table, role) && (table == wanted || self.is_in_use(table))
                })
                .unwrap_or(Table::Others)
        };
        let has_player = self.is_in_use(Table::Subject);
        let has_partners = has_player && self.top.table("subject").flag(&PARTNERS);
        let guests =
            if self.is_in_use(Table::Guests) { self.top.table("guests").whole(&GUESTS) } else { 0 };
        let mut takers = Vec::new();
        for own in self.subject_roles() {
            if self.covers(wanted, own) {
                takers.push(if has_player { Table::Subject } else { by_role(own) });
            }
            for mut counts in self.other_roles(own) {
                if has_partners {
                    counts[own] = 0;
                }
                let free: u64 = counts.iter().copied().map(u64::from).sum();
                for role in
                    (0..counts.len()).filter(|&at| counts[at] > 0 && self.covers(wanted, at))
                {
                    takers.extend((guests > 0).then_some(Table::Guests));
                    // Guests are drawn at random, so any seat may be the one that they leave.
                    takers.extend((guests < free).then(|| by_role(role)));
                }
            }
        }
        Table::all(self.game).filter(|table| takers.contains(table)).collect()
    }

    fn why_no_seat(&self, table: Table) -> Option<Reason> {
        let takers = self.takers(table);
        match table {
            _ if takers.contains(&table) => None,
            Table::Role(role) if takers.is_empty() => {
                Some(Reason::RoleNotDealt(self.game.roles[role].name))
            }
            Table::Side(side) if takers.is_empty() => {
                Some(Reason::SideNotDealt(self.game.sides[side].name))
            }
            _ => Some(Reason::Taken(takers)),
        }
    }

    fn why_not_drawn(&self, key: &str) -> Option<Reason> {
        let agent =
            self.game.agents.iter().find(|agent| key == format!("field.{}", agent.choice.name))?;
        let is_stood_for = self.top.name("subject.agent") == Some(agent.choice.name)
            && self.top.table("field").whole(&entrants(agent.choice)) == 1
            && self.entrants() > 1;
        is_stood_for.then_some(Reason::StoodFor)
    }

    fn why_no_partners(&self) -> Option<Reason> {
        if !self.is_in_use(Table::Subject) {
            return Some(Reason::NoOwnPlayer);
        }
        (self.deal.cards[self.fixed_role()?] < 2).then_some(Reason::NoFellows)
    }
}
