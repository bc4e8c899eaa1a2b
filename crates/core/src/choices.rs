//! Enums that stand for the options of a setting, or for what a game measures.

/// Something that is chosen by name, such as one option of a setting.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    /// The name that is written in files and links. It must never change.
    pub name: &'static str,
    /// The English label that is shown to people.
    pub label: &'static str,
}

impl Choice {
    /// Creates a choice with this name and label.
    pub const fn new(name: &'static str, label: &'static str) -> Self {
        Self { name, label }
    }
}

/// An enum whose variants each have a name for files and a label for people.
///
/// Implement it with [`choices!`](crate::choices!), so that no variant can be forgotten.
pub trait Choices: Copy + 'static {
    /// Every variant, in the order in which they are offered.
    const ALL: &'static [Self];

    /// The name and label of each variant, in the same order.
    const CHOICES: &'static [Choice];

    /// Returns the position of this variant in [`Choices::ALL`].
    fn position(self) -> usize;

    /// Returns the name and label of this variant.
    fn choice(self) -> Choice {
        Self::CHOICES[self.position()]
    }

    /// Returns the variant that has this name, if there is one.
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
                // This enum numbers the variants in the order in which the macro lists them.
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
