//! Whom the paper's player treats as enemies and as allies.

use turncoat_core::{Belief, Seat, Seats, Stream};

use crate::{Character, Faction, SEATS, View};

/// A list of living players, ordered by a score for each. Of two equal scores, the lower seat comes
/// first.
#[derive(Clone, Copy, Default)]
pub(super) struct Ranking {
    /// The players on the list.
    pub seats: Seats,
    /// The scores of all seats, packed into one word. A ranking is made at nearly every decision,
    /// and packing keeps it in the processor's registers.
    scores: u64,
}

impl Ranking {
    const BITS_PER_SCORE: u8 = 12;
    const MAX_SCORE: u16 = (1 << Self::BITS_PER_SCORE) - 1;

    /// Ranks `seats` by `score`, highest first.
    #[inline]
    fn new(seats: Seats, score: impl Fn(Seat) -> u16) -> Self {
        let packed = |seat: Seat| Self::pack(seat, score(seat).min(Self::MAX_SCORE));
        Self { seats, scores: Seats::all(SEATS).map(packed).sum() }
    }

    /// Ranks `seats` by their chance of belonging to `faction`.
    #[inline]
    fn by_chance(seats: Seats, belief: &Belief<Faction>, faction: Faction) -> Self {
        Self::new(seats, |seat| (belief.chance(seat, faction) * f32::from(Self::MAX_SCORE)) as u16)
    }

    /// Ranks members of one faction in a random order. No faction has more than two members, so it
    /// is enough to choose the first.
    #[inline]
    fn shuffled(seats: Seats, stream: &mut Stream) -> Self {
        let first = stream.pick(seats);
        Self { seats, scores: first.map_or(0, |seat| Self::pack(seat, 1)) }
    }

    /// Shifts `score` to the bits that belong to `seat`.
    #[inline]
    fn pack(seat: Seat, score: u16) -> u64 {
        u64::from(score) << (Self::BITS_PER_SCORE * seat.0)
    }

    fn score(&self, seat: Seat) -> u16 {
        (self.scores >> (Self::BITS_PER_SCORE * seat.0)) as u16 & Self::MAX_SCORE
    }

    /// The first player on the list who is also in `among`.
    #[inline]
    pub fn first(&self, among: Seats) -> Option<Seat> {
        let candidates = self.seats & among;
        candidates
            .reduce(|best, seat| if self.score(seat) > self.score(best) { seat } else { best })
    }

    /// The last player on the list who is also in `among`.
    pub fn last(&self, among: Seats) -> Option<Seat> {
        let candidates = self.seats & among;
        candidates
            .reduce(|last, seat| if self.score(seat) > self.score(last) { last } else { seat })
    }

    /// The players who share the highest score.
    pub fn leaders(&self) -> Seats {
        self.seats.best_by(|seat| self.score(seat))
    }
}

/// How a player regards the other living players. A player on none of the lists is a stranger.
#[derive(Default)]
pub(super) struct Relations {
    /// The players to hurt, with the first choice first.
    pub enemies: Ranking,
    /// The players to help, with the first choice first.
    pub allies: Ranking,
    /// A known Citizen, whom the player hurts only if there is no stranger to hurt.
    pub neutrals: Seats,
}

impl Relations {
    /// The relations of the paper's subject, who counts everyone as an enemy who is not more likely
    /// an ally. Its list of enemies thus has known enemies first, then strangers, and then a known
    /// Citizen.
    #[inline]
    pub fn from_belief(view: View<'_>, belief: &Belief<Faction>) -> Self {
        let own_faction = view.faction();
        let Some(enemy_faction) = own_faction.enemy() else {
            let likely = |faction: Faction| {
                Seats::all(SEATS).such_that(|seat| belief.chance(seat, faction) > 0.5)
            };
            return Self::of_citizen(view, likely(Faction::Shadow), likely(Faction::Raider));
        };
        let others = view.others();
        let allies = others.such_that(|seat| {
            belief.chance(seat, own_faction) > belief.chance(seat, enemy_faction)
        });
        Self {
            enemies: Ranking::by_chance(others - allies, belief, enemy_faction),
            allies: Ranking::by_chance(allies, belief, own_faction),
            neutrals: Seats::NONE,
        }
    }

    /// The relations of a player who lists only those whose faction its notes prove.
    #[inline(always)]
    pub fn from_notes(view: View<'_>, stream: &mut Stream) -> Self {
        let known = |faction: Faction| view.own.notes.sure_of(faction);
        let Some(enemy_faction) = view.faction().enemy() else {
            return Self::of_citizen(view, known(Faction::Shadow), known(Faction::Raider));
        };
        Self {
            enemies: Ranking::shuffled(known(enemy_faction) & view.others(), stream),
            allies: Ranking::shuffled(known(view.faction()) & view.others(), stream),
            neutrals: known(Faction::Citizen),
        }
    }

    /// The relations of a Citizen who takes these players, living or not, for Shadows and Raiders.
    ///
    /// Alice wants a quick finish, so she attacks the losing side. Daniel wants nobody to be
    /// eliminated before him, so he defends it, unless it is down to its last member.
    fn of_citizen(view: View<'_>, shadows: Seats, raiders: Seats) -> Self {
        if (shadows | raiders).is_empty() {
            return Self::default();
        }
        let alive = view.table.alive;
        let damage = |seat: Seat| view.table.damage_of(seat);

        let knows_equally_many = shadows.len() == raiders.len();
        let one_shadow_left = (shadows & alive).len() == 1;
        let one_raider_left = (raiders & alive).len() == 1;
        let one_side_is_down_to_one = knows_equally_many && one_shadow_left != one_raider_left;
        let shadows_are_losing = if one_side_is_down_to_one {
            one_shadow_left
        } else if knows_equally_many {
            shadows.map(damage).sum::<u8>() >= raiders.map(damage).sum()
        } else {
            shadows.map(damage).max() >= raiders.map(damage).max()
        };
        let losing_side = if shadows_are_losing { shadows } else { raiders };
        let winning_side = if shadows_are_losing { raiders } else { shadows };

        // The most damaged of the losers comes first, and the least damaged of the winners.
        let losers = Ranking::new(losing_side & alive, |seat| damage(seat).into());
        let winners =
            Ranking::new(winning_side & alive, |seat| Ranking::MAX_SCORE - u16::from(damage(seat)));
        if one_side_is_down_to_one || view.own.character == Character::Alice {
            Self { enemies: losers, allies: winners, neutrals: Seats::NONE }
        } else {
            Self { enemies: winners, allies: losers, neutrals: Seats::NONE }
        }
    }
}
