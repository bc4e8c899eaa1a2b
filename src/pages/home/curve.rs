//! The home page's chart: the win rate against the number of cards seen.
//!
//! The line and its band are an SVG that stretches to fill the plot. The points and labels are HTML
//! that is placed by percentages, so that they keep their size and shape at any width.

use turncoat_core::stats::Estimate;
use turncoat_core::text;
use yew::prelude::*;

use super::example_table::HIDDEN_CARDS;
use super::win_rates::{WinRates, in_hundred};

/// The distance between two grid lines, in games out of 100.
const GRID_STEP: u32 = 10;

/// The range of the vertical axis, in games out of 100.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Axis {
    /// The value at the bottom of the plot.
    low: u32,
    /// The value at the top of the plot.
    high: u32,
}

impl Axis {
    /// The axis always covers this much, so that it holds still while the rates settle.
    const SMALLEST: Self = Self { low: 50, high: 90 };

    /// An axis that ends on grid lines, and holds every one of the intervals of `rates`.
    fn holding(rates: &[Estimate]) -> Self {
        let steps = |share: f64| 100.0 * share / f64::from(GRID_STEP);
        rates.iter().fold(Self::SMALLEST, |axis, rate| Self {
            low: axis.low.min(steps(rate.low).floor() as u32 * GRID_STEP),
            high: axis.high.max(steps(rate.high).ceil() as u32 * GRID_STEP),
        })
    }

    /// How far down the plot a `share` of the games lies, in per cent.
    fn y(self, share: f64) -> f64 {
        100.0 * (f64::from(self.high) - 100.0 * share) / f64::from(self.high - self.low)
    }
}

/// How far across the plot a number of cards lies, in per cent. Each has a column of equal width.
fn x(cards: usize) -> f64 {
    100.0 * (cards as f64 + 0.5) / (HIDDEN_CARDS + 1) as f64
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The rates to draw.
    pub win_rates: WinRates,
    /// The number of cards whose point is the reader's.
    pub cards_seen: usize,
    /// Receives the number of cards, when the reader clicks its column.
    pub on_choose: Callback<usize>,
}

/// The curve with its 95% band, a label on each point, and the reader's own point.
#[component]
pub fn Curve(&Props { ref win_rates, cards_seen, ref on_choose }: &Props) -> Html {
    let rates = &win_rates.by_cards_seen;
    let axis = Axis::holding(rates);
    let vertices = |share_of: fn(&Estimate) -> f64| -> Vec<String> {
        let vertex = |(cards, rate)| format!("{},{:.2}", x(cards), axis.y(share_of(rate)));
        rates.iter().enumerate().map(vertex).collect()
    };
    let line = vertices(|rate| rate.value);
    let mut band = vertices(|rate| rate.high);
    band.extend(vertices(|rate| rate.low).into_iter().rev());

    let grid = (axis.low..=axis.high).step_by(GRID_STEP as usize).map(|wins| {
        let style = format!("top: {:.2}%", axis.y(f64::from(wins) / 100.0));
        html! { <div class="curve-grid" {style}><span>{ wins }</span></div> }
    });
    let columns = rates.iter().enumerate().map(|(cards, rate)| {
        html! {
            <div
                class={classes!("curve-column", (cards == cards_seen).then_some("chosen"))}
                title={win_rates.describe_point(cards)}
                onclick={on_choose.reform(move |_| cards)}
            >
                <div class="curve-point" style={format!("top: {:.2}%", axis.y(rate.value))}>
                    <span>{ in_hundred(rate.value) }</span>
                </div>
                <span class="curve-tick">{ cards }</span>
            </div>
        }
    });
    let own_place =
        format!("left: {}%; top: {:.2}%", x(cards_seen), axis.y(rates[cards_seen].value));
    let description: Vec<String> =
        (0..rates.len()).map(|cards| win_rates.describe_point(cards)).collect();
    html! {
        <div class="curve" role="img" aria-label={description.join(" ")}>
            <p class="curve-title">{ text!("Games you win, out of 100") }</p>
            <div class="curve-plot">
                { for grid }
                <svg viewBox="0 0 100 100" preserveAspectRatio="none">
                    <polygon class="curve-band" points={band.join(" ")} />
                    <polyline class="curve-line" points={line.join(" ")} />
                    <polyline class="curve-line climbed" points={line[..=cards_seen].join(" ")} />
                </svg>
                { for columns }
                <div class="curve-you" style={own_place}><span>{ text!("You") }</span></div>
            </div>
            <p class="curve-title across">{ text!("Cards you see") }</p>
        </div>
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_axis_grows_to_hold_a_wide_interval() {
        let narrow = Estimate { value: 0.6, low: 0.59, high: 0.61 };
        let wide = Estimate { value: 0.7, low: 0.38, high: 0.93 };
        assert_eq!(Axis::holding(&[narrow]), Axis { low: 50, high: 90 });
        assert_eq!(Axis::holding(&[narrow, wide]), Axis { low: 30, high: 100 });
    }

    #[test]
    fn a_higher_rate_is_nearer_the_top() {
        let axis = Axis { low: 50, high: 100 };
        assert_eq!([1.0, 0.75, 0.5].map(|share| axis.y(share)), [0.0, 50.0, 100.0]);
    }
}
