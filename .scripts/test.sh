# Builds everything and runs every test.
source "$(dirname "$0")/setup.sh"
need git chromium firefox-esr fonts-liberation
need_node_modules
bash .scripts/build.sh

configure_sanitized
cmake --build build/sanitize --target core_tests lp_driver -- --quiet
ctest --test-dir build/sanitize --output-on-failure

configure_native
cmake --build build/native --target minreflux -- --quiet
vitest run -c tests/vitest.config.js
playwright test -c tests/web/playwright.config.js
