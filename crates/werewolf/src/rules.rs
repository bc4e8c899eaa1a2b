//! The roles that are dealt, and the settings of the AIWolf platform.

use turncoat_core::{Message, Role as _, Seat, message};

use crate::Role;

/// How many of each role are dealt. Every value of this type is a village that can be played.
///
/// ```
/// use turncoat_werewolf::{Role, RoleCounts};
///
/// let village = RoleCounts::standard(15);
/// assert_eq!(village.count(Role::Werewolf), 3);
///
/// // Two wolves against two villagers would have won before the game began.
/// assert!(RoleCounts::new([2, 0, 0, 0, 0, 2]).is_err());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RoleCounts([u8; Role::COUNT]);

impl RoleCounts {
    /// The smaller contest village: two villagers, a seer, a possessed and a wolf.
    pub const FIVE: Self = Self([2, 1, 0, 0, 1, 1]);

    /// Makes a village with these counts, which are in the order of the variants of [`Role`].
    ///
    /// # Errors
    /// Fails if the village has no wolf, too many seats, or no more humans than wolves.
    pub fn new(counts: [u8; 6]) -> Result<Self, Message> {
        let village = Self(counts);
        let seats = village.seats();
        let wolves = village.count(Role::Werewolf);
        let humans = seats - wolves;
        if wolves == 0 {
            return Err(message!(
                "no-wolf",
                "rules.roles.werewolf can't be \"0\": a village needs at least 1 wolf. In a mix \
                 of your own, list every role: those left out are not dealt."
            ));
        }
        if seats > Seat::MAX {
            return Err(message!(
                "big-village",
                "rules.roles adds up to {seats} seats. A village has 3 to {most}.",
                seats,
                most = Seat::MAX
            ));
        }
        if humans <= wolves {
            return Err(message!(
                "wolves-at-parity",
                "rules.roles.werewolf can't be \"{wolves}\" beside {humans} other players: the \
                 wolves would have won already. A village needs more humans than wolves.",
                wolves,
                humans,
            ));
        }
        Ok(village)
    }

    /// The platform's village for 3 to 18 `players`. Any other number is taken as the nearest.
    pub fn standard(players: u8) -> Self {
        let players = players.clamp(3, Seat::MAX as u8);
        let seers = 1;
        let mediums = u8::from(players >= 8);
        let bodyguards = u8::from(players >= 10);
        let possessed = u8::from(matches!(players, 5 | 6 | 10..));
        let wolves = match players {
            ..7 => 1,
            7..12 => 2,
            12.. => 3,
        };
        let villagers = players - seers - mediums - bodyguards - possessed - wolves;
        Self([villagers, seers, mediums, bodyguards, possessed, wolves])
    }

    /// The number of players who are dealt `role`.
    pub const fn count(self, role: Role) -> usize {
        self.0[role as usize] as usize
    }

    /// The number of players.
    pub fn seats(self) -> usize {
        self.0.into_iter().map(usize::from).sum()
    }

    /// Whether anyone is dealt `role`.
    pub(crate) const fn includes(self, role: Role) -> bool {
        self.count(role) > 0
    }

    /// One role for each player, in the order of the variants of [`Role`].
    #[inline]
    pub(crate) fn cards(self) -> impl Iterator<Item = Role> {
        Role::ALL.iter().flat_map(move |&role| std::iter::repeat_n(role, self.count(role)))
    }
}

/// How long a session of talk or of whispers may last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TalkLimits {
    /// The most utterances that each seat may make. Skip and Over are not counted.
    pub utterances: u8,
    /// The most turns that the session may have.
    pub turns: u8,
}

/// Everything that is agreed before the deal. Start from [`Rules::contest`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    /// The roles that are dealt.
    pub cast: RoleCounts,
    /// The limits on the day's talk.
    pub talk: TalkLimits,
    /// The limits on the wolves' whispers.
    pub whisper: TalkLimits,
    /// How many times in a row a seat may say Skip. One more Skip counts as Over.
    pub max_skip: u8,
    /// The most extra rounds of voting after a tie.
    pub max_revote: u8,
    /// The most extra rounds of voting after the wolves tie on whom to attack.
    pub max_attack_revote: u8,
    /// Whether each speaker hears those who spoke before it in the same turn, as on AIWolf 0.6.
    pub sequential_talk: bool,
    /// Whether there is talk on day 0.
    pub talk_on_first_day: bool,
    /// Whether everyone sees who voted for whom.
    pub vote_visible: bool,
    /// Whether nobody is executed when the last round is tied. Otherwise lots are drawn.
    pub no_execution: bool,
    /// Whether nobody is attacked when the wolves' last round is tied or has no valid vote.
    pub no_attack: bool,
    /// Whether the wolves whisper before each extra round of their vote.
    pub whisper_before_revote: bool,
}

impl Rules {
    /// The day on which a game ends with no winner. Where ties kill nobody, a game could
    /// otherwise go on for ever.
    pub const LAST_DAY: u8 = 200;

    /// The settings of the 2017 AIWolf contest, for a village with these roles.
    pub const fn contest(cast: RoleCounts) -> Self {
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
