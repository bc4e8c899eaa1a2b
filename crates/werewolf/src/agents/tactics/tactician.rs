//! The tactician, which is a wolf that keeps to one tactic, or a human who reads the claims.

use turncoat_core::catalog::{Deal, Entry};
use turncoat_core::setting::{Choice, Kind, Scope, Setting, Settings};
use turncoat_core::{Agent, Choices, Message, Seat, Stream, Turn, choices, no_move, why};

use super::claims::Claims;
use super::humans::{self, POSSESSED_CLAIMS};
use super::plan::Plan;
use super::position::{Position, Verdict};
use super::wolves::{self, Pack};
use super::{reasons, requirements};
use crate::tactic::Tactic;
use crate::{Marks, Move, Prompt, Role, Sentence, Statement, View, Werewolf};

/// How a [`Tactician`] comes by its tactic as a wolf.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TacticChoice {
    /// All such wolves draw the same tactic, among those that the humans' claims leave open.
    DrawnTogether,
    /// Each wolf draws its own tactic, among those that the humans' claims leave open.
    DrawnSeparately,
    /// The wolf plays this tactic, whatever the humans claim.
    Fixed(Tactic),
}

impl Choices for TacticChoice {
    const ALL: &'static [Self] = &[
        Self::DrawnTogether,
        Self::DrawnSeparately,
        Self::Fixed(Tactic::Shield),
        Self::Fixed(Tactic::SellOut),
        Self::Fixed(Tactic::BackPossessed),
        Self::Fixed(Tactic::FakeMedium),
        Self::Fixed(Tactic::Hide),
        Self::Fixed(Tactic::RollMediums),
    ];

    const CHOICES: &'static [Choice] = &[
        Choice::new("hidden", "One, drawn in secret"),
        Choice::new("each", "Each draws its own"),
        Tactic::CHOICES[Tactic::Shield as usize],
        Tactic::CHOICES[Tactic::SellOut as usize],
        Tactic::CHOICES[Tactic::BackPossessed as usize],
        Tactic::CHOICES[Tactic::FakeMedium as usize],
        Tactic::CHOICES[Tactic::Hide as usize],
        Tactic::CHOICES[Tactic::RollMediums as usize],
    ];

    fn position(self) -> usize {
        Self::ALL.iter().take_while(|&&choice| choice != self).count()
    }
}

/// What a [`Tactician`] claims on day 1 when it is the possessed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PossessedClaim {
    /// It draws one of the other three in each game.
    Random,
    /// It claims to be the seer.
    Seer,
    /// It claims to be the medium.
    Medium,
    /// It makes no claim.
    Nothing,
}

choices!(PossessedClaim {
    Random => Choice::new("random", "At random"),
    Seer => Choice::new("seer", "Seer"),
    Medium => Choice::new("medium", "Medium"),
    Nothing => Choice::new("nothing", "Nothing"),
});

impl PossessedClaim {
    /// The role to claim in one game, if any.
    pub(super) fn role(self, stream: &mut Stream) -> Option<Role> {
        match self {
            Self::Random => POSSESSED_CLAIMS[stream.below(POSSESSED_CLAIMS.len())],
            Self::Seer => Some(Role::Seer),
            Self::Medium => Some(Role::Medium),
            Self::Nothing => None,
        }
    }
}

const TACTIC: Setting = Setting::new(
    "tactic",
    "Tactic as a wolf",
    "This is the plan that it follows as a wolf. A tactic that is drawn at random always fits the \
     roles that the humans have claimed. One that you name is played whatever they claim.",
    Kind::choice(TacticChoice::CHOICES),
);

const CLAIM: Setting = Setting::new(
    "claim",
    "The possessed claims",
    "The possessed is a human on the wolves' side. This is the role that it pretends to have on \
     day 1.",
    Kind::choice(PossessedClaim::CHOICES),
);

const CONFIDES: Setting = Setting::new(
    "confides",
    "Whispers its tactic",
    "It tells the other wolves its plan on the first night, so a searcher among them has no need \
     to guess it.",
    Kind::Flag { default: false },
);

const SETTINGS: &[Setting] = &[TACTIC, CLAIM, CONFIDES];

pub(crate) const ENTRY: Entry = Entry::new(
    Choice::new("tactician", "Tactician"),
    "As a wolf it follows one of six set plans, and as a human it votes out liars and reported \
     wolves. It trusts the seer whose results the medium confirms. The plans come from Naruse and \
     Shiramatsu's paper.",
    SETTINGS,
)
.without_estimator();

pub(crate) fn build(settings: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(Tactician::new(TacticianOptions::read(settings)))
}

