//! A simplified game, which the search plays out many times.
//!
//! Its votes, nights and endings follow the engine's rules, but a day's talk is only its claims and
//! reports. It is `Copy`, and allocates nothing.

use turncoat_core::search::World;
use turncoat_core::setting::Choice;
use turncoat_core::{Seat, Seats, Stream, choices};

use super::claims::Claims;
use super::humans;
use super::position::{Position, Reputations, Verdict};
use super::redeal::HumanRoles;
use super::wolves::{self, Pack};
use crate::tactic::Tactic;
use crate::{Role, Rules, Species};

/// How the players behave in the games that a [`Searcher`](super::Searcher) imagines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PlayoutPolicy {
    /// Everyone plays as a [`Tactician`](super::Tactician) does.
    Tactical,
    /// Nobody talks, and everyone chooses at random, as in the paper. No claim can then matter.
    Random,
}

choices!(PlayoutPolicy {
    Tactical => Choice::new("tactical", "Read claims and results"),
    Random => Choice::new("random", "Play at random"),
});

/// The part of a day that comes next in a playout.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Stage {
    /// The claims and reports are made, and the searcher may change its tactic first.
    Talk,
    /// The village votes.
    Vote,
    /// The bodyguards guard, and the wolves attack.
    Attack,
    /// The game has ended.
    Over {
        /// Whether the wolves' side won.
        wolves_won: bool,
    },
}

/// A move of the searching wolf.
///
/// It knows no more about one grey than about another, so players who have the same reputation make
/// up one move. Only the claimants are told apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum SearchMove {
    /// It follows this tactic from now on.
    Adopt(Tactic),
    /// It chooses the target that its tactic calls for.
    FollowTactic,
    /// It chooses this claimant.
    Claimant(Seat),
    /// It chooses a condemned human who has claimed nothing.
    Condemned,
    /// It chooses a grey human.
    Grey,
    /// It chooses a human who has claimed nothing, and whom a believed seer has cleared.
    Cleared,
}

/// The tactics of a pack in which one wolf may differ from the rest.
#[derive(Clone, Copy, Debug)]
pub(super) struct PackTactics {
    /// The tactic of the wolf in the first seat.
    pub own: Tactic,
    /// The tactic of all the other wolves.
    pub fellows: Tactic,
}

/// The whole state of one imagined game.
#[derive(Clone, Copy)]
pub(super) struct Playout<'a> {
    /// The rules of the real game.
    pub rules: &'a Rules,
    /// How the players behave.
    pub policy: PlayoutPolicy,
    /// What is public.
    pub position: Position,
    /// What the wolves know.
    pub pack: Pack,
    /// The roles that the humans are supposed to have.
    pub roles: HumanRoles,
    /// For each wolf's seat, the tactic that it follows.
    pub tactics: [Tactic; Seat::MAX],
    /// The seat of the searching wolf.
    pub searcher: Seat,
    /// What comes next.
    pub stage: Stage,
    /// The players who have already made their report today.
    pub reported_today: Seats,
    /// The wolves whose turn to claim is still to come.
    pub yet_to_claim: Seats,
    /// The players who were alive before last night's attack, and so could have been divined.
    pub alive_last_night: Seats,
}

impl<'a> Playout<'a> {
    /// Deals a new game in which the first seat is a wolf, and starts it on the morning of day 1.
    pub fn from_fresh_deal(
        rules: &'a Rules,
        tactics: PackTactics,
        possessed_claim: Option<Role>,
        stream: &mut Stream,
    ) -> Self {
        let searcher = Seat::SUBJECT;
        let seats = Seats::all(rules.cast.seats());
        let mut undealt = seats.without(searcher);
        let mut deal = |role: Role| {
            let holders = stream.sample(undealt, rules.cast.count(role));
            undealt = undealt - holders;
            holders
        };
        let _villagers = deal(Role::Villager);
        let roles = HumanRoles {
            seers: deal(Role::Seer),
            mediums: deal(Role::Medium),
            bodyguards: deal(Role::Bodyguard),
            possessed: deal(Role::Possessed),
        };
        let wolves = deal(Role::Werewolf).with(searcher);

        let mut position = Position::first_morning(seats, wolves.len() as u8);
        if let Some(role) = possessed_claim {
            for seat in roles.possessed {
                position.add_claim(seat, role);
            }
        }
        let mut tactics_by_seat = [tactics.fellows; Seat::MAX];
        tactics_by_seat[searcher.index()] = tactics.own;
        Self {
            rules,
            policy: PlayoutPolicy::Tactical,
            position,
            pack: Pack { wolves, guarded: Seats::NONE },
            roles,
            tactics: tactics_by_seat,
            searcher,
            stage: Stage::Talk,
            reported_today: Seats::NONE,
            yet_to_claim: wolves,
            alive_last_night: seats,
        }
    }

