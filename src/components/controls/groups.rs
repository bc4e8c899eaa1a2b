//! The groups that settings are sorted into, and finding a setting by its words.

use turncoat_core::setting::Kind;
use turncoat_core::{text, tr};
use turncoat_lab::schema::Field;

/// Settings that belong together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Group {
    Rules,
    Subject,
    Training,
    Others,
    SidesAndRoles,
    Guests,
    Pool,
    Measuring,
}

impl Group {
    /// Every group, in the order in which they are shown.
    pub const ALL: [Self; 8] = [
        Self::Rules,
        Self::Subject,
        Self::Training,
        Self::Others,
        Self::SidesAndRoles,
        Self::Guests,
        Self::Pool,
        Self::Measuring,
    ];

    /// The group that `field` is in.
    pub fn of(field: &Field) -> Self {
        match field.key.split('.').next() {
            Some("rules") => Self::Rules,
            Some("subject") => Self::Subject,
            Some("training") => Self::Training,
            Some("others") => Self::Others,
            Some("seats") => Self::SidesAndRoles,
            Some("guests") => Self::Guests,
            Some("field") => Self::Pool,
            _ => Self::Measuring,
        }
    }

    /// The group's name.
    pub fn heading(self) -> String {
        match self {
            Self::Rules => text!("Rules of the game"),
            Self::Subject => text!("The player under study"),
            Self::Training => text!("How it is trained"),
            Self::Others => text!("Everyone else"),
            Self::SidesAndRoles => text!("Players by side or role"),
            Self::Guests => text!("A few different players"),
            Self::Pool => text!("A pool of players"),
            Self::Measuring => text!("Games and counting"),
        }
    }

    /// A sentence on what the group's settings are for.
    pub fn summary(self) -> String {
        match self {
            Self::Rules => text!("What everyone agrees on before the cards are dealt."),
            Self::Subject => text!("The one seat that we follow: its role, and how it plays."),
            Self::Training => text!("How much a player that learns may practise first."),
            Self::Others => text!("How the rest of the table plays."),
            Self::SidesAndRoles => text!("Let one side, or one role, play in a way of its own."),
            Self::Guests => text!("Give some seats, drawn at random, to guests of another kind."),
            Self::Pool => text!("Draw the other seats from a mixed crowd, as in a tournament."),
            Self::Measuring => text!("Whose wins count, and which games are played."),
        }
    }
}

/// Whether each word of `query` is in the title, the help, an option or the group of `field`, in
/// the reader's language.
pub fn is_found(field: &Field, query: &str) -> bool {
    let setting = &field.setting;
    let mut texts =
        vec![field.full_title(), tr(setting.label), tr(setting.help), Group::of(field).heading()];
    if let Kind::Choice { options, .. } = &setting.kind {
        texts.extend(options.iter().map(|option| tr(option.label)));
    }
    let text = texts.join(" ").to_lowercase();
    query.to_lowercase().split_whitespace().all(|word| text.contains(word))
}
