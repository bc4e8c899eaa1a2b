//! Tests that released names still work, in the ways that a type alias alone would break.
#![allow(deprecated)]

use turncoat_core::Insight::Given;
use turncoat_core::Oracle;
use turncoat_core::Tip::Known;
use turncoat_core::catalog::Advisor::Nobody;
use turncoat_core::catalog::Entry;

use crate::parity::Parity;

#[test]
fn variants_can_be_imported_through_the_released_names_of_their_enums() {
    assert!(matches!(Oracle::<Parity>::insight(Known(1), None), Given(_)));
    assert_eq!(Entry::UNIFORM.unadvised().advisor, Nobody);
}