    /// Plays to the end with no search, and returns whether the wolves won.
    pub fn wolves_win(mut self, stream: &mut Stream) -> bool {
        self.finish(stream);
        self.stage == Stage::Over { wolves_won: true }
    }

    /// Plays the next stage. The searcher makes `search_move` if there is one, and otherwise plays
    /// as any wolf does.
    #[inline]
    fn advance(&mut self, search_move: Option<SearchMove>, stream: &mut Stream) {
        match self.stage {
            Stage::Talk => {
                if let Some(SearchMove::Adopt(tactic)) = search_move {
                    self.tactics[self.searcher.index()] = tactic;
                }
                if !self.is_random() {
                    self.make_claims();
                    self.make_reports(stream);
                }
                self.yet_to_claim = Seats::NONE;
                self.stage = Stage::Vote;
            }
            Stage::Vote => {
                let executed = self.hold_vote(search_move, stream);
                self.execute(executed);
                self.stage = Stage::Attack;
            }
            Stage::Attack => self.play_night(search_move, stream),
            Stage::Over { .. } => {}
        }
    }

    #[inline]
    fn is_random(&self) -> bool {
        self.policy == PlayoutPolicy::Random
    }

    fn is_over(&self) -> bool {
        matches!(self.stage, Stage::Over { .. })
    }

    /// The true seers and mediums claim, and then the wolves do, starting from the last seat.
    #[inline]
    fn make_claims(&mut self) {
        let position = &mut self.position;
        for seer in self.roles.seers & position.alive {
            position.add_claim(seer, Role::Seer);
        }
        for medium in self.roles.mediums & position.alive {
            position.add_claim(medium, Role::Medium);
        }
        while let Some(wolf) = self.yet_to_claim.last() {
            self.yet_to_claim = self.yet_to_claim.without(wolf);
            let claims = Claims::of(position, self.pack.wolves);
            if let Some(role) = claims.next_claim(self.tactics[wolf.index()]) {
                position.add_claim(wolf, role);
            }
        }
    }

    /// Each living claimant makes its report for today.
    fn make_reports(&mut self, stream: &mut Stream) {
        let reporters = (self.position.claimants() & self.position.alive) - self.reported_today;
        let wolves = reporters & self.pack.wolves;
        let humans = reporters - self.pack.wolves;
        // On day 1 the wolves speak after the humans. Later they speak in the same turn as the
        // humans, and so they must not have heard them.
        let order =
            if self.position.day == 1 { humans.chain(wolves) } else { wolves.chain(humans) };
        for reporter in order {
            if let Some(verdict) = self.report_of(reporter, stream) {
                self.position.add_report(reporter, verdict);
            }
        }
    }

    /// What the claimant `reporter` reports today, whether true or made up.
    #[inline]
    fn report_of(&self, reporter: Seat, stream: &mut Stream) -> Option<Verdict> {
        let position = &self.position;
        let claimed = if position.seers.contains(reporter) { Role::Seer } else { Role::Medium };
        if self.pack.wolves.contains(reporter) {
            let tactic = self.tactics[reporter.index()];
            wolves::invent_report(tactic, position, self.pack, reporter, claimed, stream)
        } else if self.roles.seers.contains(reporter) {
            let candidates =
                humans::divination_candidates(position, reporter, self.alive_last_night);
            Some(self.true_verdict(draw(candidates, stream)?))
        } else if self.roles.mediums.contains(reporter) {
            Some(self.true_verdict(position.executed?))
        } else {
            humans::invent_report(position, reporter, claimed, stream)
        }
    }

    fn true_verdict(&self, about: Seat) -> Verdict {
        let is_wolf = self.pack.wolves.contains(about);
        Verdict { about, species: if is_wolf { Species::Werewolf } else { Species::Human } }
    }

    /// The role by which `human` votes. A bodyguard votes as a villager does.
    fn voting_role(&self, human: Seat) -> Role {
        let HumanRoles { seers, mediums, possessed, .. } = self.roles;
        // Most humans are villagers, so that case is tested first.
        if !(seers | mediums | possessed).contains(human) {
            Role::Villager
        } else if seers.contains(human) {
            Role::Seer
        } else if mediums.contains(human) {
            Role::Medium
        } else {
            Role::Possessed
        }
    }

