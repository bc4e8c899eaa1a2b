//! Who is in the village, and the platform's settings.

use turncoat_core::{Message, Seat, message};

use crate::Role;

/// How many of each role are dealt. Every `Cast` can be played.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cast([u8; 6]);

impl Cast {
    /// The smaller contest village.
    pub const FIVE: Self = Self([2, 1, 0, 0, 1, 1]);

    /// A village with these counts, in the order of [`Role`].
    ///
    /// # Errors
    /// If it has no wolf, the wolves have already won, or it has too many seats.
    pub fn new(counts: [u8; 6]) -> Result<Self, Message> {
        let seats: usize = counts.into_iter().map(usize::from).sum();
        let wolves = usize::from(counts[Role::Werewolf as usize]);
        let (humans, most) = (seats - wolves, Seat::MAX);
        if wolves == 0 {
            Err(message!(
                "no-wolf",
                "rules.roles.werewolf can't be \"0\": a village needs at least 1 wolf. In a mix \
                 of your own, list every role: those left out are not dealt."
            ))
        } else if seats > most {
            Err(message!(
                "big-village",
                "rules.roles adds up to {seats} seats. A village has 3 to {most}.",
                seats,
                most
            ))
        } else if humans <= wolves {
            Err(message!(
                "wolves-at-parity",
                "rules.roles.werewolf can't be \"{wolves}\" beside {humans} other players: the \
                 wolves would have won already. A village needs more humans than wolves.",
                wolves,
                humans,
            ))
        } else {
            Ok(Self(counts))
        }
    }

    /// The platform's village of 3 to 18 `players`; any other number is taken as the nearest.
    pub fn standard(players: u8) -> Self {
        let players = players.clamp(3, Seat::MAX as u8);
        let wolves = 1 + u8::from(players >= 7) + u8::from(players >= 12);
        let possessed = u8::from(matches!(players, 5 | 6 | 10..));
        let (medium, bodyguard) = (u8::from(players >= 8), u8::from(players >= 10));
        Self([
            players - 1 - medium - bodyguard - possessed - wolves,
            1,
            medium,
            bodyguard,
            possessed,
            wolves,
        ])
    }

    /// How many are dealt `role`.
    pub const fn count(self, role: Role) -> usize {
        self.0[role as usize] as usize
    }

    /// How many play.
    pub fn seats(self) -> usize {
        self.0.into_iter().map(usize::from).sum()
    }
}

/// How long a session of talk or whispers may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TalkLimits {
    /// Utterances for each seat. Skip and Over are free.
    pub utterances: u8,
    /// Turns.
    pub turns: u8,
}

/// Everything agreed before the deal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    /// The roles.
    pub cast: Cast,
    /// The day's talk.
    pub talk: TalkLimits,
    /// The wolves' whispers.
    pub whisper: TalkLimits,
    /// Skips in a row that still count as Skip rather than Over.
    pub max_skip: u8,
    /// Extra rounds after a tied vote.
    pub max_revote: u8,
    /// Extra rounds after a tied attack vote.
    pub max_attack_revote: u8,
    /// Whether each speaker hears those before it in a turn, as from version 0.6.
    pub sequential_talk: bool,
    /// Whether day 0 has talk.
    pub talk_on_first_day: bool,
    /// Whether who voted for whom is public.
    pub vote_visible: bool,
    /// Whether a last tie executes nobody.
    pub no_execution: bool,
    /// Whether a last tie, or no valid vote, attacks nobody.
    pub no_attack: bool,
    /// Whether the wolves whisper before each attack re-vote.
    pub whisper_before_revote: bool,
}

impl Rules {
    /// Where ties kill nobody a game could go on for ever, so on this day it ends with no winner.
    pub const LAST_DAY: u8 = 200;

    /// The contest's settings.
    pub const fn contest(cast: Cast) -> Self {
        let limits = TalkLimits { utterances: 10, turns: 20 };
        Self {
            cast,
            talk: limits,
            whisper: limits,
            max_skip: 2,
            max_revote: 1,
            max_attack_revote: 1,
            sequential_talk: false,
            talk_on_first_day: false,
            vote_visible: true,
            no_execution: false,
            no_attack: false,
            whisper_before_revote: false,
        }
    }
}
