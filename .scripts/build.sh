# Builds the core, the package and the page. It prints to standard error, since `npm pack` and
# `npm install` run it and own standard output.
source "$(dirname "$0")/setup.sh"
exec >&2
need cmake ninja-build emscripten libeigen3-dev
need_node_modules

[[ -f build/wasm/build.ninja ]] || emcmake cmake -S . -B build/wasm -G Ninja >/dev/null
echo "Building the core; the first time takes a minute or two."
cmake --build build/wasm -- --quiet
node .scripts/embed-core.mjs

vite build -c wasm/vite.config.ts
vite build -c wasm/vite.config.ts --mode cli
chmod +x wasm/dist/cli.js
tsc -p wasm/tsconfig.types.json
vite build -c web/vite.config.ts
