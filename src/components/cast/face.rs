//! The members of the cast, and their faces.

use turncoat_core::{Seat, tr};
use yew::prelude::*;

use super::symbol;

/// The members' English names, in the order of their seats.
const NAMES: [&str; Seat::MAX] = [
    "Ada", "Bo", "Cleo", "Dev", "Eva", "Finn", "Gus", "Hana", "Ivo", "Joy", "Kai", "Lena", "Max",
    "Nia", "Otto", "Pia", "Rex", "Sora",
];

/// One of the cast. There is a member for each seat of the largest game.
#[derive(Clone, Copy, PartialEq)]
pub struct Member {
    /// The name in English, which in small letters also names the drawing.
    english_name: &'static str,
}

impl Member {
    /// Every member, in the order of their seats.
    pub fn all() -> impl Iterator<Item = Self> {
        NAMES.into_iter().map(|english_name| Self { english_name })
    }

    /// The member who sits in the seat with this `index`, counted from 0.
    pub fn in_seat(index: usize) -> Self {
        Self { english_name: NAMES[index % NAMES.len()] }
    }

    /// The name in the reader's language.
    pub fn name(self) -> String {
        tr(self.english_name)
    }

    /// The name of the member's drawing.
    pub(super) fn id(self) -> String {
        format!("face-{}", self.english_name.to_ascii_lowercase())
    }
}

/// The expression on a face.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Mood {
    /// Nothing is happening to the player.
    #[default]
    Calm,
    /// The player is speaking.
    Talking,
    /// The player is under suspicion or attack.
    Accused,
    /// The player is out of the game.
    Out,
    /// The player's role has been shown.
    Revealed,
}

impl Mood {
    /// Every mood.
    pub const ALL: [Self; 5] =
        [Self::Calm, Self::Talking, Self::Accused, Self::Out, Self::Revealed];

    /// The name of the mood's drawing and of its class in the styles.
    pub(super) fn id(self) -> &'static str {
        match self {
            Self::Calm => "mood-calm",
            Self::Talking => "mood-talking",
            Self::Accused => "mood-accused",
            Self::Out => "mood-out",
            Self::Revealed => "mood-revealed",
        }
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// Whose face it is.
    pub member: Member,
    /// The expression on the face.
    #[prop_or_default]
    pub mood: Mood,
}

/// A member's face.
#[component]
pub fn Face(&Props { member, mood }: &Props) -> Html {
    html! {
        <svg class={classes!("cast-face", mood.id())} viewBox="0 0 64 64" aria-hidden="true">
            <use href={symbol(&member.id())} />
            <use href={symbol(mood.id())} />
        </svg>
    }
}
