//! A recorded game for the replay viewer.

use turncoat_core::show::{Shown, name};
use turncoat_core::{GameId, Role as _, Seat, Seats, text};
use turncoat_lab::replay::{self, Cue, Ending, Film, Scene, Sitter, Step};
use turncoat_werewolf::show::quote;
use turncoat_werewolf::{Chronicle, Event, Record, Role, SPEC, Werewolf};

use crate::log::Log;
use crate::scoring::rules_of;

/// What fits in a speech bubble. The commentary has the rest.
const BUBBLE_CHARS: usize = 36;
/// Each step holds a scene, so a log that no game could have written is cut short.
const MOST_STEPS: usize = 3000;

/// Where each step ends: a turn of talk, a round of votes, or a night.
fn ends(record: &Record) -> Vec<usize> {
    let events = &record.events;
    let kind = |event: &Event| match *event {
        Event::Said(said) => (said.at.channel as u8, Some(said.by)),
        Event::Voted { by, .. } => (2, Some(by)),
        Event::Executed(_) => (2, None),
        _ => (3, None),
    };
    let (mut ends, mut heard) = (Vec::new(), Seats::NONE);
    for (at, pair) in events.windows(2).enumerate() {
        if record.continues_utterance(at + 1) {
            continue;
        }
        let ((before, by), (now, next)) = (kind(&pair[0]), kind(&pair[1]));
        heard = heard | by.into_iter().collect();
        if before != now || next.is_some_and(|next| heard.contains(next)) || at == 0 {
            ends.push(at + 1);
            heard = Seats::NONE;
        }
    }
    ends.truncate(MOST_STEPS);
    ends.push(events.len());
    ends
}

/// The game from the `sight` of one seat, or with everything shown; `None` if its cast can't be played.
pub fn of(record: &Record, sight: Option<u8>) -> Option<Film> {
    with_characters(record, &[], sight)
}

/// The same for a log. Its characters are named beside their agents and beside what they say.
pub fn of_log(log: &Log, sight: Option<u8>) -> Option<Film> {
    with_characters(&log.record, &log.characters, sight)
}

fn with_characters(record: &Record, characters: &[String], sight: Option<u8>) -> Option<Film> {
    let character = |seat: Seat| characters.get(seat.index()).filter(|name| !name.is_empty());
    let (rules, role, all) =
        (rules_of(record)?, |seat: Seat| record.roles[seat.index()], record.seats(|_| true));
    let (sight, wolves) = (
        sight.map(Seat).filter(|&seat| all.contains(seat)),
        record.seats(|role| role == Role::Werewolf),
    );
    let (mind, id) = (sight.unwrap_or_default(), GameId { seed: 0, number: 0 });
    let (mut chronicle, mut bayes) = (Chronicle::new(&rules, role), replay::onlooker::<Werewolf>());
    bayes.begin(chronicle.view(mind), id, mind, id.estimator(mind));
    let (mut steps, mut seen, mut start) = (Vec::new(), Vec::new(), 0);
    for end in ends(record) {
        let (events, told, mut quoted) = (&record.events[start..end], seen.len(), Vec::new());
        let before = (start > 0).then(|| Werewolf::when(chronicle.view(mind), &seen));
        for (at, event) in (std::mem::replace(&mut start, end)..).zip(events) {
            chronicle.note(event);
            if event.is_seen(mind, wolves, &rules) {
                bayes.observe(event);
            }
            let is_seen = sight.is_none_or(|seat| event.is_seen(seat, wolves, &rules));
            if is_seen && !record.continues_utterance(at) {
                seen.push(*event);
                quoted.extend(if let Event::Said(said) = event {
                    said.sentence.is_speech().then(|| (*said, record.texts.get(&at)))
                } else {
                    None
                });
            }
        }
        let ended = end == record.events.len();
        if Werewolf::tell(events).is_empty() && !ended {
            continue;
        }
        let (view, mut lines) = (chronicle.view(mind), Werewolf::tell(&seen[told..]));
        let mut scene = Werewolf::scene(&[view], &seen, seen.len() - told);
        // A step of talk has a line for each utterance, and no other.
        for (line, (said, text)) in lines.iter_mut().zip(&quoted).filter(|_| !ended) {
            if let Some(text) = text {
                *line = quote(said, text);
                scene.villagers[said.by.index()].says = Some(
                    text.chars()
                        .take(BUBBLE_CHARS)
                        .chain(text.chars().nth(BUBBLE_CHARS).map(|_| '…'))
                        .collect(),
                );
            }
            if let Some(character) = character(said.by) {
                let speaker = name(said.by);
                line.text = line.text.replacen(&speaker, &format!("{speaker} ({character})"), 1);
            }
        }
        lines.extend(ended.then(|| replay::outcome::<Werewolf>(record.winners(), role)));
        let shown = |seat: Seat| {
            if sight.is_none() || ended { Some(role(seat)) } else { Werewolf::known(view, seat) }
        };
        let belief = bayes.belief(view);
        steps.push(Step {
            when: before.unwrap_or_else(|| Werewolf::when(view, &seen)),
            lines,
            scene: Scene::Werewolf(scene),
            roles: all.map(|seat| shown(seat).map(|role| role.index() as u8)).collect(),
            moves: Vec::new(),
            belief: all
                .map(|seat| [0, 1].map(|side| belief.side_chance(seat, side)).into())
                .collect(),
        });
    }
    let sitter = |(seat, agent): (Seat, &String)| Sitter {
        agent: agent.clone(),
        label: character(seat).map_or_else(|| agent.clone(), |name| format!("{name} ({agent})")),
        role: role(seat).index() as u8,
        won: record.winners().contains(seat),
    };
    Some(Film {
        cue: Cue { sight: sight.map(|seat| seat.0), ..Cue::default() },
        problems: Vec::new(),
        game: SPEC.choice.name.to_owned(),
        games: 1,
        roles: replay::roles::<Werewolf>(),
        steps,
        mind: Some((mind.0, text!("What Bayes makes of its view."))),
        ask: None,
        ending: Some(Ending {
            won: record.village_won(),
            sitters: all.zip(&record.names).map(sitter).collect(),
            accuracy: None,
            log: None,
        }),
    })
}
