//! The picture of who sits at a table.

use std::f64::consts::TAU;
use std::iter;

use turncoat_core::text;
use yew::prelude::*;

use crate::components::cast::{Face, Member, RoleEmblem};
use crate::pages::builder::setup::Setup;

/// The radius of the table top. The picture reaches 170 from its centre.
const TABLE_RADIUS: f64 = 100.0;
/// The distance of the emblems from the centre.
const EMBLEM_RADIUS: f64 = 77.0;
/// The distance of the faces from the centre.
const FACE_RADIUS: f64 = 123.0;
/// The width of an emblem, where there is room.
const LARGEST_EMBLEM: f64 = 36.0;
/// The width of a face, where there is room.
const LARGEST_FACE: f64 = 56.0;
/// The distance from the edge of a face to the middle of its seat's number.
const NUMBER_GAP: f64 = 10.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The table to draw.
    pub setup: Setup,
}

/// The cast round a table, each with a seat number and the emblem of a role.
#[component]
pub fn Seating(Props { setup }: &Props) -> Html {
    let game = setup.game;
    let seats = f64::from(setup.seats);
    let face_width = LARGEST_FACE.min(TAU * FACE_RADIUS / seats * 0.95);
    let emblem_width = LARGEST_EMBLEM.min(TAU * EMBLEM_RADIUS / seats * 0.95);

    let counted = game.spec().roles.iter().zip(&setup.counts);
    let roles = counted.flat_map(|(role, &count)| iter::repeat_n(role.name, count.into()));
    let draw_seat = |(index, role): (usize, &'static str)| {
        // The first seat is at the top, and the rest follow clockwise.
        let angle = TAU * index as f64 / seats;
        let x = |radius: f64, width: f64| format!("{:.1}", radius * angle.sin() - width / 2.0);
        let y = |radius: f64, width: f64| format!("{:.1}", -radius * angle.cos() - width / 2.0);
        let place = |drawing: Html, radius: f64, width: f64| {
            let size = format!("{width:.1}");
            html! {
                <svg x={x(radius, width)} y={y(radius, width)} width={size.clone()} height={size}>
                    { drawing }
                </svg>
            }
        };
        let face = html! { <Face member={Member::in_seat(index)} /> };
        let emblem = html! { <RoleEmblem game={game.name()} role={Some(role)} /> };
        let number_radius = FACE_RADIUS + face_width / 2.0 + NUMBER_GAP;
        html! {
            <g>
                { place(face, FACE_RADIUS, face_width) }
                { place(emblem, EMBLEM_RADIUS, emblem_width) }
                <text x={x(number_radius, 0.0)} y={y(number_radius, 0.0)}>{ index + 1 }</text>
            </g>
        }
    };
    let caption =
        text!("This is one possible deal. The roles are shuffled in secret for every game.");
    html! {
        <figure class="builder-seating">
            <svg viewBox="-170 -170 340 340" role="img" aria-label={setup.roles_in_words()}>
                <circle r={TABLE_RADIUS.to_string()} />
                <text class="builder-total">{ setup.size_in_words() }</text>
                { for roles.enumerate().map(draw_seat) }
            </svg>
            <figcaption>{ caption }</figcaption>
        </figure>
    }
}
