# Builds the core, the package and the page. It prints to standard error, since `npm pack` and
# `npm install` run it and own standard output.
source "$(dirname "$0")/setup.sh"
exec >&2
build_wasm_core

vite build -c wasm/vite.config.ts
vite build -c wasm/vite.config.ts --mode cli
chmod +x wasm/dist/cli.js
tsc -p wasm/tsconfig.types.json
# The types take their list of models from here.
mkdir -p wasm/dist/generated
cp wasm/generated/binding.d.ts wasm/dist/generated
vite build -c web/vite.config.ts
# Each bundle holds the property data, whose credits must go with it.
for notices in web/dist/licenses.md wasm/dist/*.licenses.md; do
  { echo; cat core/data/README.md; echo; cat core/data/LICENSE-*; } >>"$notices"
done
