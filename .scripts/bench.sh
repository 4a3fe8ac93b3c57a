# Prints the benchmark, or those of its parts that are named.
source "$(dirname "$0")/setup.sh"
[[ $# -gt 0 && " $* " != *" page "* ]] || need_chromium
bash .scripts/build.sh
if [[ $# -eq 0 || " $* " == *" control "* ]]; then
  configure_native
  compile build/native control_share >&2
fi
node tests/bench/run.js "$@"
