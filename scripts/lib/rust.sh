# shellcheck shell=bash
# The wasm32 target, and the Rust tools that go with it.

has_wasm_target() {
    local folder
    folder=$(rustc --print target-libdir --target "$WASM" 2>/dev/null) && ls "$folder"/libstd-*.rlib >/dev/null 2>&1
}

# Debian's prebuilt wasm32 library is too old for Yew, but it ships a recent compiler with its source. This links that
# compiler as the toolchain "debian" and builds the library for it.
build_debian_toolchain() {
    local sysroot llvm stub library linker
    apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web || return
    sysroot=$("$(dpkg -L rustc-web | grep '/bin/rustc$')" --print sysroot) || return
    rustup toolchain link debian "$sysroot" || return
    export RUSTUP_TOOLCHAIN=debian
    llvm=$(rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
    apt_install "lld-$llvm" || return

    linker=$sysroot/lib/rustlib/$(rustc --print host-tuple)/bin
    as_root mkdir -p "$linker" || return
    as_root ln -sf "$(dpkg -L "lld-$llvm" | grep "/bin/lld-$llvm\$")" "$linker/rust-lld" || return

    say "Building the standard library for $WASM"
    stub=$(mktemp -d) || return
    library=$sysroot/lib/rustlib/$WASM/lib
    (
        cd "$stub" && cargo init -q --lib --vcs none --name stub &&
            RUSTC_BOOTSTRAP=1 CARGO_PROFILE_RELEASE_PANIC=abort \
                RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
                cargo build -q --release --target-dir target --target "$WASM" \
                -Zbuild-std=std,panic_abort,test,proc_macro &&
            cd "target/$WASM/release/deps" && rm libstub-* &&
            as_root mkdir -p "$library" && as_root cp ./*.rlib ./*.rmeta "$library"
    )
    rm -rf "$stub"
    has_wasm_target
}

ensure_wasm_target() {
    has cargo || fail "install Rust first: https://rustup.rs"
    has_wasm_target && return
    has rustup || fail "install the $WASM target for your Rust, or use rustup: https://rustup.rs"
    # This toolchain exists only where rustup has already failed once.
    if rustup toolchain list | grep -q '^debian' && RUSTUP_TOOLCHAIN=debian has_wasm_target; then
        export RUSTUP_TOOLCHAIN=debian
        return
    fi
    say "Installing the $WASM target with rustup"
    rustup target add "$WASM" && return
    say "rustup could not; trying Debian's Rust"
    build_debian_toolchain || fail "the $WASM target is missing; install it with: rustup target add $WASM"
}

# The command must have the very version of the library.
ensure_wasm_bindgen() {
    local version
    version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"$/\1/p;}' Cargo.lock)
    [ "$(wasm-bindgen --version 2>/dev/null | cut -d ' ' -f 2)" = "$version" ] && has wasm-bindgen-test-runner && return
    cargo_install wasm-bindgen-cli --version "$version"
    hash -r
}

# Conda-forge's build takes seconds to install, where compiling takes minutes.
ensure_trunk() {
    local version=0.21.14
    has trunk && return
    if has micromamba; then
        say "Installing Trunk from conda-forge into $TOOLS"
        micromamba create --quiet --yes --prefix "$TOOLS/trunk" --channel conda-forge "trunk=$version" >&2 &&
            mkdir -p "$TOOLS/bin" && ln -sf "$TOOLS/trunk/bin/trunk" "$TOOLS/bin/trunk" && return
    fi
    cargo_install trunk --version "$version" --locked --no-default-features --debug
}

# Builds a page with `trunk build --release` into a folder. Offline, Trunk takes its tools from PATH.
trunk_release() {
    local page=$PWD/$1 site=$PWD/$2 target=${CARGO_TARGET_DIR:-$PWD/target}
    ensure_wasm_target
    ensure_wasm_bindgen
    ensure_node_tools
    ensure_trunk
    mkdir -p "$site"
    # Trunk tells Cargo to stay offline too.
    cargo fetch --quiet --manifest-path "$(dirname "$page")/Cargo.toml"
    (cd "$(dirname "$page")" && CARGO_TARGET_DIR=$target TRUNK_OFFLINE=true trunk build --release --dist "$site" "$page")
}

# conda-forge's build arrives in seconds, and compiling takes minutes.
ensure_mdbook() {
    local version=0.5.2
    case $(mdbook --version 2>/dev/null) in "mdbook v${version%.*}."*) return ;; esac
    if has micromamba && say "Installing mdBook from conda-forge into $TOOLS" &&
        micromamba create --yes --quiet --prefix "$TOOLS/mdbook" --override-channels --channel conda-forge "mdbook=$version" >&2; then
        mkdir -p "$TOOLS/bin"
        ln -sf "$TOOLS/mdbook/bin/mdbook" "$TOOLS/bin/mdbook"
    else
        cargo_install mdbook --version "$version" --locked --no-default-features --features search --debug
    fi
    hash -r
}
