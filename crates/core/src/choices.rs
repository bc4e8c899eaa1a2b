//! Enums that stand for the options of a setting, or for what a game measures.

use crate::setting::Choice;

/// An enum whose variants each have a name for files and a label for people.
///
/// Implement it with [`choices!`](crate::choices!), so that no variant can be forgotten.
pub trait Choices: Copy + 'static {
    /// Every variant, in the order in which they are offered.
    const ALL: &'static [Self];

    /// The name and label of each variant, in the same order.
    const CHOICES: &'static [Choice];

    /// The position of this variant in [`Choices::ALL`].
    fn position(self) -> usize;

    /// The name and label of this variant.
    fn choice(self) -> Choice {
        Self::CHOICES[self.position()]
    }

    /// The variant that has this name, if there is one.
    fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|variant| variant.choice().name == name)
    }
}

/// Implements [`Choices`] for an enum, by giving each variant its name and label.
///
/// ```
/// use turncoat_core::setting::{Choice, Kind, Scope, Setting, Settings, Value};
/// use turncoat_core::{Choices, choices};
///
/// #[derive(Clone, Copy, Debug, PartialEq)]
/// enum Temper {
///     Calm,
///     Rash,
/// }
///
/// choices!(Temper {
///     Calm => Choice::new("calm", "Calm"),
///     Rash => Choice::new("rash", "Rash"),
/// });
///
/// const TEMPER: Setting =
///     Setting::new("temper", "Temper", "How soon it accuses.", Kind::choice(Temper::CHOICES));
///
/// let settings = Settings::from([("temper".to_owned(), Value::Name("rash".to_owned()))]);
/// assert_eq!(Scope::new(&settings).choice::<Temper>(&TEMPER), Temper::Rash);
/// ```
#[macro_export]
macro_rules! choices {
    ($enum:ty { $($variant:ident => $choice:expr),+ $(,)? }) => {
        impl $crate::Choices for $enum {
            const ALL: &'static [Self] = &[$(Self::$variant),+];
            const CHOICES: &'static [$crate::setting::Choice] = &[$($choice),+];

            #[inline]
            fn position(self) -> usize {
                enum Position {
                    $($variant),+
                }
                match self {
                    $(Self::$variant => Position::$variant as usize),+
                }
            }
        }
    };
}
