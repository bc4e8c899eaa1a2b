//! The habits of twelve talkers. They are opponents for estimators to read, so each was made up to
//! give its role away in a different manner.

use crate::Role;

/// Something that a talker says only out of habit.
#[derive(Clone, Copy)]
pub(super) enum Remark {
    /// The talker estimates that its suspect is a wolf.
    Estimate,
    /// The talker declares a vote for its suspect.
    Vote,
    /// The talker agrees with the latest utterance.
    Agree,
    /// The talker disagrees with the latest utterance.
    Disagree,
    /// The talker asks everyone to vote for its suspect.
    Request,
}

impl Remark {
    /// Every remark, in the order of [`DailyRemarks`].
    pub const ALL: [Self; 5] =
        [Self::Estimate, Self::Vote, Self::Agree, Self::Disagree, Self::Request];
}

/// How often a talker says ESTIMATE, VOTE, AGREE, DISAGREE and REQUEST on a usual day.
pub(super) type DailyRemarks = [u8; Remark::ALL.len()];

/// How one talker talks in each kind of role.
pub(super) struct Habits {
    /// Its remarks as a plain villager.
    villager: DailyRemarks,
    /// Its remarks as a seer, a medium or a bodyguard.
    special_villager: DailyRemarks,
    /// Its remarks as the possessed.
    possessed: DailyRemarks,
    /// Its remarks as a wolf.
    wolf: DailyRemarks,
}

impl Habits {
    /// The talker's remarks when it has `role`.
    pub fn in_role(&self, role: Role) -> DailyRemarks {
        match role {
            Role::Villager => self.villager,
            Role::Seer | Role::Medium | Role::Bodyguard => self.special_villager,
            Role::Possessed => self.possessed,
            Role::Werewolf => self.wolf,
        }
    }
}

/// The talkers that the estimators meet in their rehearsals.
pub(super) const KNOWN: &[Habits] = &[
    // This talker guesses aloud, and stops when it has something to hide.
    Habits {
        villager: [3, 1, 0, 0, 0],
        special_villager: [4, 1, 0, 0, 0],
        possessed: [1, 1, 0, 0, 1],
        wolf: [0, 1, 0, 0, 0],
    },
    // This talker grows pushy when it is on the wolves' side.
    Habits {
        villager: [0, 1, 0, 0, 0],
        special_villager: [1, 1, 0, 0, 0],
        possessed: [0, 2, 0, 0, 2],
        wolf: [0, 1, 0, 0, 3],
    },
    // This talker agrees its way out of trouble.
    Habits {
        villager: [1, 1, 1, 0, 0],
        special_villager: [2, 1, 1, 0, 0],
        possessed: [0, 1, 3, 0, 0],
        wolf: [0, 1, 4, 0, 0],
    },
    // This talker picks quarrels when it is innocent.
    Habits {
        villager: [1, 0, 0, 3, 0],
        special_villager: [2, 0, 0, 3, 0],
        possessed: [1, 0, 1, 1, 0],
        wolf: [1, 0, 1, 0, 0],
    },
    // This talker keeps repeating its vote, most of all as a wolf.
    Habits {
        villager: [1, 2, 0, 0, 0],
        special_villager: [2, 2, 0, 0, 0],
        possessed: [0, 4, 0, 1, 0],
        wolf: [0, 5, 0, 0, 0],
    },
    // This talker is nearly silent until it is guilty.
    Habits {
        villager: [0, 0, 0, 0, 0],
        special_villager: [0, 1, 0, 0, 0],
        possessed: [2, 0, 0, 2, 0],
        wolf: [2, 1, 1, 1, 0],
    },
    // This talker rallies the village, and lies low as a wolf.
    Habits {
        villager: [1, 1, 0, 0, 3],
        special_villager: [0, 1, 0, 0, 4],
        possessed: [1, 1, 1, 0, 1],
        wolf: [1, 0, 2, 0, 0],
    },
    // This talker does a bit of everything, and argues more as a wolf.
    Habits {
        villager: [1, 1, 1, 1, 1],
        special_villager: [2, 1, 1, 1, 1],
        possessed: [0, 1, 1, 2, 1],
        wolf: [0, 1, 0, 3, 1],
    },
];

/// The talkers that the estimators have never met. Their habits mostly run the other way.
pub(super) const STRANGERS: &[Habits] = &[
    // This talker guesses aloud only when it is guilty.
    Habits {
        villager: [0, 1, 0, 0, 0],
        special_villager: [0, 1, 0, 0, 1],
        possessed: [3, 1, 0, 0, 0],
        wolf: [4, 1, 0, 0, 0],
    },
    // This talker rallies the village only when it is innocent.
    Habits {
        villager: [0, 1, 0, 0, 3],
        special_villager: [1, 1, 0, 0, 3],
        possessed: [0, 2, 0, 1, 0],
        wolf: [1, 1, 0, 0, 0],
    },
    // This talker agrees a lot when it is innocent, and guesses aloud when it is guilty.
    Habits {
        villager: [0, 1, 3, 0, 0],
        special_villager: [0, 0, 4, 0, 0],
        possessed: [2, 0, 1, 1, 0],
        wolf: [2, 1, 0, 1, 0],
    },
    // This talker repeats its vote only when it is innocent.
    Habits {
        villager: [0, 3, 0, 1, 0],
        special_villager: [1, 3, 0, 1, 0],
        possessed: [0, 0, 2, 0, 2],
        wolf: [1, 0, 1, 0, 2],
    },
];