/// Refuses a fixed tactic in a village that lacks the roles which it needs.
pub(crate) fn check_village(settings: &Scope<'_>, deal: &Deal) -> Result<(), Message> {
    match settings.choice(&TACTIC) {
        TacticChoice::Fixed(tactic) => requirements::check(ENTRY.choice.name, tactic, deal),
        TacticChoice::DrawnTogether | TacticChoice::DrawnSeparately => Ok(()),
    }
}

/// The options of a [`Tactician`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TacticianOptions {
    /// How the agent comes by its tactic as a wolf.
    pub tactic: TacticChoice,
    /// What the agent claims as the possessed.
    pub claim: PossessedClaim,
    /// Whether the agent, as a wolf, whispers its plan to the pack on the first night.
    pub confides: bool,
}

impl TacticianOptions {
    fn read(settings: &Scope<'_>) -> Self {
        Self {
            tactic: settings.choice(&TACTIC),
            claim: settings.choice(&CLAIM),
            confides: settings.flag(&CONFIDES),
        }
    }
}

impl Default for TacticianOptions {
    fn default() -> Self {
        Self::read(&Scope::new(&Settings::new()))
    }
}

/// Follows one of six [`Tactic`]s as a wolf, and reads the claims and reports as a human.
///
/// A seer or a medium claims at once and reports truthfully. The village trusts the seer whose
/// reports the medium confirms, and votes for proven liars and for that seer's blacks. Nobody
/// declares a vote. A standard village of 10 or more has the roles that every tactic needs.
///
/// The tactics are from Masato Naruse and Shun Shiramatsu, *A Tactics Selection Method of Werewolf
/// Agents based on Monte Carlo Tree Search*. The humans' play is Turncoat's own.
pub struct Tactician {
    /// The options that it was made with.
    options: TacticianOptions,
    /// Randomness that is the same for every seat, if it draws its tactic together with its
    /// fellows.
    shared_stream: Option<Stream>,
    /// Its seat in the current game.
    me: Seat,
    /// A wolf's tactics, in order of preference.
    plan: Plan,
    /// The tactic that a wolf follows, once it has heard the humans' claims.
    pub(super) tactic: Option<Tactic>,
    /// The role that a human claims, if it claims any.
    human_claim: Option<Role>,
    /// The number of its findings that a seer or a medium has reported.
    findings_reported: usize,
    /// The last day on which a false claimant made up a report.
    invented_on: u8,
}

impl Tactician {
    /// Makes the agent.
    pub fn new(options: TacticianOptions) -> Self {
        Self {
            options,
            shared_stream: None,
            me: Seat::default(),
            plan: Plan::default(),
            tactic: None,
            human_claim: None,
            findings_reported: 0,
            invented_on: 0,
        }
    }

    /// Answers `prompt`, with whatever tactic it has now.
    pub(super) fn answer(&mut self, view: View<'_>, prompt: Prompt, stream: &mut Stream) -> Move {
        if why::is_asked() {
            reasons::explain_tactician(view, prompt, self.tactic);
        }
        match prompt {
            Prompt::Talk => Move::Say(self.talk(view, stream)),
            Prompt::Whisper => Move::Say(self.whisper(view)),
            _ => Move::Choose(self.choose_target(view, prompt, stream)),
        }
    }

    fn whisper(&self, view: View<'_>) -> Sentence {
        if self.options.confides && view.village.day == 0 {
            self.plan.whisper(self.me, view.den.map_or(0, |pack| pack.whispers.turn))
        } else {
            Sentence::Over
        }
    }

    fn talk(&mut self, view: View<'_>, stream: &mut Stream) -> Sentence {
        let village = view.village;
        if village.day == 0 {
            return Sentence::Over;
        }
        let claimed_role =
            [Role::Seer, Role::Medium].into_iter().find(|&role| view.has_claimed(role));
        let statement = match claimed_role {
            Some(role) => self.next_report(view, role, stream),
            None => self.due_claim(view).map(|role| Statement::ComingOut(view.own.me, role)),
        };
        // Everyone waits through the wolves' turns to claim, or waiting would give the wolves away.
        let last_claim_turn = village.rules.cast.count(Role::Werewolf);
        match statement {
            Some(statement) => Sentence::State(statement),
            None if village.day == 1 && usize::from(village.talk.turn) <= last_claim_turn => {
                Sentence::Skip
            }
            None => Sentence::Over,
        }
    }

    /// The role to claim now. A human claims at once, and a wolf only in its own turn of day 1.
    fn due_claim(&self, view: View<'_>) -> Option<Role> {
        let Some(tactic) = self.tactic else { return self.human_claim };
        let village = view.village;
        let pack = Pack::of(view);
        if village.day == 1 && village.talk.turn == pack.claim_turn(view.own.me) {
            Claims::of(&Position::of(village), pack.wolves).next_claim(tactic)
        } else {
            None
        }
    }

