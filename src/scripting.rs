//! Runs, films, checks and tournaments of scripts. Only this worker holds the interpreter.

use turncoat_classroom::tournament::Round;
use turncoat_core::{Message, pulse};
use turncoat_lab::replay::Studio;
use turncoat_lab::{Batch, Engine};
use turncoat_script::{Tournament, check, equip};

use crate::protocol::{Complaint, Developed, Request, Task, listen, send, stale};
use crate::worker;

fn play(tournament: &mut Result<Tournament, Message>, number: u32) -> Result<Round, String> {
    tournament
        .as_mut()
        .map_err(|why| why.clone())
        .and_then(|tournament| tournament.play(number))
        .map_err(|why| why.to_string())
}

/// Starts working for the page or the stage.
pub fn start() {
    let (mut engine, mut studio, mut tournament) = (None, Studio::default(), Err(stale()));
    listen(move |task| {
        // Only a run listens for signs of life.
        pulse::listen(if matches!(task, Ok(Task::Play(_))) {
            || worker::report(Batch::PULSE)
        } else {
            || ()
        });
        match task {
            Ok(Task::Prepare(plan)) => {
                worker::answer(Engine::new, &mut engine, Ok(Request::Prepare(equip(plan))))
            }
            Ok(Task::Play(job)) => worker::answer(Engine::new, &mut engine, Ok(Request::Play(job))),
            Ok(Task::Film(plan, cue)) => {
                send::<Developed>(&studio.film(&equip(plan), &cue).map_err(|why| why.to_string()))
            }
            Ok(Task::Check(draft)) => {
                send(&check(&draft.game, &draft.script).err().map(Complaint::from))
            }
            Ok(Task::Bill(bill)) => tournament = Tournament::new(&bill),
            Ok(Task::Round(number)) => send(&play(&mut tournament, number)),
            Err(why) => worker::answer(Engine::new, &mut engine, Err(why)),
        }
    });
}
