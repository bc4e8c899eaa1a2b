//! Whether a key can reach a seat at one point, whatever is dealt. The order of the tables is that
//! of the engine's seating, and a test holds the two together.

use turncoat_core::catalog::{Deal, GameSpec};
use turncoat_core::setting::{Scope, Settings, Value};
use turncoat_core::{Message, message};

use crate::registry::{RegisteredGame, RoleFacts};
use crate::schema::{GUESTS, PARTNERS, UNSET, entrants};

/// The full key of the setting [`PARTNERS`].
pub(crate) const PARTNERS_KEY: &str = "subject.partners";

/// Why a key affects no seat.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Reason {
    /// The key's table is for this role, which is not dealt.
    RoleNotDealt(&'static str),
    /// The key's table is for this side, none of whose roles is dealt.
    SideNotDealt(&'static str),
    /// These earlier tables take every seat that the key's table covers.
    Taken(Vec<SeatTable>),
    /// The key is for the guests, and there are none.
    NoGuests,
    /// The field's only member of that kind is the one that the subject stands for.
    StoodFor,
    /// The key is `subject.partners`, and nobody else has the subject's role.
    NoFellows,
    /// The key is `subject.partners`, and the subject has no player of its own.
    NoOwnPlayer,
}

/// A table of settings that says who plays some seats. An earlier one has the first claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SeatTable {
    /// The table `subject`.
    Subject,
    /// The table `guests`.
    Guests,
    /// The table under `seats` for the role with this index.
    Role(usize),
    /// The table under `seats` for the side with this index.
    Side(usize),
    /// The table `field`.
    Field,
    /// The table `others`.
    Others,
}

impl SeatTable {
    /// Lists the tables of `game` in the order in which they claim seats.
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

