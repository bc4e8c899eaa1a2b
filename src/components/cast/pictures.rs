//! The roles' emblems and the games' pictures.

use yew::prelude::*;

use super::symbol;

/// The name of the drawing of a `role` in a `game`, or of a role that is not known.
pub(super) fn emblem_id(game: &str, role: Option<&str>) -> String {
    match role {
        Some(role) => format!("role-{game}-{role}"),
        None => "role-unknown".to_owned(),
    }
}

/// The name of the drawing of a `game`.
pub(super) fn picture_id(game: &str) -> String {
    format!("game-{game}")
}

#[derive(Properties, PartialEq)]
pub struct RoleEmblemProps {
    /// The game's name in files, such as `werewolf`.
    pub game: &'static str,
    /// The role's name in files, such as `seer`. Without one, the emblem is a question mark.
    pub role: Option<&'static str>,
}

/// The round emblem of a role.
#[component]
pub fn RoleEmblem(&RoleEmblemProps { game, role }: &RoleEmblemProps) -> Html {
    html! {
        <svg class="role-emblem" viewBox="0 0 64 64" aria-hidden="true">
            <use href={symbol(&emblem_id(game, role))} />
        </svg>
    }
}

#[derive(Properties, PartialEq)]
pub struct GamePictureProps {
    /// The game's name in files, such as `werewolf`.
    pub game: &'static str,
}

/// The wide picture of a game.
#[component]
pub fn GamePicture(&GamePictureProps { game }: &GamePictureProps) -> Html {
    html! {
        <svg class="game-picture" viewBox="0 0 240 135" aria-hidden="true">
            <use href={symbol(&picture_id(game))} />
        </svg>
    }
}
