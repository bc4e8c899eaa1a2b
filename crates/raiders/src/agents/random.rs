//! The baseline.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::Scope;
use turncoat_core::{Agent, Uniform};

use crate::Raiders;

pub(super) const ENTRY: Entry = Entry::UNIFORM;

pub(super) fn build(_: &Scope<'_>) -> Box<dyn Agent<Raiders>> {
    Box::new(Uniform::default())
}
