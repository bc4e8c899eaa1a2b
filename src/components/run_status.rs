//! How far a run has got, the buttons that pause and stop it, and its failure if it has one.

use turncoat_core::text;
use turncoat_lab::replay::ReplayRequest;
use turncoat_lab::words;
use yew::prelude::*;

use crate::browser;
use crate::workers::{Phase, RunCommand, Snapshot};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// What there is to show of the run.
    pub snapshot: Snapshot,
    /// Receives the reader's commands to the run.
    pub on_command: Callback<RunCommand>,
    /// What takes the place of the buttons once the run is done.
    pub when_done: Html,
    /// The experiment's link, if a game that fails is offered to watch.
    pub watch_link: Option<String>,
}

/// The progress bar and buttons of a run, and an alert if it has failed.
#[component]
pub fn RunStatus(Props { snapshot, on_command, when_done, watch_link }: &Props) -> Html {
    let watch_link = watch_link.as_deref();
    // These are plain elements, which are reused from phase to phase and so keep the focus.
    let button = |label: String, command: RunCommand| {
        html! { <button onclick={on_command.reform(move |_| command)}>{ label }</button> }
    };
    let stop_button = button(text!("Stop"), RunCommand::Stop);
    let buttons = match snapshot.phase {
        Phase::Running => vec![button(text!("Pause"), RunCommand::Pause), stop_button],
        Phase::Paused => vec![button(text!("Resume"), RunCommand::Resume), stop_button],
        Phase::Stopped => vec![button(text!("Continue"), RunCommand::Resume)],
        Phase::Done => vec![when_done.clone()],
        Phase::Failed(_) => Vec::new(),
    };
    html! {
        <>
            <div class="status">
                <progress
                    aria-label={text!("Games played")}
                    value={snapshot.played.to_string()}
                    max={snapshot.total.to_string()}
                />
                <span>{ describe_progress(snapshot) }</span>
                <div>{ for buttons }</div>
            </div>
            if let Phase::Failed(why) = &snapshot.phase {
                <div class="alert" role="alert">
                    <p>
                        if snapshot.played > 0 {
                            { text!("{why} The results so far are kept.", why) }
                        } else {
                            { why.to_string() }
                        }
                    </p>
                    if let Some((game, link)) = ReplayRequest::of_fault(why).zip(watch_link) {
                        <a class="button" href={game.link_from(link)}>
                            { text!("Watch that game") }
                        </a>
                    } else if matches!(why.key, "no-table" | "no-models") {
                        <button onclick={|_| _ = browser::click("open-file")}>
                            { text!("Open that file") }
                        </button>
                    } else {
                        { button(text!("Retry"), RunCommand::Resume) }
                    }
                </div>
            }
        </>
    }
}

fn describe_progress(snapshot: &Snapshot) -> String {
    let Snapshot { played, total, seconds, .. } = *snapshot;
    let share = text!(
        "{played} of {total} games",
        played = words::count(played),
        total = words::count(total)
    );
    match snapshot.phase {
        Phase::Running if played == 0 => text!("Dealing the first games…"),
        Phase::Running => {
            let seconds_left = (seconds * (total - played) as f64 / played as f64).ceil();
            text!("{share}, {time} left", share, time = describe_duration(seconds_left))
        }
        Phase::Paused => text!("Paused at {share}", share),
        Phase::Stopped | Phase::Failed(_) => text!("Stopped at {share}", share),
        Phase::Done => text!(
            "{total} games played in {time}",
            total = words::count(total),
            time = describe_duration(seconds)
        ),
    }
}

/// A duration in the unit that gives it about two digits.
fn describe_duration(seconds: f64) -> String {
    match seconds {
        ..10.0 => text!("{count} s", count = ((seconds * 10.0).round() / 10.0).max(0.1)),
        ..100.0 => text!("{count} s", count = seconds.round()),
        ..6000.0 => text!("{count} min", count = (seconds / 60.0).round()),
        _ => text!("{count} h", count = (seconds / 3600.0).round()),
    }
}
