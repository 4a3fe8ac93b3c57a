source "$(dirname "$0")/setup.sh"
need chromium fonts-liberation
bash .scripts/build.sh
configure_native
cmake --build build/native --target core_bench -- --quiet
node tests/bench/run.js
