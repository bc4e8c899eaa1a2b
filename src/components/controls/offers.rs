//! Finding out which of a control's offers would be refused, before the reader chooses one.
//!
//! Each trial takes a few milliseconds, so each has a task of its own.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::time::Duration;

use turncoat_core::text;
use turncoat_lab::Experiment;
use yew::platform::spawn_local;
use yew::platform::time::sleep;
use yew::prelude::*;

use super::edits::Edit;
use super::input::OptionGroup;

/// With more points than this, one trial would hold up the page. A change is then checked only
/// when it is asked for.
const MOST_POINTS: usize = 64;

/// Something that a control lets the reader choose.
#[derive(Clone, PartialEq)]
pub struct Offer {
    /// The name by which the control knows it.
    pub name: String,
    /// What choosing it does.
    pub edit: Edit,
}

/// The offers of one control, and which of them to try.
#[derive(Clone, PartialEq)]
pub enum Offers {
    /// Every one is tried.
    Each(Vec<Offer>),
    /// They lie along a slider, and are tried inwards from each end until one can run.
    Ends(Vec<Offer>),
}

/// The reason for each offer that would be refused, by the offer's name.
pub type Refusals = BTreeMap<String, String>;

/// Gives the refusals among `offers`. After a change to the experiment, it gives the earlier ones
/// until the new ones are known, so that controls do not flicker.
#[hook]
pub fn use_refusals(experiment: &Rc<Experiment>, offers: Offers) -> Refusals {
    let refusals = use_state_eq(Refusals::new);
    let setter = refusals.setter();
    use_effect_with((offers, experiment.clone()), move |(offers, experiment)| {
        let is_wanted = Rc::new(Cell::new(true));
        let trials = Trials { experiment: experiment.clone(), is_wanted: is_wanted.clone() };
        let offers = offers.clone();
        spawn_local(async move {
            if let Some(found) = trials.run(&offers).await {
                setter.set(found);
            }
        });
        move || is_wanted.set(false)
    });
    (*refusals).clone()
}

/// The trials of one control's offers.
struct Trials {
    /// The experiment that the offers would change.
    experiment: Rc<Experiment>,
    /// Whether the control still shows that experiment.
    is_wanted: Rc<Cell<bool>>,
}

impl Trials {
    /// Tries `offers`. It returns `None` if the answer is no longer wanted.
    async fn run(&self, offers: &Offers) -> Option<Refusals> {
        let mut refusals = Refusals::new();
        match offers {
            _ if self.experiment.points().len() > MOST_POINTS => {}
            Offers::Each(offers) => {
                for offer in offers {
                    self.is_refused(offer, &mut refusals).await?;
                }
            }
            Offers::Ends(offers) => {
                for offer in offers {
                    if !self.is_refused(offer, &mut refusals).await? {
                        break;
                    }
                }
                for offer in offers.iter().rev() {
                    if !self.is_refused(offer, &mut refusals).await? {
                        break;
                    }
                }
            }
        }
        self.is_wanted.get().then_some(refusals)
    }

    /// Tries `offer` in a new task, and adds it to `refusals` if it is refused.
    async fn is_refused(&self, offer: &Offer, refusals: &mut Refusals) -> Option<bool> {
        sleep(Duration::ZERO).await;
        if !self.is_wanted.get() {
            return None;
        }
        let Some(why) = offer.edit.refusal(&self.experiment) else { return Some(false) };
        refusals.insert(offer.name.clone(), why);
        Some(true)
    }
}

/// A folded list of the reasons why some options of a menu can't be chosen.
pub fn reasons_for(groups: &[OptionGroup]) -> Html {
    let options = groups.iter().flat_map(|group| &group.options);
    let reasons: Vec<Html> = options
        .filter_map(|option| {
            let why = option.refusal.as_ref()?;
            Some(html! { <><dt>{ &option.label }</dt><dd>{ why }</dd></> })
        })
        .collect();
    html! {
        if !reasons.is_empty() {
            <details class="help unavailable">
                <summary>{ text!("Why some options are greyed out") }</summary>
                <dl>{ for reasons }</dl>
            </details>
        }
    }
}
