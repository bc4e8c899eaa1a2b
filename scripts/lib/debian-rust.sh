# shellcheck shell=bash
# Rust with a wasm target from Debian's packages alone, for machines where rustup can't download.
# Debian ships the standard library's source but no wasm build of it, so we build one.

readonly DEBIAN_TOOLS="$CACHE/debian-rust/bin"
readonly DEBIAN_WASM_LIB="/usr/lib/rustlib/$WASM/lib"

debian_rust_is_ready() {
    [ -x /usr/bin/rustc ] && [ "$(cat "$DEBIAN_WASM_LIB/built-by" 2>/dev/null)" = "$(/usr/bin/rustc -V)" ]
}

use_debian_rust() {
    local packages=(rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web) tool
    dpkg -s "${packages[@]}" &>/dev/null || apt_install "${packages[@]}"
    # Put just these ahead of rustup's, not the whole of /usr/bin.
    mkdir -p "$DEBIAN_TOOLS"
    for tool in rustc rustdoc cargo cargo-clippy clippy-driver rustfmt cargo-fmt; do
        ln -sf "/usr/bin/$tool" "$DEBIAN_TOOLS/$tool"
    done
    PATH="$DEBIAN_TOOLS:$PATH"
    debian_rust_is_ready || build_debian_wasm_target
}

build_debian_wasm_target() {
    local lld host work
    lld=lld-$(rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
    host=$(rustc -vV | sed -n 's/^host: //p')
    have "$lld" || apt_install "$lld"
    as_root mkdir -p "/usr/lib/rustlib/$host/bin"
    as_root ln -sf "/usr/bin/$lld" "/usr/lib/rustlib/$host/bin/rust-lld"

    say "Building the wasm standard library for Debian's Rust (once)"
    work=$(mktemp -d)
    cargo init --quiet --lib --vcs none --name empty "$work"
    # Embedded bitcode allows LTO; the -Z flag keeps the library's own dependencies private.
    (cd "$work" && env -u CARGO_TARGET_DIR RUSTC_BOOTSTRAP=1 \
        RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
        cargo build --quiet --release --target "$WASM" -Zbuild-std=std,panic_abort,proc_macro,test)
    as_root rm -rf "$DEBIAN_WASM_LIB"
    as_root mkdir -p "$DEBIAN_WASM_LIB"
    as_root find "$work/target/$WASM/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) \
        ! -name 'libempty-*' -exec cp -t "$DEBIAN_WASM_LIB" {} +
    rustc -V | as_root tee "$DEBIAN_WASM_LIB/built-by" >/dev/null
    rm -rf "$work"
}
