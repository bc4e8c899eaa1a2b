//! Released names that have since been replaced.

use turncoat_lab::Plan;

#[doc(hidden)]
#[deprecated = "use `enable_scripts`"]
pub fn equip(plan: Plan) -> Plan {
    crate::enable_scripts(plan)
}