    /// The next report of a player who has claimed `role`, if it has one to make.
    fn next_report(
        &mut self,
        view: View<'_>,
        role: Role,
        stream: &mut Stream,
    ) -> Option<Statement> {
        let verdict = if view.own.role.is_wolf_side() {
            self.invent_daily_report(view, role, stream)?
        } else {
            let finding = view.own.findings.get(self.findings_reported)?;
            self.findings_reported += 1;
            Verdict { about: finding.about, species: finding.species }
        };
        Some(Statement::report(role, verdict.about, verdict.species))
    }

    /// Makes up a report for `role`, unless it has done so today.
    fn invent_daily_report(
        &mut self,
        view: View<'_>,
        role: Role,
        stream: &mut Stream,
    ) -> Option<Verdict> {
        if self.invented_on == view.village.day {
            return None;
        }
        self.invented_on = view.village.day;
        let position = &Position::of(view.village);
        let me = view.own.me;
        match self.tactic {
            Some(tactic) => {
                wolves::invent_report(tactic, position, Pack::of(view), me, role, stream)
            }
            None => humans::invent_report(position, me, role, stream),
        }
    }

    fn choose_target(&self, view: View<'_>, prompt: Prompt, stream: &mut Stream) -> Option<Seat> {
        let me = view.own.me;
        let pack = Pack::of(view);
        let position = &Position::of(view.village);
        let reputations = &position.reputations();
        let mut vote_candidates = || match self.tactic {
            Some(tactic) => wolves::vote_candidates(tactic, position, reputations, pack, me),
            None => humans::vote_candidates(position, reputations, me, view.own.role, stream),
        };
        let candidates = match prompt {
            Prompt::Vote => vote_candidates(),
            Prompt::Revote => {
                let leaders = view.village.ballots.leaders(position.alive);
                humans::revote_candidates(vote_candidates(), leaders, pack.wolves.with(me))
            }
            Prompt::Divine => {
                humans::divination_candidates(position, me, position.alive).or(view.others())
            }
            Prompt::Guard => humans::guard_candidates(position, reputations, me),
            Prompt::Attack => {
                let targets = wolves::attack_candidates(self.tactic?, position, reputations, pack);
                return pack.agreed_target(targets);
            }
            Prompt::AttackRevote => {
                return pack.agreed_target(view.den?.ballots.leaders(position.alive));
            }
            Prompt::Talk | Prompt::Whisper => return None,
        };
        stream.pick(candidates)
    }
}

/// Whether the game has reached this `turn` of the talk on day 1, or any later moment.
pub(super) fn has_reached_turn(view: View<'_>, turn: u8) -> bool {
    match view.village.day {
        0 => false,
        1 => view.own.prompt != Some(Prompt::Talk) || view.village.talk.turn >= turn,
        _ => true,
    }
}

impl Agent<Werewolf> for Tactician {
    fn conspire(&mut self, shared_stream: &dyn Fn() -> Stream) {
        if self.options.tactic == TacticChoice::DrawnTogether {
            self.shared_stream = Some(shared_stream());
        }
    }

    fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        let role = view.own.role;
        let counts = view.village.rules.cast;
        self.me = view.own.me;
        self.tactic = None;
        self.findings_reported = 0;
        self.invented_on = 0;
        self.human_claim = match role {
            Role::Seer | Role::Medium => Some(role),
            Role::Possessed => {
                self.options.claim.role(stream).filter(|&claim| counts.includes(claim))
            }
            Role::Villager | Role::Bodyguard | Role::Werewolf => None,
        };
        if role == Role::Werewolf {
            self.plan = match self.options.tactic {
                TacticChoice::Fixed(tactic) => Plan::fixed(tactic),
                TacticChoice::DrawnTogether | TacticChoice::DrawnSeparately => {
                    Plan::random(counts, self.shared_stream.as_mut().unwrap_or(stream))
                }
            };
        }
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let Turn { view, stream, .. } = turn;
        // The humans claim in turn 0, so from turn 1 a wolf knows which tactics are open.
        if self.tactic.is_none() && view.den.is_some() && has_reached_turn(view, 1) {
            self.tactic = self.plan.tactic(Claims::of(&Position::of(view.village), view.pack()));
        }
        let prompt = view.own.prompt.ok_or_else(no_move)?;
        Ok(self.answer(view, prompt, stream))
    }

    fn mark(&self, marks: &mut Marks) {
        marks.tactics[self.me.index()] = self.tactic;
    }
}
