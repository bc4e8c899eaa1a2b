//! A page for one game, whose address always says where it has got to.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use turncoat_core::{text, tr};
use turncoat_lab::replay::Cue;
use turncoat_lab::{Experiment, link};

use yew::prelude::*;

use crate::browser::storage;
use crate::browser::{self, address_of, window};
use crate::components::controls::{Input, Widget};
use crate::components::copy_button::CopyButton;
use crate::components::game::GameView;

/// Writing the address costs about as much as drawing a step, and browsers ration it. So a mere step is
/// written once the replay has rested this long.
const REST_MS: u32 = 200;

/// Keeps the address at a cue.
#[derive(Default)]
struct AddressWriter {
    /// The last cue, less its step.
    game: Option<Cue>,
    pending: Option<Timeout>,
}

impl AddressWriter {
    fn follow(&mut self, cue: &Cue, link: String) {
        let game = Some(Cue { step: 0, ..cue.clone() });
        self.pending = None;
        if std::mem::replace(&mut self.game, game) != self.game {
            return browser::replace_address(&link);
        }
        let hash = || window().location().hash().ok();
        let from = hash();
        self.pending = Some(Timeout::new(REST_MS, move || {
            // The reader may have just left.
            if hash() == from {
                browser::replace_address(&link);
            }
        }));
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub experiment: Rc<Experiment>,
    pub cue: Cue,
}

#[component]
pub fn GamePage(Props { experiment, cue }: &Props) -> Html {
    use_effect_with(tr(experiment.title()), |title| browser::enter_page(title));
    let base = use_memo(experiment.clone(), |experiment| link::write(experiment));
    let (now, over) = (use_state_eq(|| cue.clone()), use_state_eq(|| false));
    let address_writer = use_mut_ref(AddressWriter::default);
    let on_cue = use_callback(
        (now.setter(), over.setter(), base.clone()),
        move |(cue, ended): (Cue, bool), (now, over, base)| {
            let link = cue.before(base);
            address_writer.borrow_mut().follow(&cue, link.clone());
            if cue.seat.is_some()
                && !cue.turns.is_empty()
                && (!ended
                    || storage::read(storage::RESUME)
                        .is_some_and(|kept| kept.ends_with(&base[1..])))
            {
                storage::write(storage::RESUME, if ended { "" } else { &link });
            }
            now.set(cue);
            over.set(ended);
        },
    );
    let header = match now.seat {
        None => watching(experiment, &now, &base),
        Some(seat) => {
            let challenge =
                Cue { point: now.point, game: now.game, seat: Some(seat), ..Cue::default() }
                    .before(&base);
            html! {
                <>
                    <p class="eyebrow"><a href="#/play">{ text!("Play") }</a></p>
                    <h1>{ tr(experiment.game().choice.label) }</h1>
                    <div class="tools">
                        <CopyButton label={text!("Copy challenge")} text={address_of(&challenge)} />
                        if *over { <CopyButton label={text!("Copy this game")} text={address_of(&Cue { step: 0, ..(*now).clone() }.before(&base))} /> }
                        <a class="button" href="#/play">{ text!("New game") }</a>
                    </div>
                </>
            }
        }
    };
    html! { <article class="show"><header>{ header }</header><GameView {experiment} cue={cue.clone()} {on_cue} keys=true /></article> }
}

fn watching(experiment: &Experiment, now: &Cue, base: &str) -> Html {
    let labels = experiment.plan_labels();
    let fresh = Cue { step: 0, find: None, ..now.clone() };
    let next = |find: bool| {
        Cue { game: now.game.saturating_add(1), find: Some(find), ..fresh.clone() }.before(base)
    };
    let go = |change: fn(&mut Cue, u64)| {
        let (fresh, base) = (fresh.clone(), base.to_owned());
        Callback::from(move |typed: String| {
            let mut cue = fresh.clone();
            change(&mut cue, turncoat_lab::words::typed_count(&typed).unwrap_or(0));
            let _ = window().location().set_hash(&cue.before(&base));
        })
    };
    let points = labels
        .iter()
        .zip(1..)
        .map(|(label, number): (_, usize)| (number.to_string(), label.clone()));
    html! {
        <>
            <p class="eyebrow"><a href={base.to_owned()}>{ text!("Back to the chart") }</a></p>
            <h1>{ tr(experiment.title()) }</h1>
            <div class="tools">
                <Input id="point" widget={Widget::Select(points.collect())} value={now.point.to_string()} on_change={go(|cue, point| cue.point = point as usize)} />
                <label class="unseen" for="point">{ text!("Point") }</label>
                <label for="game">{ text!("Game") }</label>
                <Input id="game" widget={Widget::Text} value={now.game.to_string()} on_change={go(|cue, game| cue.game = game)} />
                <a class="button" href={next(true)}>{ text!("Next win") }</a>
                <a class="button" href={next(false)}>{ text!("Next loss") }</a>
                <CopyButton label={text!("Copy link")} text={address_of(&now.before(base))} />
                <a class="button" href={Cue { seat: Some(now.sight.unwrap_or(0)), sight: None, ..fresh.clone() }.before(base)}>{ text!("Play this deal") }</a>
            </div>
        </>
    }
}
