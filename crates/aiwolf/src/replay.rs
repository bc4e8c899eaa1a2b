//! Turns a recorded game into a replay: steps with commentary, a scene and a belief.

use std::ops::Range;

use turncoat_core::show::{Line, Shown, name};
use turncoat_core::{GameId, Player, Role as _, Seat, Seats, text};
use turncoat_lab::replay::{
    self, Believer, BuiltinScene, GameResult, Replay, ReplayStep, RoleLabel, SeatResult, Sight,
};
use turncoat_werewolf::show::{self, quote};
use turncoat_werewolf::{
    Channel, Event, ObservedGame, Record, Role, Rules, SPEC, Utterance, Werewolf,
};

use crate::log::Log;
use crate::village::assumed_rules;

/// The most characters in a speech bubble. The commentary has the whole text.
const BUBBLE_CHARS: usize = 36;
/// The most steps before the last one. Each step holds a scene, so a log that is longer than any
/// real game has the rest of its events in one step.
const MAX_STEPS: usize = 3000;
/// A belief gives each seat a chance of being on the village's side and on the wolves'.
const SIDES: usize = 2;

/// Returns the replay of `record`, or `None` if its cast can't be played.
///
/// The replay shows what the seat `viewer` saw. It shows everything if there is no viewer, or if
/// the village has no such seat.
pub fn of_record(record: &Record, viewer: Option<Seat>) -> Option<Replay<BuiltinScene>> {
    ReplayBuilder::new(record, &[], viewer).map(ReplayBuilder::build)
}

/// Returns the replay of `log`, as [`of_record`] does. Each character is named beside its agent
/// and beside what it says.
pub fn of_log(log: &Log, viewer: Option<Seat>) -> Option<Replay<BuiltinScene>> {
    ReplayBuilder::new(&log.record, &log.characters, viewer).map(ReplayBuilder::build)
}

/// Something other than Skip and Over that the viewer has heard.
struct Speech<'a> {
    /// The utterance, as the engine knows it.
    said: Utterance,
    /// The speaker's own words, if they say more than the utterance's sentence does.
    text: Option<&'a String>,
}

/// Goes through a recorded game, step by step.
struct ReplayBuilder<'a> {
    /// The game to replay.
    record: &'a Record,
    /// The name of each seat's character, if the log has characters.
    characters: &'a [String],
    /// The rules that the game is assumed to have had.
    rules: Rules,
    /// The seat whose view is shown, or `None` to show everything.
    viewer: Option<Seat>,
    /// The seat whose belief is shown. It is the viewer, or else the first seat.
    believer: Seat,
    /// The state of the game after the steps so far.
    game: ObservedGame,
    /// The Bayes estimator, which sees what the believer sees.
    bayes: Player<Werewolf>,
    /// The events that have been shown so far.
    shown: Vec<Event>,
}

impl<'a> ReplayBuilder<'a> {
    /// Starts before the first dawn. Returns `None` if the game's cast can't be played.
    fn new(record: &'a Record, characters: &'a [String], viewer: Option<Seat>) -> Option<Self> {
        let rules = assumed_rules(record)?;
        let viewer = viewer.filter(|seat| seat.index() < record.roles.len());
        let believer = viewer.unwrap_or_default();
        let game = ObservedGame::new(&rules, |seat| record.roles[seat.index()]);
        let id = GameId { seed: 0, number: 0 };
        let mut bayes = replay::onlooker::<Werewolf>();
        bayes.begin(game.view(believer), id, believer, id.estimator(believer));
        let shown = Vec::new();
        Some(Self { record, characters, rules, viewer, believer, game, bayes, shown })
    }

    fn build(mut self) -> Replay<BuiltinScene> {
        let mut steps = Vec::new();
        let mut start = 0;
        for end in step_ends(self.record) {
            if let Some(step) = self.step(start..end) {
                steps.push(step);
            }
            start = end;
        }
        let mut replay = Replay::new(SPEC.choice.name, RoleLabel::all::<Werewolf>(), steps);
        replay.request.sight = Sight::of(self.viewer.map(|seat| seat.0));
        let description = text!("What Bayes makes of its view.");
        replay.believer = Some(Believer::new(self.believer.0, description));
        replay.result = Some(self.result());
        replay
    }

    fn seats(&self) -> Seats {
        Seats::all(self.record.roles.len())
    }

    fn role(&self, seat: Seat) -> Role {
        self.record.roles[seat.index()]
    }

    /// Returns the name of the character in `seat`, if it has one.
    fn character(&self, seat: Seat) -> Option<&String> {
        self.characters.get(seat.index()).filter(|character| !character.is_empty())
    }

    /// Returns the day or the night that the game has reached, in words.
    fn time_of_day(&self) -> String {
        Werewolf::when(self.game.view(self.believer), &self.shown)
    }

