//! The estimators that an experiment can name.

use turncoat_core::oracles::{OffersOracles, known, noisy};
use turncoat_core::{BeliefSource, Estimator};

use crate::Werewolf;
use crate::estimators::Bayes;

turncoat_core::roster!(BeliefSource<Werewolf>: bayes, kasuka, known, noisy, logged);

impl OffersOracles for Werewolf {
    fn learner() -> Box<dyn Estimator<Self>> {
        Box::new(Bayes::new())
    }
}

/// The Bayes estimator.
mod bayes {
    use turncoat_core::BeliefSource;
    use turncoat_core::catalog::Entry;
    use turncoat_core::setting::{Choice, Scope};

    use crate::Werewolf;
    use crate::estimators::Bayes;

    pub const ENTRY: Entry = Entry {
        remembers: true,
        ..Entry::new(
            Choice::new("bayes", "Bayes"),
            "It works out how likely each deal of roles is, from the claims, results, talk, votes \
             and attacks. Over a set of games it also learns each opponent's ways. It has \
             practised against sample players, kasuka and the known talkers.",
            &[],
        )
    };

    pub fn build(_: &Scope<'_>) -> BeliefSource<Werewolf> {
        BeliefSource::from_estimator(Bayes::new())
    }
}

/// kasuka's estimator, with models of the known talkers.
mod kasuka {
    use turncoat_core::BeliefSource;
    use turncoat_core::catalog::Entry;
    use turncoat_core::setting::{Choice, Scope, Setting};

    use crate::Werewolf;
    use crate::estimators::kasuka::{Kasuka, KasukaOptions, SWITCH};

    const SETTINGS: &[Setting] = &[SWITCH];

    pub const ENTRY: Entry = Entry {
        remembers: true,
        ..Entry::new(
            Choice::new("kasuka", "kasuka's neighbours"),
            "It counts five kinds of remark by each player, and guesses that player's role from \
             the 11 past games that look most alike. It has practised only against the known \
             talkers.",
            SETTINGS,
        )
    };

    pub fn build(settings: &Scope<'_>) -> BeliefSource<Werewolf> {
        BeliefSource::from_estimator(Kasuka::new(KasukaOptions::read(settings)))
    }
}

/// kasuka's estimator, with models of the players in a user's logs.
mod logged {
    use turncoat_core::BeliefSource;
    use turncoat_core::catalog::Entry;
    use turncoat_core::setting::{Choice, Kind, Scope, Setting};

    use crate::Werewolf;
    use crate::estimators::kasuka::{Kasuka, KasukaOptions, SWITCH};

    const FILE: Setting = Setting::new(
        "table",
        "Models",
        "Choose a file of models that you saved from your AIWolf logs. It records how the players \
         in them talked.",
        Kind::File,
    );

    const SETTINGS: &[Setting] = &[SWITCH, FILE];

    pub const ENTRY: Entry = Entry {
        remembers: true,
        ..Entry::new(
            Choice::new("logged", "kasuka, trained on logs"),
            "It guesses roles from talk as kasuka does, but compares it with the players in your \
             own AIWolf logs.",
            SETTINGS,
        )
    };

    /// This crate opens no files. Whoever has read the file of models hands them over under the
    /// key `models`, as the text that [`Models::packed`](crate::Models::packed) gives.
    pub fn build(settings: &Scope<'_>) -> BeliefSource<Werewolf> {
        let packed = settings.name("models").unwrap_or_default().to_owned();
        BeliefSource::from_estimator(Kasuka::with_packed_models(
            KasukaOptions::read(settings),
            packed,
        ))
    }
}