    /// The players whom `wolf` may choose by `search_move`, in the vote or the attack that is next.
    #[inline]
    pub fn targets(&self, wolf: Seat, search_move: SearchMove, reputations: &Reputations) -> Seats {
        let position = &self.position;
        let tactic = self.tactics[wolf.index()];
        let non_claimants = position.alive - position.claimants() - self.pack.wolves;
        match search_move {
            SearchMove::Claimant(seat) => Seats::only(seat),
            SearchMove::Condemned => non_claimants & reputations.condemned,
            SearchMove::Grey => non_claimants & reputations.greys,
            SearchMove::Cleared => non_claimants - reputations.greys - reputations.condemned,
            SearchMove::FollowTactic | SearchMove::Adopt(_) => match self.stage {
                Stage::Vote => {
                    wolves::vote_candidates(tactic, position, reputations, self.pack, wolf)
                }
                _ => wolves::attack_candidates(tactic, position, reputations, self.pack),
            },
        }
    }

    /// The players whom `wolf` may choose next. Only the searcher goes by `search_move`.
    #[inline]
    fn wolf_candidates(
        &self,
        wolf: Seat,
        search_move: Option<SearchMove>,
        reputations: &Reputations,
    ) -> Seats {
        let own_move = if wolf == self.searcher { search_move } else { None };
        if own_move.is_none() && self.is_random() {
            return self.position.alive - self.pack.wolves;
        }
        self.targets(wolf, own_move.unwrap_or(SearchMove::FollowTactic), reputations)
    }

    /// Holds the day's vote, with its re-votes, and returns whom it executes.
    fn hold_vote(&self, search_move: Option<SearchMove>, stream: &mut Stream) -> Option<Seat> {
        let position = &self.position;
        let reputations = &position.reputations();
        let wolves = self.pack.wolves;
        let mut leaders = Seats::NONE;
        for _round in 0..=self.rules.max_revote {
            let known_leaders = if self.rules.vote_visible { leaders } else { Seats::NONE };
            leaders = count_votes(position.alive, |voter| {
                let (preferred, allies) = if wolves.contains(voter) {
                    (self.wolf_candidates(voter, search_move, reputations), wolves)
                } else {
                    (self.human_vote_candidates(voter, reputations, stream), Seats::only(voter))
                };
                draw(humans::revote_candidates(preferred, known_leaders, allies), stream)
            });
            if leaders.len() == 1 {
                break;
            }
        }
        let chosen = draw(leaders, stream);
        if leaders.len() != 1 && self.rules.no_execution { None } else { chosen }
    }

    #[inline]
    fn human_vote_candidates(
        &self,
        voter: Seat,
        reputations: &Reputations,
        stream: &mut Stream,
    ) -> Seats {
        if self.is_random() {
            return self.position.alive.without(voter);
        }
        humans::vote_candidates(&self.position, reputations, voter, self.voting_role(voter), stream)
    }

    /// Records the outcome of the day's vote.
    pub fn execute(&mut self, executed: Option<Seat>) {
        self.position.executed = executed;
        self.position.alive = self.position.alive - Seats::from_iter(executed);
    }

    /// The bodyguards choose, the wolves attack, and the next day begins.
    fn play_night(&mut self, search_move: Option<SearchMove>, stream: &mut Stream) {
        let position = &self.position;
        let reputations = &position.reputations();

        let mut guarded = Seats::NONE;
        for bodyguard in self.roles.bodyguards & position.alive {
            let candidates = if self.is_random() {
                position.alive.without(bodyguard)
            } else {
                humans::guard_candidates(position, reputations, bodyguard)
            };
            if let Some(seat) = draw(candidates, stream) {
                guarded = guarded.with(seat);
            }
        }

        let leaders = count_votes(position.alive & self.pack.wolves, |wolf| {
            let candidates = self.wolf_candidates(wolf, search_move, reputations);
            if self.is_random() {
                draw(candidates, stream)
            } else {
                self.pack.agreed_target(candidates)
            }
        });
        // In a re-vote the wolves would all choose the same one of the leaders.
        let victim = if leaders.len() > 1 && self.rules.max_attack_revote == 0 {
            let by_lot = draw(leaders, stream);
            if self.rules.no_attack { None } else { by_lot }
        } else {
            self.pack.agreed_target(leaders)
        };
        self.end_night(victim, guarded);
    }