    /// Plays the events at these `indices`, and returns their step. There is no step if even
    /// somebody who sees everything would be told nothing.
    fn step(&mut self, indices: Range<usize>) -> Option<ReplayStep<BuiltinScene>> {
        let is_last = indices.end == self.record.events.len();
        let time_before = (indices.start > 0).then(|| self.time_of_day());
        let shown_before = self.shown.len();
        let speeches = self.play(indices.clone());
        if !is_last && Werewolf::tell(&self.record.events[indices]).is_empty() {
            return None;
        }

        let view = self.game.view(self.believer);
        let newly_shown = &self.shown[shown_before..];
        let mut lines = Werewolf::tell(newly_shown);
        let mut scene = Werewolf::scene(&[view], &self.shown, newly_shown.len());
        if is_last {
            lines.push(replay::outcome::<Werewolf>(self.record.winners(), |seat| self.role(seat)));
        } else {
            // A step of talk has a line for each speech, and no other line.
            for (line, speech) in lines.iter_mut().zip(&speeches) {
                self.show_speech(speech, line, &mut scene);
            }
        }

        let reveals_roles = self.viewer.is_none() || is_last;
        let known_role = |seat: Seat| {
            let role =
                if reveals_roles { Some(self.role(seat)) } else { Werewolf::known(view, seat) };
            role.map(|role| role.index() as u8)
        };
        Some(ReplayStep {
            when: time_before.unwrap_or_else(|| self.time_of_day()),
            lines,
            scene: BuiltinScene::Werewolf(scene),
            roles: self.seats().map(known_role).collect(),
            moves: Vec::new(),
            belief: self.side_chances(),
        })
    }

    /// Plays the events at these `indices`, and returns the speeches that the viewer hears.
    fn play(&mut self, indices: Range<usize>) -> Vec<Speech<'a>> {
        let record = self.record;
        let wolves = record.seats(|role| role == Role::Werewolf);
        let mut speeches = Vec::new();
        for index in indices {
            let event = record.events[index];
            self.game.note(&event);
            if event.is_seen(self.believer, wolves, &self.rules) {
                self.bayes.observe(&event);
            }
            let is_seen = self.viewer.is_none_or(|seat| event.is_seen(seat, wolves, &self.rules));
            if !is_seen || record.continues_utterance(index) {
                continue;
            }
            self.shown.push(event);
            if let Event::Said(said) = event
                && said.sentence.is_speech()
            {
                speeches.push(Speech { said, text: record.texts.get(&index) });
            }
        }
        speeches
    }

    /// Puts the speaker's own words and its character into its `line` and into the `scene`.
    fn show_speech(&self, speech: &Speech<'_>, line: &mut Line, scene: &mut show::Scene) {
        let speaker = speech.said.by;
        if let Some(text) = speech.text {
            *line = quote(&speech.said, text);
            scene.villagers[speaker.index()].says = Some(bubble_text(text));
        }
        if let Some(character) = self.character(speaker) {
            let player = name(speaker);
            line.text = line.text.replacen(&player, &format!("{player} ({character})"), 1);
        }
    }

    /// Returns, for each seat, the chance that Bayes now gives to its being on each side.
    fn side_chances(&mut self) -> Vec<Vec<f32>> {
        let seats = self.seats();
        let belief = self.bayes.belief(self.game.view(self.believer));
        seats.map(|seat| (0..SIDES).map(|side| belief.side_chance(seat, side)).collect()).collect()
    }

    /// Returns who sat where, and who won.
    fn result(&self) -> GameResult {
        let mut seats = Vec::new();
        for (seat, agent) in self.seats().zip(&self.record.names) {
            let label = match self.character(seat) {
                Some(character) => format!("{character} ({agent})"),
                None => agent.clone(),
            };
            let role = self.role(seat).index() as u8;
            let won = self.record.winners().contains(seat);
            seats.push(SeatResult::new(Some(agent.clone()), label, role, won));
        }
        GameResult::new(self.record.village_won(), seats)
    }
}

/// Cuts `text` to what fits in a speech bubble, with an ellipsis if some is left out.
fn bubble_text(text: &str) -> String {
    match text.char_indices().nth(BUBBLE_CHARS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// A part of the day. All the events of a step are in the same part.
#[derive(PartialEq)]
enum Phase {
    /// The players talk, or the wolves whisper.
    Talk(Channel),
    /// The village votes and executes.
    Vote,
    /// The night passes, and the next day dawns.
    Night,
}

impl Phase {
    fn of(event: &Event) -> Self {
        match event {
            Event::Said(said) => Self::Talk(said.at.channel),
            Event::Voted { .. } | Event::Executed(_) => Self::Vote,
            _ => Self::Night,
        }
    }
}

/// Returns the player who speaks or votes in `event`.
fn speaker_or_voter(event: &Event) -> Option<Seat> {
    match *event {
        Event::Said(said) => Some(said.by),
        Event::Voted { by, .. } => Some(by),
        _ => None,
    }
}

/// Returns the index just past the last event of each step. A step is the first dawn, a turn of
/// talk, a round of votes, or a night.
fn step_ends(record: &Record) -> Vec<usize> {
    let events = &record.events;
    let mut ends = Vec::new();
    let mut have_acted = Seats::NONE;
    for index in 1..events.len() {
        if record.continues_utterance(index) {
            continue;
        }
        let previous = &events[index - 1];
        let event = &events[index];
        if let Some(seat) = speaker_or_voter(previous) {
            have_acted = have_acted.with(seat);
        }
        let follows_first_dawn = index == 1;
        let starts_phase = Phase::of(previous) != Phase::of(event);
        let starts_round = speaker_or_voter(event).is_some_and(|seat| have_acted.contains(seat));
        if follows_first_dawn || starts_phase || starts_round {
            ends.push(index);
            have_acted = Seats::NONE;
        }
    }
    ends.truncate(MAX_STEPS);
    ends.push(events.len());
    ends
}
