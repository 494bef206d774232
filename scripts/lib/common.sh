# shellcheck shell=bash
# Sourced first by every script: goes to the project's root and puts its tools on PATH. Works in bash 3.2.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
TOOLS=${XDG_CACHE_HOME:-$HOME/.cache}/yew-form-stepper
export PATH=$TOOLS/bin:$TOOLS/node/node_modules/.bin:$PATH
export WASM=wasm32-unknown-unknown

say() { printf '==> %s\n' "$*" >&2; }

fail() {
    printf 'error: %s\n' "$*" >&2
    exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

# Prints the comment at the top of the running script.
usage() { sed -n '2,/^[^#]/s/^# \{0,1\}//p' "scripts/${0##*/}"; }

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Fails where there is no apt-get, or it does not have the packages.
apt_install() {
    has apt-get || return 1
    say "Installing with apt-get: $*"
    as_root apt-get update -qq >&2 || say "apt-get update failed; trying the lists that are there"
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >&2
}

cargo_install() {
    say "Installing $1 into $TOOLS; this takes a few minutes, once"
    cargo install --quiet --force --root "$TOOLS" "$@" || fail "could not build $1; install it and put it on PATH"
}

# The npm packages that scripts/package.json pins: wasm-opt, esbuild, axe-core, tsc, Bootstrap and Tailwind.
ensure_node_tools() {
    { has node && has npm; } || apt_install nodejs npm || fail "install Node.js 20 or later, with npm"
    cmp -s scripts/package.json "$TOOLS/node/installed.json" && return
    say "Installing the npm packages of scripts/package.json into $TOOLS"
    mkdir -p "$TOOLS/node"
    cp scripts/package.json "$TOOLS/node/"
    (cd "$TOOLS/node" && npm install --no-audit --no-fund --no-package-lock --loglevel=error >&2) ||
        fail "npm could not install the packages of scripts/package.json"
    cp scripts/package.json "$TOOLS/node/installed.json"
}
