//! Why something can't be added to a registry.

use std::fmt;

/// Why something can't be added to a [`Registry`](super::Registry). These are mistakes in a
/// program and not in a user's input, so they are not translated.
#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum RegistryError {
    /// The name already means something else of the same kind, or is a reserved word.
    DuplicateName {
        /// The name that is taken.
        name: &'static str,
    },
    /// The name or key could not be written in a file or a link.
    InvalidName {
        /// The name or key as it was given.
        name: &'static str,
    },
    /// Something was added to a game that the registry does not have.
    UnknownGame {
        /// The name of the game.
        game: &'static str,
    },
    /// The game has no agent, so nobody could take its seats.
    NoAgents {
        /// The name of the game.
        game: &'static str,
    },
    /// An agent comes with an estimator that its game does not have.
    UnknownEstimator {
        /// The name of the estimator.
        estimator: &'static str,
    },
    /// A setting has the key of a different setting in the same table.
    DuplicateSetting {
        /// The key that is taken.
        key: &'static str,
    },
}

impl fmt::Display for RegistryError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DuplicateName { name } => write!(out, "the name {name:?} is already taken"),
            Self::InvalidName { name } => write!(
                out,
                "{name:?} must start with a small letter, and hold only small letters, digits, \
                 hyphens and underscores"
            ),
            Self::UnknownGame { game } => {
                write!(out, "the game {game:?} is not in the registry; add it first")
            }
            Self::NoAgents { game } => write!(out, "the game {game:?} lists no agent"),
            Self::UnknownEstimator { estimator } => {
                write!(out, "the game has no estimator {estimator:?}; add it before the agent")
            }
            Self::DuplicateSetting { key } => {
                write!(out, "the key {key:?} already belongs to a different setting")
            }
        }
    }
}

/// Shows the same sentence as `Display` does, because this is what a `main` that fails prints.
impl fmt::Debug for RegistryError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

impl std::error::Error for RegistryError {}

/// Refuses a `name` that is among those `taken`, or that a user could not type.
pub(super) fn check_name(
    name: &'static str,
    taken: impl IntoIterator<Item = &'static str>,
) -> Result<(), RegistryError> {
    check_spelling(name)?;
    if taken.into_iter().any(|known| known == name) {
        return Err(RegistryError::DuplicateName { name });
    }
    Ok(())
}

/// Refuses a `name` that would not survive a link. Input is read in lower case, a dot separates
/// tables, a comma separates values, and a number is a place in a list.
pub(super) fn check_spelling(name: &'static str) -> Result<(), RegistryError> {
    let is_allowed = |letter: char| matches!(letter, 'a'..='z' | '0'..='9' | '-' | '_');
    if name.starts_with(|first: char| first.is_ascii_lowercase()) && name.chars().all(is_allowed) {
        Ok(())
    } else {
        Err(RegistryError::InvalidName { name })
    }
}
