# shellcheck shell=bash
# Sourced by the scripts: goes to the top of the checkout and defines the need_* steps.
# Each step installs only what is missing, and says so. Tools go in the user's cache folder.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

readonly WASM=wasm32-unknown-unknown
readonly CACHE="${TURNCOAT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/turncoat}"
export PATH="$PWD/node_modules/.bin:$PATH:$HOME/.cargo/bin"

say() { printf '==> %s\n' "$*" >&2; }
die() {
    printf 'error: %s\n' "$*" >&2
    exit 1
}
# refuse TEXT: ends the script because of its arguments.
refuse() {
    printf 'error: %s\n' "$1" >&2
    exit 2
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

# node_is_at_least MAJOR MINOR
node_is_at_least() {
    local major minor
    IFS=v. read -r _ major minor _ <<<"$(node --version)"
    ((major > $1 || (major == $1 && minor >= $2)))
}

# need_node_version MAJOR MINOR PURPOSE: stops before anything long has started if Node.js is too old.
need_node_version() {
    { have node && have npm; } || apt_install nodejs npm
    node_is_at_least "$1" "$2" && return
    die "$3 needs Node.js $1.$2 or later, and this is $(node --version).
Get the current LTS release from https://nodejs.org/en/download (with nvm: nvm install --lts), then run this again."
}

# Each of these two leaves a copy of the lock file in node_modules/, to note what is installed there.
need_all_npm_packages() {
    cmp -s package-lock.json node_modules/.installed-from && return
    say "Installing the build and test tools with npm"
    npm ci --include=dev --no-audit --no-fund >&2
    cp package-lock.json node_modules/.installed-from
}

need_npm_build_packages() {
    cmp -s package-lock.json node_modules/.installed-from && return
    cmp -s package-lock.json node_modules/.installed-for-building && return
    say "Installing wasm-opt, esbuild and Lightning CSS with npm"
    npm ci --omit=dev --no-audit --no-fund >&2
    cp package-lock.json node_modules/.installed-for-building
}

need_build_tools() {
    need_node_version 18 17 "Building the site"
    have cc || apt_install gcc libc6-dev
    need_rust
    need_npm_build_packages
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
    node scripts/lib/site/build.js
}

build_command() {
    say "Building target/release/turncoat"
    cargo build --release --locked --quiet --package turncoat
}
