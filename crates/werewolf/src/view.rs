//! What the village knows, what the wolves know, and what one seat knows besides.

use turncoat_core::{Seat, Seats};

use crate::{Ballots, Minutes, Prompt, Report, Role, Rules, Species, Transcript};

/// What everyone knows. Death shows no role.
#[derive(Clone, Debug, PartialEq)]
pub struct Village {
    /// The roles dealt and the settings.
    pub rules: Rules,
    /// Everyone, living or not.
    pub seats: Seats,
    /// The day, from 0. A night belongs to the day before it.
    pub day: u8,
    /// The living. The executed leave at once, the attacked at dawn.
    pub alive: Seats,
    /// Everyone who has died at night.
    pub killed: Seats,
    /// Whom the latest vote executed.
    pub executed: Option<Seat>,
    /// The latest round of votes; empty if votes are secret.
    pub ballots: Ballots,
    /// The public talk.
    pub talk: Transcript,
    /// Its digest.
    pub minutes: Minutes,
}

impl Village {
    #[inline]
    pub(crate) fn new(rules: &Rules) -> Self {
        let seats = Seats::all(rules.cast.seats());
        Self {
            rules: *rules,
            seats,
            day: 0,
            alive: seats,
            killed: Seats::NONE,
            executed: None,
            ballots: Ballots::default(),
            // Room for a usual game's talk, so that it is seldom moved.
            talk: Transcript {
                said: Vec::with_capacity(3 * seats.len() * seats.len()),
                ..Transcript::default()
            },
            minutes: Minutes::default(),
        }
    }
}

/// What only the wolves know.
#[derive(Clone, Debug, PartialEq)]
pub struct Den {
    /// The wolves, living or not. Never the possessed.
    pub wolves: Seats,
    /// Their whispers.
    pub whispers: Transcript,
    /// Their latest round of attack votes.
    pub ballots: Ballots,
    /// Whom they last attacked, even if that was guarded.
    pub victim: Option<Seat>,
}

impl Den {
    #[inline]
    pub(crate) fn new(wolves: Seats) -> Self {
        Self { wolves, whispers: Transcript::default(), ballots: Ballots::default(), victim: None }
    }
}

/// A seer's or a medium's result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Finding {
    /// The dawn that brought it.
    pub day: u8,
    /// Whom it is about.
    pub about: Seat,
    /// What they are.
    pub species: Species,
}

/// What only one seat knows.
#[derive(Clone, Debug, PartialEq)]
pub struct Private {
    /// The seat.
    pub me: Seat,
    /// Its role.
    pub role: Role,
    /// Its results, oldest first.
    pub findings: Vec<Finding>,
    /// Whom it last chose to divine or guard.
    pub visited: Option<Seat>,
    /// What it must decide, if it is deciding.
    pub prompt: Option<Prompt>,
}

impl Private {
    #[inline]
    pub(crate) fn new(me: Seat, role: Role) -> Self {
        Self { me, role, findings: Vec::new(), visited: None, prompt: None }
    }

    /// Those that it has found to be of `species`.
    #[inline]
    pub fn found(&self, species: Species) -> Seats {
        self.findings
            .iter()
            .filter(|finding| finding.species == species)
            .map(|finding| finding.about)
            .collect()
    }

    /// Whether one of its results says otherwise.
    #[inline]
    pub fn contradicts(&self, report: &Report) -> bool {
        self.findings
            .iter()
            .any(|finding| finding.about == report.about && finding.species != report.species)
    }
}

/// What one seat knows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View<'a> {
    /// What everyone knows.
    pub village: &'a Village,
    /// What only this seat does.
    pub own: &'a Private,
    /// For a wolf, what the wolves do.
    pub den: Option<&'a Den>,
}

impl View<'_> {
    /// The other living players.
    #[inline]
    pub fn others(&self) -> Seats {
        self.village.alive.without(self.own.me)
    }

    /// The wolves, for a wolf; otherwise nobody.
    #[inline]
    pub fn pack(&self) -> Seats {
        self.den.map_or(Seats::NONE, |den| den.wolves)
    }
}
