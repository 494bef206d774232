# shellcheck shell=bash
# Runs the TypeScript programs in tools/.

ensure_tool_packages() {
    ensure_node_tools
    cmp -s tools/package.json tools/node_modules/installed.json && return
    say "Installing the npm packages of tools/package.json"
    (cd tools && npm install --no-audit --no-fund --no-package-lock --loglevel=error >&2) ||
        fail "npm could not install the packages of tools/package.json"
    cp tools/package.json tools/node_modules/installed.json
}

run_tool() {
    local program=tools/node_modules/.compiled/${1//\//-}.mjs
    ensure_node_tools
    esbuild "tools/$1.ts" --bundle --platform=node --format=esm --packages=external --log-level=warning --outfile="$program"
    shift
    node "$program" "$@"
}
