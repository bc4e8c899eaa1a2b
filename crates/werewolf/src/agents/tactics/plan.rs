//! A wolf's choice of tactic before it has heard any claim, and the code in which it can whisper
//! that.

use turncoat_core::{Role as _, Seat, Stream};

use super::claims::Claims;
use super::requirements::missing_role;
use crate::tactic::{Tactic, TacticSet};
use crate::{PackState, Role, RoleCounts, Sentence, Statement};

/// Tactics in order of preference. The wolf plays the first that the humans' claims leave open.
#[derive(Clone, Debug, Default)]
pub(super) struct Plan {
    /// The tactics, with the most preferred first.
    preferences: Vec<Tactic>,
}

impl Plan {
    /// The plan to play `tactic`, whatever is claimed.
    pub fn fixed(tactic: Tactic) -> Self {
        Self { preferences: vec![tactic] }
    }

    /// Draws a random order of the tactics that a village with these roles allows. The plan stops
    /// at the first tactic that is open whatever the humans claim.
    pub fn random(counts: RoleCounts, stream: &mut Stream) -> Self {
        let is_allowed =
            |&tactic: &Tactic| missing_role(tactic, |role| counts.count(role)).is_none();
        let mut preferences: Vec<Tactic> = TacticSet::ALL.filter(is_allowed).collect();
        stream.shuffle(&mut preferences);
        let always_open = Claims::default().open_tactics();
        let last = preferences.iter().position(|&tactic| always_open.contains(tactic));
        preferences.truncate(last.map_or(0, |index| index + 1));
        Self { preferences }
    }

    /// As much of its plan as `fellow` whispered on the first night.
    pub fn whispered_by(fellow: Seat, pack: &PackState) -> Self {
        let first_night = pack.whispers.said.iter().take_while(|said| said.at.day == 0);
        let preferences = first_night
            .filter(|said| said.by == fellow)
            .filter_map(|said| decode(fellow, said.sentence))
            .collect();
        Self { preferences }
    }

    /// What the wolf `me` whispers in this `turn`, in order to tell its plan one tactic at a time.
    pub fn whisper(&self, me: Seat, turn: u8) -> Sentence {
        match self.preferences.get(usize::from(turn)) {
            Some(&tactic) => encode(me, tactic),
            None => Sentence::Over,
        }
    }

    /// The first tactic that the humans' `claims` leave open, or else the last. An empty plan has
    /// none.
    pub fn tactic(&self, claims: Claims) -> Option<Tactic> {
        let open = claims.before_wolves().open_tactics();
        let first_open = self.preferences.iter().find(|&&tactic| open.contains(tactic));
        first_open.or(self.preferences.last()).copied()
    }
}

/// The protocol has no word for a tactic. So the wolf estimates its own role, and each of the six
/// roles stands for one of the six tactics.
fn encode(wolf: Seat, tactic: Tactic) -> Sentence {
    Sentence::State(Statement::Estimate(wolf, Role::ALL[tactic as usize]))
}

/// The tactic that `sentence` stands for when `wolf` whispers it, if it stands for one.
fn decode(wolf: Seat, sentence: Sentence) -> Option<Tactic> {
    let mut tactics = TacticSet::ALL;
    tactics.find(|&tactic| encode(wolf, tactic) == sentence)
}
