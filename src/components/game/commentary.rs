//! What has happened in a game, in sentences.

use turncoat_core::show::Line;
use turncoat_core::text;
use yew::prelude::*;

use crate::workers::SharedReplay;

/// How many earlier steps are listed. Drawing them all would slow every step, and the reader can
/// go back for the rest.
const EARLIER_STEPS: usize = 40;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The game so far.
    pub replay: SharedReplay,
    /// The index of the step that is shown.
    pub step_index: usize,
}

/// The sentences of this step and of those before it. The newest come first, so that they need no
/// scrolling.
#[component]
pub fn Commentary(&Props { ref replay, step_index }: &Props) -> Html {
    let steps = &replay.steps;
    let current_lines = &steps[step_index].lines;
    let earlier_indices = (step_index.saturating_sub(EARLIER_STEPS)..step_index).rev();
    let earlier = earlier_indices.filter(|&index| !steps[index].lines.is_empty()).map(|index| {
        let step = &steps[index];
        let is_last_of_its_day = steps[index + 1].when != step.when;
        html! {
            <li key={index}>
                if is_last_of_its_day {
                    <h3>{ &step.when }</h3>
                }
                { paragraphs(&step.lines) }
            </li>
        }
    });
    html! {
        <section class="panel commentary" tabindex="0" aria-label={text!("Commentary")}>
            <div class="now" aria-live="polite">
                { paragraphs(current_lines) }
                if current_lines.is_empty() {
                    <p class="muted">{ text!("Something happens out of sight.") }</p>
                }
            </div>
            <ol>{ for earlier }</ol>
        </section>
    }
}

/// This step's sentences again, under the board. On a phone, the commentary is off the screen.
#[component]
pub fn Subtitles(Props { replay, step_index }: &Props) -> Html {
    html! {
        <p class="subtitles" aria-hidden="true">
            for line in &replay.steps[*step_index].lines {
                { &line.text }
                { " " }
            }
        </p>
    }
}

fn paragraphs(lines: &[Line]) -> Html {
    html! {
        for line in lines {
            <p class={classes!(line.secret.then_some("secret"))}>{ &line.text }</p>
        }
    }
}
