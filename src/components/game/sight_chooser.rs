//! The choice of whose eyes a finished game is seen through.

use turncoat_core::show::name;
use turncoat_core::{Seat, text};
use turncoat_lab::replay::Sight;
use yew::prelude::*;

use crate::components::controls::{Input, Widget};
use crate::workers::SharedReplay;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The game, whose request holds the present sight.
    pub replay: SharedReplay,
    /// This is told of the sight that the reader chooses.
    pub on_change: Callback<Sight>,
}

/// A menu that offers everything, or the view of any one seat.
#[component]
pub fn SightChooser(Props { replay, on_change }: &Props) -> Html {
    let mut options = vec![(String::new(), text!("Everything"))];
    let seat_count = replay.steps[0].roles.len() as u8;
    for seat in 0..seat_count {
        options.push((seat.to_string(), name(Seat(seat))));
    }
    let value = replay.request.sight.seat().map(|seat| seat.to_string()).unwrap_or_default();
    let on_change = on_change.reform(|seat: String| Sight::of(seat.parse().ok()));
    html! {
        <div class="entry">
            <label for="sight">{ text!("Seen by") }</label>
            <Input id="sight" widget={Widget::Select(options)} {value} {on_change} />
        </div>
    }
}