    /// The dotted key of the table.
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
    /// Returns the reason as a sentence.
    pub fn message(&self, game: &GameSpec) -> Message {
        match self {
            Self::RoleNotDealt(role) => message!("no-role", "The game deals no {role}.", role),
            Self::SideNotDealt(side) => {
                message!("no-side", "The game deals no role on the side {side}.", side)
            }
            Self::Taken(tables) if tables == &[SeatTable::Subject] => message!(
                "subject-only",
                "Every seat with that role plays as the subject does, by the subject's settings."
            ),
            Self::Taken(tables) if tables.contains(&SeatTable::Field) => {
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

/// Whether `value` switches `key` off, so that it asks for no seat.
pub(super) fn is_off(key: &str, value: &Value) -> bool {
    match value {
        Value::Name(name) => key.ends_with(".agent") && name == UNSET.name,
        Value::Whole(0) => key.starts_with("field.") || key == "guests.count",
        Value::Flag(false) => key == PARTNERS_KEY,
        _ => false,
    }
}

/// Returns why `key` affects no seat under `settings`, or `None` if it may affect one.
pub(crate) fn why_unseated(
    registered: &RegisteredGame,
    settings: &Settings,
    key: &str,
) -> Option<Reason> {
    let game = registered.spec();
    let table = SeatTable::of(game, key)?;
    let top = Scope::new(settings);
    let deal = (game.deal)(&top.table("rules")).ok()?;
    let point = PointSeats { game, top, deal, roles: registered.role_facts() };
    match table {
        SeatTable::Subject if key == PARTNERS_KEY => point.why_no_partners(),
        SeatTable::Subject => None,
        // Every game has two roles or more, so the subject's partners always leave guests a seat.
        SeatTable::Guests if key != "guests.count" && point.guest_count() == 0 => {
            Some(Reason::NoGuests)
        }
        SeatTable::Guests => None,
        SeatTable::Field => point.why_no_seat(table).or_else(|| point.why_not_drawn(key)),
        SeatTable::Role(_) | SeatTable::Side(_) | SeatTable::Others => point.why_no_seat(table),
    }
}

/// The seats of one point.
struct PointSeats<'a> {
    /// The game that is played.
    game: &'a GameSpec,
    /// The settings of the point.
    top: Scope<'a>,
    /// The number of seats and the role cards.
    deal: Deal,
    /// What the registry knows about each role.
    roles: &'a [RoleFacts],
}

impl PointSeats<'_> {
    /// The number of members of the field.
    fn field_size(&self) -> u64 {
        let field = self.top.table("field");
        self.game.agents.iter().map(|agent| field.whole(&entrants(agent.choice))).sum()
    }

    /// The value of `guests.count`.
    fn guest_count(&self) -> u64 {
        self.top.table("guests").whole(&GUESTS)
    }

    /// Whether `table` names a player.
    fn is_in_use(&self, table: SeatTable) -> bool {
        if table == SeatTable::Field {
            return self.field_size() > 0;
        }
        let agent = self.top.name(&format!("{}.agent", table.name(self.game)));
        agent.is_some_and(|agent| agent != UNSET.name)
    }

    /// Whether `table` asks for the seats of `role`. The subject and the guests do not go by role.
    fn covers(&self, table: SeatTable, role: usize) -> bool {
        match table {
            SeatTable::Subject | SeatTable::Guests => false,
            SeatTable::Role(own) => own == role,
            SeatTable::Side(side) => side == self.roles[role].side,
            SeatTable::Field | SeatTable::Others => true,
        }
    }

    /// The index of the subject's role, if that is fixed.
    fn fixed_role(&self) -> Option<usize> {
        self.game.roles.iter().position(|role| self.top.name("subject.role") == Some(role.name))
    }

    /// The roles that the subject can have.
    fn subject_roles(&self) -> Vec<usize> {
        if let Some(role) = self.fixed_role() {
            return vec![role];
        }
        let is_dealt =
            |&role: &usize| self.deal.cards[role] > 0 && self.roles[role].dealt_to_subject;
        (0..self.roles.len()).filter(is_dealt).collect()
    }

    /// Lists each way in which the other seats can be dealt, as a count for each role, if the
    /// subject has the role `own`.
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

    /// Returns the table that takes the seats of `role` if `wanted` is in use.
    fn taker_of_role(&self, role: usize, wanted: SeatTable) -> SeatTable {
        let takes_role = |&table: &SeatTable| {
            self.covers(table, role) && (table == wanted || self.is_in_use(table))
        };
        SeatTable::all(self.game).find(takes_role).unwrap_or(SeatTable::Others)
    }

    /// Lists the tables that can take a seat which `wanted` covers, if `wanted` is in use.
    fn takers(&self, wanted: SeatTable) -> Vec<SeatTable> {
        let has_player = self.is_in_use(SeatTable::Subject);
        let has_partners = has_player && self.top.table("subject").flag(&PARTNERS);
        let guests = if self.is_in_use(SeatTable::Guests) { self.guest_count() } else { 0 };
        let mut takers = Vec::new();
        for subject_role in self.subject_roles() {
            if self.covers(wanted, subject_role) {
                if has_player {
                    takers.push(SeatTable::Subject);
                } else {
                    takers.push(self.taker_of_role(subject_role, wanted));
                }
            }
            for mut counts in self.other_roles(subject_role) {
                if has_partners {
                    counts[subject_role] = 0;
                }
                let free_seats: u64 = counts.iter().copied().map(u64::from).sum();
                for (role, &count) in counts.iter().enumerate() {
                    if count == 0 || !self.covers(wanted, role) {
                        continue;
                    }
                    if guests > 0 {
                        takers.push(SeatTable::Guests);
                    }
                    // Guests are drawn at random, so any seat may be one that they leave.
                    if guests < free_seats {
                        takers.push(self.taker_of_role(role, wanted));
                    }
                }
            }
        }
        // Each table is listed once, in the order of their claims.
        SeatTable::all(self.game).filter(|table| takers.contains(table)).collect()
    }

    /// Returns why `table` gets no seat in any deal.
    fn why_no_seat(&self, table: SeatTable) -> Option<Reason> {
        let takers = self.takers(table);
        match table {
            _ if takers.contains(&table) => None,
            SeatTable::Role(role) if takers.is_empty() => {
                Some(Reason::RoleNotDealt(self.game.roles[role].name))
            }
            SeatTable::Side(side) if takers.is_empty() => {
                Some(Reason::SideNotDealt(self.game.sides[side].name))
            }
            _ => Some(Reason::Taken(takers)),
        }
    }

    /// Returns why the agent that `key` puts in the field is never drawn.
    fn why_not_drawn(&self, key: &str) -> Option<Reason> {
        let agent =
            self.game.agents.iter().find(|agent| key == format!("field.{}", agent.choice.name))?;
        let is_stood_for = self.top.name("subject.agent") == Some(agent.choice.name)
            && self.top.table("field").whole(&entrants(agent.choice)) == 1
            && self.field_size() > 1;
        is_stood_for.then_some(Reason::StoodFor)
    }

    /// Returns why the subject never has a partner.
    fn why_no_partners(&self) -> Option<Reason> {
        if !self.is_in_use(SeatTable::Subject) {
            return Some(Reason::NoOwnPlayer);
        }
        (self.deal.cards[self.fixed_role()?] < 2).then_some(Reason::NoFellows)
    }
}
