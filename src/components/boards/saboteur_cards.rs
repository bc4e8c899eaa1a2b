//! Saboteur's cards, each drawn in a square of 40.

use turncoat_saboteur::show::Face;
use yew::prelude::*;

/// A pick, a lamp and a cart, each in a square of 20.
const TOOLS: [&str; 3] = [
    "M4 17L14 5M6 3Q15 2 18 11",
    "M7 17h6l1-9H6zM7 8Q10 0 13 8",
    "M2 6h16l-2 7H4zM6 16.500v.1M14 16.500v.1",
];

/// A path card, from its code: a bit for each opening clockwise from the top, and one if they are joined.
pub fn path(code: u8) -> Html {
    let joined = code & 16 != 0;
    let ends = [(20, 1, 0, 1), (39, 20, -1, 0), (20, 39, 0, -1), (1, 20, 1, 0)]
        .into_iter()
        .enumerate()
        .filter(|(side, _)| code >> side & 1 == 1);
    let reach = if joined { 19 } else { 9 };
    let strokes: String =
        ends.map(|(_, (x, y, dx, dy))| format!("M{x} {y}l{} {}", dx * reach, dy * reach)).collect();
    html! {
        <>
            <rect class="rock" x="1" y="1" width="38" height="38" rx="3" />
            <path class="tunnel" d={strokes} />
            if joined {
                <circle class="joint" cx="20" cy="20" r="6" />
            } else {
                <path class="blocked" d="M16 16l8 8M24 16l-8 8" />
            }
        </>
    }
}

pub fn card(face: &Face) -> Html {
    let tools = |class: &'static str, tools: &[u8]| {
        html! {
            <g {class}>
                <rect x="1" y="1" width="38" height="38" rx="3" />
                for (at, &tool) in tools.iter().enumerate() {
                    <path d={TOOLS[usize::from(tool)]} transform={if tools.len() == 1 { "translate(6 6) scale(1.4)".to_owned() } else { format!("translate({0} {0})", 3 + 15 * at) }} />
                }
                if class == "action breaks" { <path d="M6 6L34 34" /> }
            </g>
        }
    };
    let plain = |shape: &'static str| {
        html! {
            <g class="action"><rect x="1" y="1" width="38" height="38" rx="3" /><path d={shape} /></g>
        }
    };
    let drawing = match face {
        Face::Path(code) => path(*code),
        Face::Break(tool) => tools("action breaks", &[*tool]),
        Face::Repair(mended) => tools("action mends", mended),
        Face::Rockfall => plain("M7 32l4-9l8 1l3 8zM22 32l4-7l7 2v5zM16 17l3-8l8 2l-1 7z"),
        Face::Map => plain("M7 11l9-3l8 3l9-3v21l-9 3l-8-3l-9 3zM16 8v21M24 11v21"),
    };
    html! { <svg class="card-face" viewBox="0 0 40 40" aria-hidden="true">{ drawing }</svg> }
}
