//! Everything that the paper's agent does, apart from choosing among its six actions.

use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{Choices, Message, Stream, choices, no_move, why};

use super::matrix::{Matrix, PaperAction};
use crate::{Move, Prompt, Role, Sentence, Statement, View};

/// What makes the paper's agent claim a role.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ClaimTrigger {
    /// It claims once someone has reported or estimated that it is on the wolves' side.
    CalledWolf,
    /// It never claims.
    Never,
    /// It claims once someone has called it a wolf, or has declared a vote for it.
    CalledWolfOrVotedFor,
}

choices!(ClaimTrigger {
    CalledWolf => Choice::new("accused", "When called a wolf"),
    Never => Choice::new("never", "Never"),
    CalledWolfOrVotedFor => Choice::new("voted", "Also when named in a vote"),
});

pub(super) const COME_OUT: Setting = Setting::new(
    "come_out",
    "Claims a role",
    "This is when the player announces a role. The paper says that it does so once it is \
     suspected, but the number of situations that the paper's learner met suggests that it never \
     did.",
    Kind::choice(ClaimTrigger::CHOICES),
);

pub(super) const SELF_TARGET: Setting = Setting::new(
    "self_target",
    "May pick itself",
    "The player may choose itself as a target, and the game then replaces or wastes that move. The \
     paper forbids this for only one of its six choices.",
    Kind::Flag { default: true },
);

pub(super) const SEER_REPORTS: Setting = Setting::new(
    "seer_reports",
    "Reports at once, if seer",
    "As the seer, it says at once who it is and what it has found. The seer in the paper never \
     tells anyone its findings.",
    Kind::Flag { default: false },
);

/// How a [`QLearner`](super::QLearner) or a [`FixedAction`](super::FixedAction) plays, in the
/// matters that are not learned.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct PaperPlayOptions {
    /// What makes the agent claim a role.
    pub come_out: ClaimTrigger,
    /// Whether the agent may choose itself. The game then replaces or wastes the move.
    pub self_target: bool,
    /// Whether the agent, as the seer, claims at once and reports its findings.
    pub seer_reports: bool,
}

impl PaperPlayOptions {
    pub(super) fn read(settings: &Scope<'_>) -> Self {
        Self {
            come_out: settings.choice(&COME_OUT),
            self_target: settings.flag(&SELF_TARGET),
            seer_reports: settings.flag(&SEER_REPORTS),
        }
    }
}

/// Plays as the paper's agent does, given a way to choose its actions. It is nearly mute.
pub(super) struct PaperPlay {
    /// The options that it was made with.
    options: PaperPlayOptions,
    /// What has been said in this game.
    matrix: Matrix,
    /// The role that it will claim, until it has done so.
    pending_claim: Option<Role>,
    /// The number of its findings that it has reported.
    findings_reported: usize,
}

impl PaperPlay {
    /// Makes a player that is waiting for its first game.
    pub fn new(options: PaperPlayOptions) -> Self {
        Self { options, matrix: Matrix::default(), pending_claim: None, findings_reported: 0 }
    }

    /// Starts a game. On the wolves' side it will pose as a villager or as the seer, and on the
    /// village's side it will claim its true role.
    pub fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        let role = view.own.role;
        let pose = if stream.below(2) == 0 { Role::Villager } else { Role::Seer };
        self.matrix = Matrix::default();
        self.pending_claim = Some(if role.is_wolf_side() { pose } else { role });
        self.findings_reported = 0;
    }

    /// Makes a move. For a vote, a divination, a guard or an attack, it calls `choose_action`.
    #[inline]
    pub fn decide(
        &mut self,
        view: View<'_>,
        stream: &mut Stream,
        choose_action: impl FnOnce(&Matrix, &mut Stream) -> PaperAction,
    ) -> Result<Move, Box<Message>> {
        self.matrix.read_new_talk(view);
        Ok(match view.own.prompt.ok_or_else(no_move)? {
            Prompt::Talk => Move::Say(self.speak(view).map_or(Sentence::Over, Sentence::State)),
            Prompt::Whisper => Move::Say(Sentence::Over),
            _ => {
                let action = choose_action(&self.matrix, stream);
                let candidates =
                    if self.options.self_target { view.village.alive } else { view.others() };
                Move::Choose(stream.pick(self.matrix.targets(action, candidates, view)))
            }
        })
    }

    fn speak(&mut self, view: View<'_>) -> Option<Statement> {
        let is_reporting_seer = self.options.seer_reports && view.own.role == Role::Seer;
        if (is_reporting_seer || self.is_provoked())
            && let Some(role) = self.pending_claim.take()
        {
            why!("It claims a role once it is suspected, or has results to give.");
            return Some(Statement::ComingOut(view.own.me, role));
        }
        if !is_reporting_seer {
            return None;
        }
        let finding = view.own.findings.get(self.findings_reported)?;
        self.findings_reported += 1;
        why!("It reports what it has found.");
        Some(Statement::Divined(finding.about, finding.species))
    }

    /// Whether the talk so far has given it a reason to claim.
    fn is_provoked(&self) -> bool {
        match self.options.come_out {
            ClaimTrigger::CalledWolf => self.matrix.was_called_wolf,
            ClaimTrigger::Never => false,
            ClaimTrigger::CalledWolfOrVotedFor => {
                self.matrix.was_called_wolf || self.matrix.was_voted_for
            }
        }
    }
}