    /// Kills `victim` unless it is among the `guarded`, and starts the next day or ends the game.
    pub fn end_night(&mut self, victim: Option<Seat>, guarded: Seats) {
        let attacked = Seats::from_iter(victim);
        let killed = attacked - guarded;
        self.alive_last_night = self.position.alive;
        self.reported_today = Seats::NONE;
        self.pack.guarded = attacked & guarded;

        let position = &mut self.position;
        position.alive = position.alive - killed;
        position.killed = position.killed | killed;
        position.day += 1;

        let living_wolves = (position.alive & self.pack.wolves).len();
        let wolves_won = position.alive.len() <= 2 * living_wolves;
        let is_over = living_wolves == 0 || wolves_won || position.day == Rules::LAST_DAY;
        self.stage = if is_over { Stage::Over { wolves_won } } else { Stage::Talk };
    }

    /// Offers the tactic that the searcher has, and every other that it could change to.
    fn offer_tactics(&self, mut offer: impl FnMut(SearchMove)) {
        let current = self.tactics[self.searcher.index()];
        offer(SearchMove::Adopt(current));

        // With no claim to make or to keep up, a tactic only chooses votes and attacks, and those
        // are searched anyway.
        let may_claim = self.yet_to_claim.contains(self.searcher);
        if !may_claim && !self.position.claimants().contains(self.searcher) {
            return;
        }
        let claims = Claims::of(&self.position, self.pack.wolves);
        let tactics = if may_claim { claims.open_tactics() } else { claims.fitting_tactics() };
        for tactic in tactics.filter(|&tactic| tactic != current) {
            offer(SearchMove::Adopt(tactic));
        }
    }

    /// Offers the choice of the searcher's tactic, and every group of targets that differs from it.
    fn offer_targets(&self, mut offer: impl FnMut(SearchMove)) {
        let position = &self.position;
        let reputations = &position.reputations();
        let usual_targets = self.targets(self.searcher, SearchMove::FollowTactic, reputations);
        offer(SearchMove::FollowTactic);

        let human_claimants = (position.claimants() & position.alive) - self.pack.wolves;
        let groups = [SearchMove::Condemned, SearchMove::Grey, SearchMove::Cleared];
        for search_move in human_claimants.map(SearchMove::Claimant).chain(groups) {
            let targets = self.targets(self.searcher, search_move, reputations);
            if !targets.is_empty() && targets != usual_targets {
                offer(search_move);
            }
        }
    }
}

/// Picks one of the `candidates` at random.
///
/// Unlike [`Stream::pick`], it uses one random number however many candidates there are. So
/// playouts that start with different moves still meet the same luck afterwards.
#[inline]
fn draw(mut candidates: Seats, stream: &mut Stream) -> Option<Seat> {
    candidates.nth(stream.below(candidates.len()))
}

/// Asks each of the `voters` for its `vote`, and returns the players who get the most votes.
#[inline]
fn count_votes(voters: Seats, mut vote: impl FnMut(Seat) -> Option<Seat>) -> Seats {
    let mut counts = [0u8; Seat::MAX];
    let mut highest = 0;
    let mut leaders = Seats::NONE;
    for target in voters.filter_map(&mut vote) {
        counts[target.index()] += 1;
        let count = counts[target.index()];
        // These choose between values rather than branch, because a processor cannot predict them.
        let still_leading = if count > highest { Seats::NONE } else { leaders };
        leaders = if count >= highest { still_leading.with(target) } else { still_leading };
        highest = highest.max(count);
    }
    leaders
}

/// The searching wolf is the only player whose moves are searched.
impl World for Playout<'_> {
    type Move = SearchMove;

    fn mover(&self) -> Option<usize> {
        let searcher_can_move = self.position.alive.contains(self.searcher) && !self.is_over();
        searcher_can_move.then_some(0)
    }

    fn moves(&self, offer: impl FnMut(SearchMove)) {
        if self.stage == Stage::Talk {
            self.offer_tactics(offer);
        } else {
            self.offer_targets(offer);
        }
    }

    fn play(&mut self, search_move: SearchMove, stream: &mut Stream) {
        self.advance(Some(search_move), stream);
    }

    fn finish(&mut self, stream: &mut Stream) {
        while !self.is_over() {
            self.advance(None, stream);
        }
    }

    fn reward(&self, _: usize) -> f32 {
        f32::from(self.stage == Stage::Over { wolves_won: true })
    }
}
