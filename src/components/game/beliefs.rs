//! One seat's belief over the whole game, as a heat map beside the truth.

use turncoat_core::show::{name, percent};
use turncoat_core::{Seat, text};
use yew::prelude::*;

use super::sides::{SUSPECTED_SIDE, side_labels};
use crate::workers::SharedReplay;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The finished game.
    pub replay: SharedReplay,
    /// The index of the step that is shown.
    pub step_index: usize,
}

/// A table with a row for each other player: what was believed of them at every step, how much they
/// are suspected at this step, and what they really were.
#[component]
pub fn BeliefMap(&Props { ref replay, step_index }: &Props) -> Html {
    let Some(source) = &replay.believer else { return Html::default() };
    let Some(result) = &replay.result else { return Html::default() };
    let sides = side_labels(&replay.game);
    let suspected_side = usize::from(SUSPECTED_SIDE);
    let belief = &replay.steps[step_index].belief;

    let seat_count = replay.steps[0].belief.len();
    let other_seats = (0..seat_count).filter(|&seat| seat != usize::from(source.seat));
    let rows = other_seats.map(|seat| {
        let role = &replay.roles[usize::from(result.seats[seat].role)];
        html! {
            <tr>
                <th scope="row">{ seat + 1 }</th>
                <td class="strip"><BeliefStrip {replay} {seat} /></td>
                <td class="number">{ percent(belief[seat][suspected_side]) }</td>
                <td class={format!("truth side-{}", role.side)}>{ &role.label }</td>
            </tr>
        }
    });
    let percent_played = 100.0 * (step_index as f64 + 1.0) / replay.steps.len() as f64;
    html! {
        <section class="panel minds" style={format!("--now:{percent_played}%")}>
            <h2>{ text!("What {who} believes", who = name(Seat(source.seat))) }</h2>
            <p class="help">{ &source.description }</p>
            <table>
                <thead>
                    <tr>
                        <th scope="col">{ text!("Who") }</th>
                        <th scope="col">
                            for (side, label) in sides.iter().enumerate() {
                                <span class={format!("key side-{side}")}>{ label }</span>
                            }
                        </th>
                        <th scope="col" class="number">{ sides.get(suspected_side).cloned() }</th>
                        <th scope="col">{ text!("Truth") }</th>
                    </tr>
                </thead>
                <tbody>{ for rows }</tbody>
            </table>
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct StripProps {
    /// The finished game.
    replay: SharedReplay,
    /// The index of the seat that the belief is about.
    seat: usize,
}

/// What was believed of one seat from the first step to the last. Each run of steps with the same
/// shade is one rectangle.
#[component]
fn BeliefStrip(StripProps { replay, seat }: &StripProps) -> Html {
    let shades: Vec<Shade> =
        replay.steps.iter().map(|step| Shade::of(&step.belief[*seat])).collect();
    let mut rectangles = Vec::new();
    let mut start = 0;
    for run in shades.chunk_by(Shade::eq) {
        let Shade { side, tenths } = run[0];
        rectangles.push(html! {
            <rect
                class={format!("side-{side}")}
                x={start.to_string()}
                width={run.len().to_string()}
                height="1"
                opacity={(f32::from(tenths) / 10.0).to_string()}
            />
        });
        start += run.len();
    }
    let view_box = format!("0 0 {} 1", shades.len());
    html! {
        <svg viewBox={view_box} preserveAspectRatio="none" aria-hidden="true">
            { for rectangles }
        </svg>
    }
}

/// The colour of a belief about one seat.
#[derive(Clone, Copy, PartialEq)]
struct Shade {
    /// The place of the likeliest side in the game's list.
    side: usize,
    /// How sure the belief is of that side, from 0 for an even chance to 10 for certainty.
    tenths: u8,
}

impl Shade {
    /// The shade of a seat that has these `chances` of being on each side.
    fn of(chances: &[f32]) -> Self {
        let mut likeliest_side = 0;
        let mut highest = 0.0;
        for (side, &chance) in chances.iter().enumerate() {
            if chance > highest {
                likeliest_side = side;
                highest = chance;
            }
        }
        let even = 1.0 / chances.len() as f32;
        let tenths = (10.0 * (highest - even) / (1.0 - even)).round() as u8;
        Self { side: likeliest_side, tenths }
    }
}
