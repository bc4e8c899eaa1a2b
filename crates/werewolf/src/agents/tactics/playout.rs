//! A light game for playouts. The votes, nights and endings are the engine's; a day's talk is only
//! its claims and results. It is `Copy`, and allocates nothing.

use turncoat_core::search::World;
use turncoat_core::{Seat, Seats, Stream};

use super::Tactic;
use super::board::{Board, Standing};
use super::dealing::Gifts;
use super::humans::{self, shortlist};
use super::tactic::Claims;
use super::wolves::Pack;
use crate::{Role, Rules, Species};

/// What the searching wolf decides next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Stage {
    Talk,
    Vote,
    Attack,
    Over { wolves_won: bool },
}

/// Its move. Players who stand alike are one move, since it knows no more of one than of another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Step {
    Adopt(Tactic),
    /// Whom its tactic would choose.
    Usual,
    Claimant(Seat),
    Condemned,
    Grey,
    Cleared,
}

#[derive(Clone, Copy)]
pub(super) struct Playout<'a> {
    pub rules: &'a Rules,
    /// Whether everyone votes and acts at random, as in the paper.
    pub at_random: bool,
    pub board: Board,
    pub pack: Pack,
    pub gifts: Gifts,
    pub tactics: [Tactic; Seat::MAX],
    pub me: Seat,
    pub stage: Stage,
    /// Who has had their say today, and which wolves are yet to have their turn to claim.
    pub spoken: Seats,
    pub to_claim: Seats,
    /// Who was alive before last night's attack.
    pub overnight: Seats,
}

/// One of `pool`, with one draw whatever its size: a different move then leaves the later dice alone.
#[inline]
fn draw(mut pool: Seats, stream: &mut Stream) -> Option<Seat> {
    pool.nth(stream.below(pool.len()))
}

/// Those with the most of the `voters`' votes.
#[inline]
fn count(voters: Seats, mut vote: impl FnMut(Seat) -> Option<Seat>) -> Seats {
    let (mut votes, mut most, mut leaders) = ([0u8; Seat::MAX], 0, Seats::NONE);
    for target in voters.filter_map(&mut vote) {
        votes[target.index()] += 1;
        let has = votes[target.index()];
        let kept = if has > most { Seats::NONE } else { leaders };
        leaders = if has >= most { kept.with(target) } else { kept };
        most = most.max(has);
    }
    leaders
}

