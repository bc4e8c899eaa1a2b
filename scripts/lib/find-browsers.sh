# shellcheck shell=bash
# Finds or installs the browsers that the tests drive. Source setup.sh first.

# Whether this is a snap, or Ubuntu's script that starts one. A snap has a /tmp of its own, where the tests can't find its files.
is_snap() {
    [[ $1 == /snap/* ]] || grep -qI /snap/bin/ "$1"
}

# find_program VARIABLE NAME...: exports the path of the program that VARIABLE names, or else of the first NAME that is not a snap.
find_program() {
    local variable=$1 name path
    shift
    if [ -n "${!variable:-}" ]; then
        have "${!variable}" || die "$variable is set to ${!variable}, which is not a program."
        export "$variable=$(command -v "${!variable}")"
        return 0
    fi
    for name in "$@"; do
        path=$(command -v "$name") && ! is_snap "$path" && export "$variable=$path" && return
    done
    return 1
}

# Whether apt has a real package of this name. Ubuntu's browsers are stubs that install a snap.
apt_has() {
    local candidate
    candidate=$(LC_ALL=C apt-cache policy "$1" | sed -n 's/^ *Candidate: //p')
    [[ -n $candidate && $candidate != "(none)" && $candidate != *snap* ]]
}

# apt_try PACKAGE OTHERS...: installs them all if apt has the first. It fails without ending the script.
apt_try() {
    have apt-get && as_root apt-get update -qq && apt_has "$1" && apt_install "$@"
}

# The headless shell comes first: it opens a page in half the time.
find_chromium() {
    find_program CHROMIUM chromium-headless-shell chromium google-chrome chromium-browser \
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

need_chromium() {
    find_chromium && return
    { apt_try chromium-headless-shell fonts-noto-core || apt_try chromium fonts-noto-core; } && find_chromium && return
    die "This needs Chromium or Chrome, and neither was found or could be installed. A snap will not do.
Install Chrome from https://www.google.com/chrome, or set CHROMIUM to the path of either, then run this again."
}

# skip_browser NAME ADVICE: CI must run every test, so there a missing browser is an error.
skip_browser() {
    [ -z "${CI:-}" ] || die "$1 was not found and could not be installed, and CI may not skip its test. $2"
    say "Skipping the test in $1, which was not found and could not be installed. $2"
}

find_firefox() {
    find_program FIREFOX firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox
}

want_firefox() {
    find_firefox && return
    { apt_try firefox-esr || apt_try firefox; } && find_firefox && return
    skip_browser Firefox "Install it, or set FIREFOX to its path."
}

# WebKitGTK has no headless mode, so it runs on a virtual display.
find_webkit() {
    have xvfb-run && find_program WEBKIT_DRIVER WebKitWebDriver
}

want_webkit() {
    find_webkit && return
    { apt_try webkit2gtk-driver xvfb xauth || apt_try webkitgtk-webdriver xvfb xauth; } && find_webkit && return
    unset WEBKIT_DRIVER
    skip_browser WebKit "It needs WebKitGTK's WebKitWebDriver, and xvfb-run."
}
