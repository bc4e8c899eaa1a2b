//! A pack's hidden tactic, and the code in which it can be whispered.

use turncoat_core::{Seat, Stream};

use super::tactic::Claims;
use super::{Tactic, Tactics};
use crate::{Cast, Den, Role, Sentence, Statement};

/// Tactics in order of preference. The first that the humans' claims leave open is played.
#[derive(Clone, Debug, Default)]
pub(super) struct Plan(Vec<Tactic>);

/// The protocol has no word for a tactic, so each is a guess at one's own role.
fn code(by: Seat, tactic: Tactic) -> Sentence {
    Sentence::State(Statement::Estimate(by, <Role as turncoat_core::Role>::ALL[tactic as usize]))
}

impl Plan {
    pub fn fixed(tactic: Tactic) -> Self {
        Self(vec![tactic])
    }

    /// Those that `cast` allows, in a random order, up to one that is open whatever is claimed.
    pub fn drawn(cast: Cast, stream: &mut Stream) -> Self {
        let mut order: Vec<Tactic> =
            Tactics::ALL.filter(|tactic| tactic.lacks(|role| cast.count(role)).is_none()).collect();
        stream.shuffle(&mut order);
        let sure = order.iter().position(|&tactic| Claims::default().open().contains(tactic));
        order.truncate(sure.map_or(0, |at| at + 1));
        Self(order)
    }

    /// What `fellow` whispered of its plan on the first night.
    pub fn overheard(den: &Den, fellow: Seat) -> Self {
        let first_night = den.whispers.said.iter().take_while(|said| said.at.day == 0);
        Self(
            first_night
                .filter_map(|said| {
                    Tactic::ALL
                        .into_iter()
                        .find(|&tactic| said.by == fellow && said.sentence == code(fellow, tactic))
                })
                .collect(),
        )
    }

    /// What gives it away on this turn of whispers.
    pub fn whisper(&self, me: Seat, turn: u8) -> Sentence {
        self.0.get(usize::from(turn)).map_or(Sentence::Over, |&tactic| code(me, tactic))
    }

    pub fn tactic(&self, claims: Claims) -> Option<Tactic> {
        let open = claims.before_wolves().open();
        self.0.iter().find(|&&tactic| open.contains(tactic)).or(self.0.last()).copied()
    }
}
