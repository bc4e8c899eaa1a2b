//! Whom a player treats as enemies and as allies.

use turncoat_core::{Belief, Seat, Seats, Stream};

use crate::{Character, Faction, SEATS, View};

/// Some living players, each with a strength of feeling. Ties go to the lower seat.
#[derive(Clone, Copy, Default)]
pub(super) struct Ranking {
    pub seats: Seats,
    /// Twelve bits a seat: a ranking is made at every decision, and this keeps it in registers.
    strengths: u64,
}

impl Ranking {
    const TOP: u16 = 0xfff;

    #[inline]
    fn new(seats: Seats, strength: impl Fn(Seat) -> u16) -> Self {
        let placed = |seat: Seat| u64::from(strength(seat).min(Self::TOP)) << (12 * seat.0);
        Self { seats, strengths: Seats::all(SEATS).map(placed).sum() }
    }

    #[inline]
    fn by_chance(seats: Seats, belief: &Belief<Faction>, faction: Faction) -> Self {
        Self::new(seats, |seat| (belief.chance(seat, faction) * f32::from(Self::TOP)) as u16)
    }

    #[inline]
    fn shuffled(seats: Seats, stream: &mut Stream) -> Self {
        // No faction has more than two members, so choosing the first is a shuffle.
        let first = stream.pick(seats);
        Self { seats, strengths: first.map_or(0, |first| 1 << (12 * first.0)) }
    }

    fn of(&self, seat: Seat) -> u16 {
        (self.strengths >> (12 * seat.0)) as u16 & Self::TOP
    }

    /// The first on the list that is also in `among`.
    #[inline]
    pub fn first(&self, among: Seats) -> Option<Seat> {
        (self.seats & among)
            .reduce(|best, seat| if self.of(seat) > self.of(best) { seat } else { best })
    }

    /// The last on the list that is also in `among`.
    pub fn last(&self, among: Seats) -> Option<Seat> {
        (self.seats & among)
            .reduce(|worst, seat| if self.of(seat) > self.of(worst) { worst } else { seat })
    }

    /// The first on the list and all tied with it.
    pub fn leaders(&self) -> Seats {
        self.seats.best_by(|seat| self.of(seat))
    }
}

#[derive(Default)]
pub(super) struct Stance {
    pub enemies: Ranking,
    pub allies: Ranking,
    /// A Citizen known to an ordinary player, who would rather hit a stranger.
    pub bystanders: Seats,
}

impl Stance {
    /// The paper's subject: whoever is not more likely an ally than an enemy is on the enemy list.
    /// That reads: known enemies, then strangers, then a known Citizen.
    #[inline]
    pub fn from_belief(view: View<'_>, belief: &Belief<Faction>) -> Self {
        let mine = view.faction();
        let Some(enemy) = mine.enemy() else {
            let likely = |faction: Faction| {
                Seats::all(SEATS).such_that(|seat| belief.chance(seat, faction) > 0.5)
            };
            return Self::citizen(view, likely(Faction::Shadow), likely(Faction::Raider));
        };
        let others = view.others();
        let allies =
            others.such_that(|seat| belief.chance(seat, mine) > belief.chance(seat, enemy));
        Self {
            enemies: Ranking::by_chance(others - allies, belief, enemy),
            allies: Ranking::by_chance(allies, belief, mine),
            bystanders: Seats::NONE,
        }
    }

    /// An ordinary player lists only those whose faction it is sure of.
    #[inline(always)]
    pub fn from_notes(view: View<'_>, stream: &mut Stream) -> Self {
        let sure_of = |faction: Faction| view.own.notes.sure_of(faction);
        let Some(enemy) = view.faction().enemy() else {
            return Self::citizen(view, sure_of(Faction::Shadow), sure_of(Faction::Raider));
        };
        Self {
            enemies: Ranking::shuffled(sure_of(enemy) & view.others(), stream),
            allies: Ranking::shuffled(sure_of(view.faction()) & view.others(), stream),
            bystanders: sure_of(Faction::Citizen),
        }
    }

    /// Alice wants a quick finish, so she joins in against the losing side. Daniel wants nobody to
    /// fall before him, so he props it up.
    fn citizen(view: View<'_>, shadows: Seats, raiders: Seats) -> Self {
        let (alive, damage) = (view.table.alive, |seat: Seat| view.table.damage_of(seat));
        if (shadows | raiders).is_empty() {
            return Self::default();
        }
        let even = shadows.len() == raiders.len();
        let [last_shadow, last_raider] = [shadows, raiders].map(|side| (side & alive).len() == 1);
        let down_to_one = even && last_shadow != last_raider;
        let shadows_losing = if down_to_one {
            last_shadow
        } else if even {
            shadows.map(damage).sum::<u8>() >= raiders.map(damage).sum()
        } else {
            shadows.map(damage).max() >= raiders.map(damage).max()
        };
        let (losing, winning) =
            if shadows_losing { (shadows, raiders) } else { (raiders, shadows) };
        let losing = Ranking::new(losing & alive, |seat| damage(seat).into());
        let winning = Ranking::new(winning & alive, |seat| Ranking::TOP - u16::from(damage(seat)));
        let against_losers = down_to_one || view.own.character == Character::Alice;
        let (enemies, allies) = if against_losers { (losing, winning) } else { (winning, losing) };
        Self { enemies, allies, bystanders: Seats::NONE }
    }
}