impl Playout<'_> {
    fn role(&self, human: Seat) -> Role {
        let Gifts { seers, mediums, possessed, .. } = self.gifts;
        match human {
            _ if !(seers | mediums | possessed).contains(human) => Role::Villager,
            _ if seers.contains(human) => Role::Seer,
            _ if mediums.contains(human) => Role::Medium,
            _ => Role::Possessed,
        }
    }

    fn talk(&mut self, stream: &mut Stream) {
        let (board, pack, gifts) = (&mut self.board, self.pack, self.gifts);
        (gifts.seers & board.alive).for_each(|seer| board.claim(seer, Role::Seer));
        (gifts.mediums & board.alive).for_each(|medium| board.claim(medium, Role::Medium));
        while let Some(wolf) = self.to_claim.last() {
            self.to_claim = self.to_claim.without(wolf);
            if let Some(role) = self.tactics[wolf.index()].claim(Claims::of(board, pack.wolves)) {
                board.claim(wolf, role);
            }
        }
        let speakers = (board.all_claimants() & board.alive) - self.spoken;
        // On day 1 the wolves speak after the humans; later, with them, and so without having heard them.
        let (wolves, humans) = (speakers & pack.wolves, speakers - pack.wolves);
        for by in if board.day == 1 { humans.chain(wolves) } else { wolves.chain(humans) } {
            let role = if board.seers.contains(by) { Role::Seer } else { Role::Medium };
            let truly = |about: Seat| {
                (
                    about,
                    if pack.wolves.contains(about) { Species::Werewolf } else { Species::Human },
                )
            };
            let result = match by {
                _ if wolves.contains(by) => {
                    self.tactics[by.index()].invent(board, pack, by, role, stream)
                }
                _ if gifts.seers.contains(by) => {
                    draw(humans::undivined(board, by, self.overnight), stream).map(truly)
                }
                _ if gifts.mediums.contains(by) => board.executed.map(truly),
                _ => humans::invent(board, by, role, stream),
            };
            result.into_iter().for_each(|result| board.report(by, result));
        }
    }

    /// Whom `wolf` may choose by `step`, in the vote or the attack that is due.
    #[inline]
    pub fn pool(&self, wolf: Seat, step: Step, standing: &Standing) -> Seats {
        let (board, tactic) = (&self.board, self.tactics[wolf.index()]);
        let plain = board.alive - board.all_claimants() - self.pack.wolves;
        match step {
            Step::Claimant(seat) => Seats::only(seat),
            Step::Condemned => plain & standing.condemned,
            Step::Grey => plain & standing.greys,
            Step::Cleared => plain - standing.greys - standing.condemned,
            _ if self.stage == Stage::Vote => tactic.scapegoats(board, standing, self.pack, wolf),
            _ => tactic.prey(board, standing, self.pack),
        }
    }

    /// The same, where `mine` is the searcher's step if it has chosen one.
    #[inline]
    fn wolf_pool(&self, wolf: Seat, mine: Option<Step>, standing: &Standing) -> Seats {
        match mine.filter(|_| wolf == self.me) {
            None if self.at_random => self.board.alive - self.pack.wolves,
            step => self.pool(wolf, step.unwrap_or(Step::Usual), standing),
        }
    }

    fn vote(&mut self, mine: Option<Step>, stream: &mut Stream) {
        let (board, standing, wolves) = (&self.board, &self.board.standing(), self.pack.wolves);
        let mut leaders = Seats::NONE;
        for _ in 0..=self.rules.max_revote {
            let tied = if self.rules.vote_visible { leaders } else { Seats::NONE };
            leaders = count(board.alive, |by| {
                let (wanted, friends) = match by {
                    _ if wolves.contains(by) => (self.wolf_pool(by, mine, standing), wolves),
                    _ if self.at_random => (board.alive.without(by), Seats::only(by)),
                    _ => (
                        humans::suspects(board, standing, by, self.role(by), stream),
                        Seats::only(by),
                    ),
                };
                draw(shortlist(wanted, tied, friends), stream)
            });
            if leaders.len() == 1 {
                break;
            }
        }
        self.execute(
            draw(leaders, stream).filter(|_| leaders.len() == 1 || !self.rules.no_execution),
        );
    }

    pub fn execute(&mut self, executed: Option<Seat>) {
        self.board.executed = executed;
        self.board.alive = self.board.alive - executed.into_iter().collect();
    }

    fn night(&mut self, mine: Option<Step>, stream: &mut Stream) {
        let (board, standing, pack) = (&self.board, &self.board.standing(), self.pack);
        let wards = |by: Seat| {
            if self.at_random {
                board.alive.without(by)
            } else {
                humans::wards(board, standing, by)
            }
        };
        let guarded =
            (self.gifts.guards & board.alive).filter_map(|by| draw(wards(by), stream)).collect();
        let leaders = count(board.alive & pack.wolves, |by| {
            let pool = self.wolf_pool(by, mine, standing);
            if self.at_random { draw(pool, stream) } else { pack.single_out(pool) }
        });
        let victim = match leaders.len() {
            2.. if self.rules.max_attack_revote == 0 => {
                draw(leaders, stream).filter(|_| !self.rules.no_attack)
            }
            _ => pack.single_out(leaders),
        };
        self.dawn(victim, guarded);
    }

    pub fn dawn(&mut self, victim: Option<Seat>, guarded: Seats) {
        let (board, attacked): (_, Seats) = (&mut self.board, victim.into_iter().collect());
        (self.overnight, self.spoken, self.pack.guarded) =
            (board.alive, Seats::NONE, attacked & guarded);
        (board.alive, board.killed) =
            (board.alive - (attacked - guarded), board.killed | (attacked - guarded));
        board.day += 1;
        let wolves = (board.alive & self.pack.wolves).len();
        let wolves_won = board.alive.len() <= 2 * wolves;
        self.stage = if wolves == 0 || wolves_won || board.day == Rules::LAST_DAY {
            Stage::Over { wolves_won }
        } else {
            Stage::Talk
        };
    }

    #[inline]
    fn advance(&mut self, mine: Option<Step>, stream: &mut Stream) {
        match self.stage {
            Stage::Talk => {
                if let Some(Step::Adopt(tactic)) = mine {
                    self.tactics[self.me.index()] = tactic;
                }
                if !self.at_random {
                    self.talk(stream);
                }
                (self.stage, self.to_claim) = (Stage::Vote, Seats::NONE);
            }
            Stage::Vote => {
                self.vote(mine, stream);
                self.stage = Stage::Attack;
            }
            Stage::Attack => self.night(mine, stream),
            Stage::Over { .. } => {}
        }
    }
}

impl World for Playout<'_> {
    type Move = Step;

    fn mover(&self) -> Option<usize> {
        (self.board.alive.contains(self.me) && !matches!(self.stage, Stage::Over { .. }))
            .then_some(0)
    }

    fn moves(&self, mut offer: impl FnMut(Step)) {
        let (board, held) = (&self.board, self.tactics[self.me.index()]);
        if self.stage == Stage::Talk {
            let claims = Claims::of(board, self.pack.wolves);
            let open =
                if self.to_claim.contains(self.me) { claims.open() } else { claims.fitting() };
            offer(Step::Adopt(held));
            // With no claim to make or keep up, a tactic is only votes and attacks, which are searched anyway.
            let speaks = (self.to_claim | board.all_claimants()).contains(self.me);
            return open
                .filter(|&tactic| speaks && tactic != held)
                .map(Step::Adopt)
                .for_each(offer);
        }
        let standing = &board.standing();
        let usual = self.pool(self.me, Step::Usual, standing);
        offer(Step::Usual);
        let claimants =
            ((board.all_claimants() & board.alive) - self.pack.wolves).map(Step::Claimant);
        let steps = claimants.chain([Step::Condemned, Step::Grey, Step::Cleared]);
        steps
            .filter(|&step| ![Seats::NONE, usual].contains(&self.pool(self.me, step, standing)))
            .for_each(offer);
    }

    fn play(&mut self, step: Step, stream: &mut Stream) {
        self.advance(Some(step), stream);
    }

    fn finish(&mut self, stream: &mut Stream) {
        while !matches!(self.stage, Stage::Over { .. }) {
            self.advance(None, stream);
        }
    }

    fn reward(&self, _: usize) -> f32 {
        f32::from(self.stage == Stage::Over { wolves_won: true })
    }
}
