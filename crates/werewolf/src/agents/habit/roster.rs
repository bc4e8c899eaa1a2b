//! Twelve ways of talking. They are opponents to be read, so each is made up to have a tell.

/// How often a talker says ESTIMATE, VOTE, AGREE, DISAGREE and REQUEST on a usual day, a digit for
/// each: as a plain villager; as a seer, medium or bodyguard; as the possessed; and as a wolf.
pub(super) type Habits = [&'static str; 4];

/// The first so many are those that estimators have met in their rehearsals.
pub(crate) const KNOWN: usize = 8;

pub(super) const ROSTER: [Habits; 12] = [
    // The known talkers. One guesses aloud, and stops when it has something to hide.
    ["31000", "41000", "11001", "01000"],
    // One grows pushy.
    ["01000", "11000", "02002", "01003"],
    // One agrees its way out of trouble.
    ["11100", "21100", "01300", "01400"],
    // One picks quarrels when it is innocent.
    ["10030", "20030", "10110", "10100"],
    // One keeps repeating its vote.
    ["12000", "22000", "04010", "05000"],
    // One is nearly silent, until it is guilty.
    ["00000", "01000", "20020", "21110"],
    // One rallies the village, and lies low as a wolf.
    ["11003", "01004", "11101", "10200"],
    // One does a bit of everything, and argues more as a wolf.
    ["11111", "21111", "01121", "01031"],
    // The strangers, whose tells mostly run the other way.
    ["01000", "01001", "31000", "41000"],
    ["01003", "11003", "02010", "11000"],
    ["01300", "00400", "20110", "21010"],
    ["03010", "13010", "00202", "10102"],
];
