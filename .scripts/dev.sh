# Serves the page from its sources, and reloads it when one changes. "core" only rebuilds the core.
source "$(dirname "$0")/setup.sh"
build_wasm_core
[[ ${1:-} == core ]] || exec vite -c web/vite.config.ts --logLevel info "$@"
