//! One seat's belief over the whole game, as a heat map beside the truth.

use std::rc::Rc;

use turncoat_core::show::{name, percent};
use turncoat_core::{Seat, text, tr};
use turncoat_lab::GAMES;
use turncoat_lab::replay::Film;
use yew::prelude::*;

#[derive(Properties)]
pub struct Props {
    pub film: Rc<Film>,
    pub step: usize,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.film, &other.film) && self.step == other.step
    }
}

/// The likeliest side, and how far it leads an even chance, in tenths.
fn lean(chances: &[f32]) -> (usize, u8) {
    let (side, top) = chances
        .iter()
        .copied()
        .enumerate()
        .fold((0, 0.0), |best, next| if next.1 > best.1 { next } else { best });
    let even = 1.0 / chances.len() as f32;
    (side, (10.0 * (top - even) / (1.0 - even)).round() as u8)
}

/// A seat's row, with one rectangle for each run of alike steps.
fn strip(film: &Film, seat: usize) -> Html {
    let leans: Vec<(usize, u8)> = film.steps.iter().map(|step| lean(&step.belief[seat])).collect();
    let mut x = 0;
    let runs = leans.chunk_by(|a, b| a == b).map(|run| {
        x += run.len();
        html! { <rect class={format!("side-{}", run[0].0)} x={(x - run.len()).to_string()} width={run.len().to_string()} height="1" opacity={(f32::from(run[0].1) / 10.0).to_string()} /> }
    });
    html! { <svg viewBox={format!("0 0 {} 1", leans.len())} preserveAspectRatio="none" aria-hidden="true">{ for runs }</svg> }
}

#[component]
pub fn BeliefMap(Props { film, step }: &Props) -> Html {
    let seats = film.steps[0].belief.len();
    let strips = use_memo(Rc::as_ptr(film), |_| {
        (film.clone(), (0..seats).map(|seat| strip(film, seat)).collect::<Vec<_>>())
    });
    let (Some((mind, source)), Some(ending)) = (&film.mind, &film.ending) else {
        return Html::default();
    };
    let sides =
        GAMES.iter().find(|game| game.choice.name == film.game).map_or(&[][..], |game| game.sides);
    let rows = (0..seats).filter(|&seat| seat != usize::from(*mind)).map(|seat| {
        let (role, side) = &film.roles[usize::from(ending.sitters[seat].role)];
        html! {
            <tr>
                <th scope="row">{ seat + 1 }</th>
                <td class="strip">{ strips.1[seat].clone() }</td>
                <td class="number">{ percent(film.steps[*step].belief[seat][1]) }</td>
                <td class={format!("truth side-{side}")}>{ role }</td>
            </tr>
        }
    });
    html! {
        <section class="panel minds" style={format!("--now:{}%", 100.0 * (*step as f64 + 1.0) / film.steps.len() as f64)}>
            <h2>{ text!("What {who} believes", who = name(Seat(*mind))) }</h2>
            <p class="help">{ source }</p>
            <table>
                <thead><tr>
                    <th scope="col">{ text!("Who") }</th>
                    <th scope="col">for (at, side) in sides.iter().enumerate() { <span class={format!("key side-{at}")}>{ tr(side.label) }</span> }</th>
                    <th scope="col" class="number">{ sides.get(1).map(|side| tr(side.label)) }</th>
                    <th scope="col">{ text!("Truth") }</th>
                </tr></thead>
                <tbody>{ for rows }</tbody>
            </table>
        </section>
    }
}
