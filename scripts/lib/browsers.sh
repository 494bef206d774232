# shellcheck shell=bash
# Finds or installs each browser and its driver, and runs the in-page tests in it.

# Exports SETTING as the path of a program: the one that it names already, or else the first candidate that exists.
locate() {
    local setting=$1 candidate
    shift
    if [ -n "${!setting:-}" ]; then
        has "${!setting}" || fail "$setting is set to ${!setting}, which is not a program"
        set -- "${!setting}"
    fi
    for candidate in "$@"; do
        if has "$candidate"; then
            export "$setting=$(command -v "$candidate")"
            return
        fi
    done
    return 1
}

locate_chromium() {
    locate CHROMEDRIVER chromedriver &&
        locate CHROME_BIN chromium chromium-browser google-chrome google-chrome-stable \
            "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" \
            "/Applications/Chromium.app/Contents/MacOS/Chromium"
}

locate_firefox() {
    locate FIREFOX_BIN firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox
}

locate_webkit() {
    if [ "$(uname)" = Darwin ]; then
        locate WEBKITDRIVER safaridriver
    else
        locate WEBKITDRIVER WebKitWebDriver && has xvfb-run && has xauth
    fi
}

ensure_browser() {
    case $1 in
    chromium)
        locate_chromium || { apt_install chromium chromium-driver && locate_chromium; } ||
            fail "install Chromium or Chrome, and chromedriver; put them on PATH, or set CHROME_BIN and CHROMEDRIVER"
        ;;
    firefox)
        locate_firefox || { apt_install firefox-esr && locate_firefox; } ||
            fail "install Firefox; put it on PATH, or set FIREFOX_BIN"
        locate GECKODRIVER geckodriver || { cargo_install geckodriver --debug && locate GECKODRIVER geckodriver; }
        ;;
    webkit)
        locate_webkit || { apt_install webkit2gtk-driver xvfb xauth && locate_webkit; } ||
            fail "install WebKitGTK's WebKitWebDriver, xvfb-run and xauth; put them on PATH, or set WEBKITDRIVER"
        ;;
    *) fail "there is no browser \"$1\"; use chromium, firefox or webkit" ;;
    esac
}

# Runs a command with wasm-bindgen-test-runner set up for one browser. The runner starts and stops the driver.
with_page_runner() (
    local browser=$1 driver options='{}'
    shift
    case $browser in
    chromium)
        driver=CHROMEDRIVER=$CHROMEDRIVER
        options=$(printf '{"goog:chromeOptions":{"binary":"%s","args":["--window-size=1200,900"]}}' "$CHROME_BIN")
        ;;
    firefox)
        driver=GECKODRIVER=$GECKODRIVER
        options=$(printf '{"moz:firefoxOptions":{"binary":"%s"}}' "$FIREFOX_BIN")
        ;;
    webkit)
        if [ "$(uname)" = Darwin ]; then
            driver=SAFARIDRIVER=$WEBKITDRIVER
        else
            # The runner does not know WebKitGTK, which speaks the same standard protocol as geckodriver.
            driver=GECKODRIVER=$WEBKITDRIVER
            say "The runner will say Firefox, but it is driving $WEBKITDRIVER"
            export GDK_BACKEND=x11 WEBKIT_DISABLE_COMPOSITING_MODE=1
            # JavaScriptCore has had memory faults as wasm changed tier, so only its baseline compiler runs.
            export JSC_useWasmIPInt=0 JSC_useWasmLLInt=0 JSC_useOMGJIT=0
            set -- xvfb-run -a -s "-screen 0 1600x1200x24" "$@"
        fi
        ;;
    esac
    mkdir -p target
    export WASM_BINDGEN_TEST_WEBDRIVER_JSON=$PWD/target/webdriver-$browser.json
    printf '%s\n' "$options" >"$WASM_BINDGEN_TEST_WEBDRIVER_JSON"
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER=wasm-bindgen-test-runner
    # The limit is for the whole suite.
    export WASM_BINDGEN_TEST_TIMEOUT=${WASM_BINDGEN_TEST_TIMEOUT:-900}
    unset CHROMEDRIVER GECKODRIVER SAFARIDRIVER
    env "$driver" "$@"
)
