# shellcheck shell=bash
# Sourced by the scripts: goes to the top of the checkout and defines the need_* steps.
# Each step installs only what is missing, and says so. Tools go in the user's cache folder.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

readonly TRUNK_VERSION=0.21.14
readonly WASM=wasm32-unknown-unknown
readonly CACHE="${TURNCOAT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/turncoat}"
export PATH="$PWD/node_modules/.bin:$PATH:$HOME/.cargo/bin"

say() { printf '==> %s\n' "$*" >&2; }
die() {
    printf 'error: %s\n' "$*" >&2
    exit 1
}
have() { command -v "$1" >/dev/null; }

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

apt_install() {
    have apt-get || die "Install $* with your package manager, then run this again."
    say "Installing $* with apt"
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

has_wasm_target() {
    have rustc && compgen -G "$(rustc --print target-libdir --target $WASM 2>/dev/null)/libstd-*" >/dev/null
}

# One compiler for native and wasm, or each would rebuild the other's macros.
need_rust() {
    has_wasm_target && return
    # shellcheck source=scripts/lib/debian-rust.sh
    source scripts/lib/debian-rust.sh
    if ! debian_rust_is_ready && have rustup; then
        say "Adding Rust's wasm target with rustup"
        rustup target add $WASM && return
        say "rustup could not download it"
    fi
    have apt-get || die "Install Rust with rustup (https://rustup.rs), then run this again."
    use_debian_rust
}

need_rust_linters() {
    cargo clippy --version &>/dev/null && cargo fmt --version &>/dev/null && return
    say "Adding clippy and rustfmt with rustup"
    rustup component add clippy rustfmt
}

# need_crate BINARY VERSION CRATE [cargo install flags]
need_crate() {
    local binary=$1 version=$2 root="$CACHE/$1-$2"
    shift 2
    PATH="$root/bin:$PATH"
    [ "$("$binary" --version 2>/dev/null)" = "$binary $version" ] && return
    say "Building $binary $version into $root (once; it takes some minutes)"
    # Unoptimised: they build in half the time and still run in seconds.
    env -u CARGO_TARGET_DIR cargo install --quiet --debug --force --root "$root" --version "$version" --bin "$binary" "$@"
}

need_node() {
    { have node && have npm; } || apt_install nodejs npm
    cmp -s package-lock.json node_modules/.installed-from && return
    say "Installing wasm-opt, esbuild and the test tools with npm"
    npm ci --no-audit --no-fund >&2
    cp package-lock.json node_modules/.installed-from
}

need_build_tools() {
    have cc || apt_install gcc libc6-dev
    have xz || apt_install xz-utils
    need_rust
    need_node
    need_crate trunk $TRUNK_VERSION trunk --locked
    # It must match the library exactly. Its own lock file is left out: it names withdrawn versions.
    need_crate wasm-bindgen "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)" wasm-bindgen-cli
}

# The headless shell comes first: it opens a page in half the time.
need_chromium() {
    local name
    for name in "${CHROMIUM:-}" chromium-headless-shell chromium chromium-browser google-chrome \
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
        CHROMIUM=$(command -v "$name") && export CHROMIUM && return
    done
    apt_install chromium-headless-shell fonts-noto-core || apt_install chromium fonts-noto-core
    CHROMIUM=$(command -v chromium-headless-shell || command -v chromium)
    export CHROMIUM
}

need_firefox() {
    local name
    for name in "${FIREFOX:-}" firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox; do
        FIREFOX=$(command -v "$name") && export FIREFOX && return
    done
    apt_install firefox-esr
    FIREFOX=$(command -v firefox-esr)
    export FIREFOX
}

# need_python NAME PACKAGE...: puts a virtual environment with these packages on the PATH.
need_python() {
    local root="$CACHE/python-$1"
    shift
    PATH="$root/bin:$PATH"
    [ "$(cat "$root/holds" 2>/dev/null)" = "$*" ] && return
    python3 -c 'import ensurepip' 2>/dev/null || apt_install python3-venv
    say "Installing $* into $root"
    python3 -m venv "$root"
    "$root/bin/pip" install --quiet --disable-pip-version-check "$@" >&2
    echo "$*" >"$root/holds"
}

build_site() {
    say "Building the site into dist/"
    trunk build --release --offline --locked --log warn
}

build_command() {
    say "Building target/release/turncoat"
    cargo build --release --locked --quiet --package turncoat
}
