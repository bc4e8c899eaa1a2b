//! The second pass of a replay: from a game's moves to what one seat, or an onlooker, saw of them.

use std::mem;

use turncoat_core::show::{Line, Shown, name, names};
use turncoat_core::{Belief, Player, Role, Seat, Seats, text, tr};

use super::content::{AnyScene, Move, ReplayStep};
use super::playback::Moment;

/// Whose eyes a game is seen through.
#[derive(Clone, Copy)]
pub(super) struct Viewpoint {
    /// The seat whose view is shown. If there is none, everything is.
    pub sight: Option<Seat>,
    /// The seat that a person plays, if one does.
    pub person: Option<Seat>,
    /// The seat whose belief the steps hold.
    pub believer: Seat,
    /// Whether the recording ends at a question to the person, who must then be shown no belief.
    pub awaits_person: bool,
}

/// Turns the moments of a game into the steps of its replay.
pub(super) struct StepWriter<'a, G: Shown> {
    /// Whose eyes the game is seen through.
    viewpoint: Viewpoint,
    /// What the players reported once the game was over, such as which moves were signals.
    marks: &'a G::Marks,
    /// The steps so far.
    steps: Vec<ReplayStep>,
    /// Every event that has been in sight.
    seen: Vec<G::Event>,
    /// How many of those events the last step's scene had.
    drawn: usize,
    /// The day or the round of the move that is made next.
    next_round: Option<String>,
    /// The moves since the last step, which the next step will hold.
    pending_moves: Vec<Move>,
    /// What scripts have printed since the last step, which the next step will start with.
    pending_prints: Vec<Line>,
}

impl<'a, G: Shown> StepWriter<'a, G> {
    pub fn new(viewpoint: Viewpoint, marks: &'a G::Marks) -> Self {
        Self {
            viewpoint,
            marks,
            steps: Vec::new(),
            seen: Vec::new(),
            drawn: 0,
            next_round: None,
            pending_moves: Vec::new(),
            pending_prints: Vec::new(),
        }
    }

    /// Takes in the next moment. `believer` is the player who has been following the game from the
    /// seat [`Viewpoint::believer`].
    pub fn add(&mut self, moment: &Moment<'_, G>, believer: &mut Player<G>) {
        let first_new = self.seen.len();
        self.witness(moment);
        let view = moment.game.view(self.viewpoint.sight.unwrap_or_default());
        let next_round = G::when(view, &self.seen);
        let round = self.next_round.replace(next_round.clone()).unwrap_or(next_round.clone());
        let ends_round = round != next_round;

        let new_events = &self.seen[first_new..];
        let mut lines = G::tell(new_events);
        if ends_round && !lines.is_empty() {
            announce_round::<G>(&next_round, view, new_events, &mut lines);
        }
        if self.steps.is_empty() && lines.is_empty() {
            lines.push(Line::open(text!("The cards are dealt.")));
        }

        if !lines.is_empty() || self.needs_silent_step(moment) {
            // A person who is being asked needs to know the day or the round of the question.
            let is_question = moment.next.is_none() && self.viewpoint.awaits_person;
            let when = if is_question { next_round } else { round };
            let belief = believer.belief(moment.game.view(self.viewpoint.believer));
            self.push_step(moment, when, lines, belief);
        } else if ends_round
            && let Some(last) = self.steps.last_mut()
            && last.when == round
        {
            // Nothing came of the round's last moves, and the next step is another round's.
            last.lines.append(&mut self.pending_prints);
            last.moves.append(&mut self.pending_moves);
        }
        self.note_next_move(moment);
    }

    /// The steps of the whole recording.
    pub fn finish(mut self) -> Vec<ReplayStep> {
        // A game that was stopped has no later step to take what its scripts printed last.
        if let Some(last) = self.steps.last_mut() {
            last.lines.append(&mut self.pending_prints);
        }
        self.steps
    }

    /// Keeps those of the moment's events that are in sight.
    fn witness(&mut self, moment: &Moment<'_, G>) {
        match self.viewpoint.sight {
            Some(seat) => {
                let events = moment.events.iter();
                self.seen.extend(events.filter_map(|event| moment.game.witness(event, seat)));
            }
            None => self.seen.extend_from_slice(moment.events),
        }
    }

