# shellcheck shell=bash
# Checks that every crate under crates/ can be packaged, and compiles from its package alone. Source setup.sh first.
#
# `cargo package` can verify a package itself, but it builds each one in full every time. Here the packages are
# unpacked into a workspace of their own and only checked, and not even that if they are as they were.

readonly PACKAGES="$PWD/target/packages"

check_packages() {
    say "Checking the packages"
    local manifest selection=()
    for manifest in crates/*/Cargo.toml; do
        selection+=(--package "$(package_name "$manifest")")
    done
    rm -rf "$PACKAGES/package"
    cargo package --quiet --locked --allow-dirty --no-verify --target-dir "$PACKAGES" "${selection[@]}"

    local checksums
    checksums=$(cksum "$PACKAGES"/package/*.crate)
    [ "$checksums" = "$(cat "$PACKAGES/checked" 2>/dev/null)" ] && return
    unpack_packages "$PACKAGES/workspace"
    cargo check --quiet --workspace --manifest-path "$PACKAGES/workspace/Cargo.toml" --target-dir "$PACKAGES/target"
    echo "$checksums" >"$PACKAGES/checked"
}

# package_name MANIFEST
package_name() {
    sed -n '/^name = /{s/name = "\(.*\)"/\1/p;q;}' "$1"
}

# unpack_packages FOLDER: makes FOLDER a workspace in which the packages depend on each other, not on crates.io.
unpack_packages() {
    local workspace=$1 archive folder
    rm -rf "$workspace"
    mkdir -p "$workspace/crates"
    for archive in "$PACKAGES"/package/*.crate; do
        # The files get the present time, or cargo would take them for the ones that it has already checked.
        tar -xzmf "$archive" -C "$workspace/crates"
    done
    cp Cargo.lock "$workspace"
    {
        printf '[workspace]\nmembers = ["crates/*"]\nresolver = "3"\n\n[patch.crates-io]\n'
        for folder in "$workspace"/crates/*; do
            printf '%s = { path = "crates/%s" }\n' "$(package_name "$folder/Cargo.toml")" "${folder##*/}"
        done
    } >"$workspace/Cargo.toml"
}
