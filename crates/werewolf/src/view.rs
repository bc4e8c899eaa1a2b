//! What everyone knows, what only the wolves know, and what only one seat knows.

use turncoat_core::{Seat, Seats};

use crate::{Ballots, Prompt, Report, Role, Rules, Species, TalkSummary, Transcript};

/// What every player knows. A player's role is not shown when it dies.
#[derive(Clone, Debug, PartialEq)]
pub struct PublicState {
    /// The roles that were dealt, and the settings.
    pub rules: Rules,
    /// Every player, living or dead.
    pub seats: Seats,
    /// The day, counted from 0. A night has the number of the day before it.
    pub day: u8,
    /// The living players. An executed player leaves at once, and an attacked one at dawn.
    pub alive: Seats,
    /// Everyone who has been killed at night.
    pub killed: Seats,
    /// The player whom the latest vote executed.
    pub executed: Option<Seat>,
    /// The latest round of votes. It is empty if the rules keep votes secret.
    pub ballots: Ballots,
    /// Everything that has been said in public.
    pub talk: Transcript,
    /// The claims, reports and declared votes in the public talk.
    pub minutes: TalkSummary,
}

impl PublicState {
    /// The state at the deal.
    #[inline]
    pub(crate) fn new(rules: &Rules) -> Self {
        let seats = Seats::all(rules.cast.seats());
        // This is room for the talk of a usual game, so that the list is seldom reallocated.
        let said = Vec::with_capacity(3 * seats.len() * seats.len());
        Self {
            rules: *rules,
            seats,
            day: 0,
            alive: seats,
            killed: Seats::NONE,
            executed: None,
            ballots: Ballots::default(),
            talk: Transcript { said, ..Transcript::default() },
            minutes: TalkSummary::default(),
        }
    }

    /// Starts `day`: the night's victim dies, and yesterday's declared votes lapse.
    #[inline]
    pub(crate) fn start_day(&mut self, day: u8, killed: Option<Seat>) {
        if let Some(victim) = killed {
            self.alive = self.alive.without(victim);
            self.killed = self.killed.with(victim);
        }
        self.day = day;
        self.minutes.declared = Ballots::default();
    }

    /// Records the outcome of the day's vote.
    #[inline]
    pub(crate) fn execute(&mut self, executed: Option<Seat>) {
        self.executed = executed;
        if let Some(seat) = executed {
            self.alive = self.alive.without(seat);
        }
    }
}

/// What only the wolves know. Together, the wolves are called the pack.
#[derive(Clone, Debug, PartialEq)]
pub struct PackState {
    /// The wolves, living or dead. The possessed is not among them.
    pub wolves: Seats,
    /// Everything that the wolves have whispered.
    pub whispers: Transcript,
    /// The wolves' latest round of votes on whom to attack.
    pub ballots: Ballots,
    /// The player whom the wolves last attacked, even if a bodyguard saved that player.
    pub victim: Option<Seat>,
}

impl PackState {
    /// The state at the deal.
    #[inline]
    pub(crate) fn new(wolves: Seats) -> Self {
        Self { wolves, whispers: Transcript::default(), ballots: Ballots::default(), victim: None }
    }
}

/// A true result, which a seer or a medium has learned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Finding {
    /// The day at whose dawn the result arrived.
    pub day: u8,
    /// The player whom the result is about.
    pub about: Seat,
    /// The species of that player.
    pub species: Species,
}

/// What only one seat knows.
#[derive(Clone, Debug, PartialEq)]
pub struct PrivateState {
    /// The seat that knows all this.
    pub me: Seat,
    /// The seat's role.
    pub role: Role,
    /// The seat's results as a seer or a medium, oldest first.
    pub findings: Vec<Finding>,
    /// The player whom the seat last chose to divine or to guard.
    pub visited: Option<Seat>,
    /// The decision that the seat must make now, if there is one.
    pub prompt: Option<Prompt>,
}

impl PrivateState {
    /// The state at the deal.
    #[inline]
    pub(crate) fn new(me: Seat, role: Role) -> Self {
        Self { me, role, findings: Vec::new(), visited: None, prompt: None }
    }

    /// The players whom the seat has found to be of `species`.
    #[inline]
    pub fn found(&self, species: Species) -> Seats {
        self.findings
            .iter()
            .filter(|finding| finding.species == species)
            .map(|finding| finding.about)
            .collect()
    }

    /// The players whose species the seat has found, whichever it was.
    #[inline]
    pub(crate) fn examined(&self) -> Seats {
        self.findings.iter().map(|finding| finding.about).collect()
    }

    /// Whether one of the seat's own results shows that `report` is false.
    #[inline]
    pub fn contradicts(&self, report: &Report) -> bool {
        self.findings
            .iter()
            .any(|finding| finding.about == report.about && finding.species != report.species)
    }
}

/// Everything that one seat knows. It is all that an agent or an estimator is shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View<'a> {
    /// What every player knows.
    pub village: &'a PublicState,
    /// What only this seat knows.
    pub own: &'a PrivateState,
    /// What only the wolves know. It is `None` unless this seat is a wolf.
    pub den: Option<&'a PackState>,
}

impl View<'_> {
    /// The living players other than this seat.
    #[inline]
    pub fn others(&self) -> Seats {
        self.village.alive.without(self.own.me)
    }

    /// All the wolves if this seat is one of them, and otherwise nobody.
    #[inline]
    pub fn pack(&self) -> Seats {
        self.den.map_or(Seats::NONE, |pack| pack.wolves)
    }

    /// The other living players, without the fellow wolves of a wolf.
    #[inline]
    pub(crate) fn others_outside_pack(&self) -> Seats {
        self.others() - self.pack()
    }

    /// The players whom it is of any use to choose in answer to `prompt`.
    #[inline]
    pub(crate) fn useful_targets(&self, prompt: Prompt) -> Seats {
        match prompt {
            Prompt::Attack | Prompt::AttackRevote => self.others_outside_pack(),
            _ => self.others(),
        }
    }

    /// Whether this seat's latest public claim is to have `role`.
    #[inline]
    pub(crate) fn has_claimed(&self, role: Role) -> bool {
        self.village.minutes.claimants(role).contains(self.own.me)
    }
}