    /// Whether a moment with no commentary in sight is a step all the same.
    ///
    /// A replay numbers its steps alike from every seat. The person's own view is the exception,
    /// because an empty step would tell them that something secret had happened.
    fn needs_silent_step(&self, moment: &Moment<'_, G>) -> bool {
        let Viewpoint { sight, person, .. } = self.viewpoint;
        let is_persons_view = person.is_some() && sight == person;
        let has_ended = moment.game.decider().is_none();
        has_ended || (!is_persons_view && !G::tell(moment.events).is_empty())
    }

    fn push_step(
        &mut self,
        moment: &Moment<'_, G>,
        when: String,
        mut commentary: Vec<Line>,
        belief: &Belief<G::Role>,
    ) {
        let game = moment.game;
        let seats_in_sight = self.viewpoint.sight.map_or(game.seats(), Seats::only);
        let views: Vec<_> = seats_in_sight.map(|seat| game.view(seat)).collect();
        let mut scene = G::scene(&views, &self.seen, self.seen.len() - self.drawn);
        self.drawn = self.seen.len();
        if self.viewpoint.sight.is_none() {
            game.lay_bare(self.marks, moment.events, &mut scene, &mut commentary);
        }

        let mut lines = mem::take(&mut self.pending_prints);
        lines.append(&mut commentary);
        if game.decider().is_none() {
            lines.push(outcome::<G>(game.winners(), |seat| game.role(seat)));
        }
        let roles = game.seats().map(|seat| self.role_in_sight(game, seat)).collect();
        let believed_seats = if self.viewpoint.awaits_person { Seats::NONE } else { game.seats() };
        let side_chances = |seat: Seat| {
            (0..G::SPEC.sides.len()).map(|side| belief.side_chance(seat, side)).collect()
        };
        self.steps.push(ReplayStep {
            when,
            lines,
            scene: AnyScene::new(scene),
            roles,
            moves: mem::take(&mut self.pending_moves),
            belief: believed_seats.map(side_chances).collect(),
        });
    }

    /// The place of the role of `seat`, if that is known. Every role is once the game has ended.
    fn role_in_sight(&self, game: &G, seat: Seat) -> Option<u8> {
        let role = match self.viewpoint.sight {
            Some(viewer) if game.decider().is_some() => G::known(game.view(viewer), seat)?,
            _ => game.role(seat),
        };
        Some(role.index() as u8)
    }

    /// Keeps the next move and what its script printed, if that move is an agent's and in sight.
    fn note_next_move(&mut self, moment: &Moment<'_, G>) {
        let Some(next) = moment.next else { return };
        let is_in_sight = self.viewpoint.sight.is_none_or(|seat| seat == next.seat);
        if !is_in_sight || self.viewpoint.person == Some(next.seat) {
            return;
        }
        for words in &next.reason.printed {
            let who = name(next.seat);
            let line = text!("The script of {who} prints: {words}", who, words);
            self.pending_prints.push(Line::secret(line));
        }
        if let Some(what) = G::describe(moment.game.view(next.seat), next.choice) {
            self.pending_moves.push(Move { seat: next.seat.0, what, why: next.reason.clone() });
        }
    }
}

/// Says in `lines`, the commentary on `events`, that `round` begins, if some of them belong to it.
fn announce_round<G: Shown>(
    round: &str,
    view: G::View<'_>,
    events: &[G::Event],
    lines: &mut Vec<Line>,
) {
    if let Some(end) = G::round_end(view, events)
        && end < events.len()
    {
        let earlier_lines = G::tell(&events[..end]).len().min(lines.len());
        lines.insert(earlier_lines, Line::open(text!("{round} begins.", round)));
    }
}

/// The last line of the commentary, which names the `winners` and their sides.
pub fn outcome<G: Shown>(winners: Seats, role: impl Fn(Seat) -> G::Role) -> Line {
    if winners.is_empty() {
        return Line::open(text!("The game ends with no winner."));
    }
    let mut winning_sides = Vec::new();
    for (index, side) in G::SPEC.sides.iter().enumerate() {
        if winners.into_iter().any(|seat| role(seat).side() == index) {
            winning_sides.push(tr(side.label));
        }
    }
    Line::open(text!(
        "The game is over. Winners: {sides} ({winners}).",
        sides = winning_sides.join(&text!(", ")),
        winners = names(winners)
    ))
}
