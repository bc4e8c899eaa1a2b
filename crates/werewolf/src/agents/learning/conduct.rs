//! All that the paper's agent does but choose its action: it is nearly mute.

use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{Message, Stream, no_move};

use super::matrix::Matrix;
use crate::{Move, Prompt, Role, Sentence, Statement, View};

pub(super) const COME_OUT: Setting = Setting::new(
    "come_out",
    "Claims a role",
    "The paper says: once suspected. Its counts of states suggest that its agent never did.",
    Kind::choice(&[
        Choice::new("accused", "When called a wolf"),
        Choice::new("never", "Never"),
        Choice::new("voted", "Also when named in a vote"),
    ]),
);

pub(super) const SELF_TARGET: Setting = Setting::new(
    "self_target",
    "May pick itself",
    "The paper rules this out for only one action. The game then replaces or wastes the move.",
    Kind::Flag { default: true },
);

pub(super) const SEER_REPORTS: Setting = Setting::new(
    "seer_reports",
    "Reports at once, if seer",
    "The paper's seer never tells anyone what it has found.",
    Kind::Flag { default: false },
);

pub(super) struct Conduct {
    /// Whether being called a wolf, and being named in a vote, bring it out.
    comes_out: (bool, bool),
    self_target: bool,
    seer_reports: bool,
    matrix: Matrix,
    /// The role that it will claim, until it has.
    unclaimed: Option<Role>,
    reported: usize,
}

impl Conduct {
    pub fn new(table: &Scope<'_>) -> Self {
        Self {
            comes_out: [(true, false), (false, false), (true, true)][table.option(&COME_OUT)],
            self_target: table.flag(&SELF_TARGET),
            seer_reports: table.flag(&SEER_REPORTS),
            matrix: Matrix::default(),
            unclaimed: None,
            reported: 0,
        }
    }

    pub fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        let (role, cover) = (view.own.role, [Role::Villager, Role::Seer][stream.below(2)]);
        (self.matrix, self.reported) = (Matrix::default(), 0);
        self.unclaimed = Some(if role.is_wolf_side() { cover } else { role });
    }

    /// Every vote, divination, guard and attack is one of the six actions, chosen by `act`.
    #[inline]
    pub fn decide(
        &mut self,
        view: View<'_>,
        stream: &mut Stream,
        act: impl FnOnce(&Matrix, &mut Stream) -> usize,
    ) -> Result<Move, Box<Message>> {
        self.matrix.catch_up(view);
        Ok(match view.own.prompt.ok_or_else(no_move)? {
            Prompt::Talk => Move::Say(self.speak(view).map_or(Sentence::Over, Sentence::State)),
            Prompt::Whisper => Move::Say(Sentence::Over),
            _ => {
                let action = act(&self.matrix, stream);
                Move::Choose(stream.pick(self.matrix.targets(action, view, self.self_target)))
            }
        })
    }

    fn speak(&mut self, view: View<'_>) -> Option<Statement> {
        let reports = self.seer_reports && view.own.role == Role::Seer;
        let suspected = self.comes_out.0 && self.matrix.called_wolf
            || self.comes_out.1 && self.matrix.named_in_vote;
        if let Some(role) = self.unclaimed.take_if(|_| suspected || reports) {
            turncoat_core::why!("It claims a role once it is suspected, or has results to give.");
            return Some(Statement::ComingOut(view.own.me, role));
        }
        let finding = view.own.findings.get(self.reported).filter(|_| reports)?;
        self.reported += 1;
        turncoat_core::why!("It reports what it has found.");
        Some(Statement::Divined(finding.about, finding.species))
    }
}
