//! Replacements for Rhai's sorting functions.
//!
//! Rhai uses the standard sort, which may panic if a script's comparison contradicts itself. The
//! order of its comparisons may also change with the version of Rust, and a script can observe that
//! order.

use rhai::{Array, Dynamic, Engine, FnPtr, NativeCallContext};

use crate::data::RhaiResult;

/// Replaces the `sort` functions, which change an array, and the `order` functions, which return a
/// sorted copy.
pub fn register(engine: &mut Engine) {
    for (suffix, operator) in [("", ">"), ("_desc", "<")] {
        engine.register_fn(
            format!("sort{suffix}"),
            move |context: NativeCallContext<'_>, items: &mut Array| {
                sort_by_operator(&context, items, operator)
            },
        );
        engine.register_fn(
            format!("order{suffix}"),
            move |context: NativeCallContext<'_>, mut items: Array| {
                sort_by_operator(&context, &mut items, operator).map(|()| items)
            },
        );
    }
    for suffix in ["", "_by"] {
        engine.register_fn(format!("sort{suffix}"), sort_by_function);
        engine.register_fn(
            format!("order{suffix}"),
            |context: NativeCallContext<'_>, mut items: Array, compare: FnPtr| {
                sort_by_function(context, &mut items, compare).map(|()| items)
            },
        );
    }
}

/// Sorts `items` so that `a` comes after `b` wherever `a operator b` is true.
fn sort_by_operator(
    context: &NativeCallContext<'_>,
    items: &mut Array,
    operator: &str,
) -> RhaiResult<()> {
    insertion_sort(items, |a, b| context.call_native_fn(operator, (a.clone(), b.clone())))
}

/// Sorts `items` so that `a` comes after `b` wherever `compare(a, b)` is positive or `false`.
fn sort_by_function(
    context: NativeCallContext<'_>,
    items: &mut Array,
    compare: FnPtr,
) -> RhaiResult<()> {
    insertion_sort(items, |a, b| {
        let order: Dynamic = compare.call_within_context(&context, (a.clone(), b.clone()))?;
        Ok(order.as_int().is_ok_and(|order| order > 0)
            || order.as_float().is_ok_and(|order| order > 0.0)
            || order.as_bool() == Ok(false))
    })
}

/// A stable binary insertion sort, which stops at the first error of `comes_after`.
fn insertion_sort(
    items: &mut Array,
    mut comes_after: impl FnMut(&Dynamic, &Dynamic) -> RhaiResult<bool>,
) -> RhaiResult<()> {
    for next in 1..items.len() {
        let mut low = 0;
        let mut high = next;
        while low < high {
            let middle = (low + high) / 2;
            if comes_after(&items[middle], &items[next])? {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        items[low..=next].rotate_right(1);
    }
    Ok(())
}
