# Prints the benchmark, or those of its parts that are named.
source "$(dirname "$0")/setup.sh"
[[ $# -gt 0 && " $* " != *" page "* ]] || need_chromium
bash .scripts/build.sh
node tests/bench/run.js "$@"
