# Builds what is needed and runs every test, or one kind. Further arguments go to that kind's runner.
source "$(dirname "$0")/setup.sh"

test_core() {
  configure_sanitized
  compile build/sanitize core_tests
  build/sanitize/tests/core_tests "$@"
}

test_package() {
  need python3
  configure_sanitized
  compile build/sanitize lp_driver
  vitest run -c tests/vitest.config.js --project quick --project slow "$@"
}

test_quick() { vitest run -c tests/vitest.config.js --project quick "$@"; }

test_compiled() { vitest run -c tests/vitest.config.js --project compiled "$@"; }

test_install() {
  need git
  configure_native
  compile build/native minreflux
  vitest run -c tests/vitest.config.js --project install "$@"
}

test_page() {
  # The whole browser builds a window around each test's page, which doubles the time.
  need_chromium chromium-headless-shell
  need_firefox
  playwright test -c tests/web/playwright.config.js "$@"
}

# Builds with a newer Emscripten than Debian's and runs the core's quick tests, in a copy of the project.
test_emscripten() {
  local version=4.0.9 copy=build/emscripten
  need git
  need_node_modules
  use_emscripten $version
  mkdir -p $copy
  find $copy -mindepth 1 -maxdepth 1 ! -name build -exec rm -rf {} +
  # Files keep their dates, so only what changed is compiled again.
  git ls-files -z --cached --others --exclude-standard |
    while IFS= read -rd '' file; do [[ ! -e $file ]] || printf '%s\0' "$file"; done |
    tar -c --null -T - -f - | tar -x -C $copy -f -
  ln -s "$PWD/node_modules" $copy/node_modules
  bash $copy/.scripts/test.sh compiled "$@"
  grep -q "emscripten-$version/em++" $copy/build/wasm/CMakeFiles/rules.ninja ||
    fail "The tests did not run on a build by Emscripten $version."
}

if [[ ${1:-} != core && ${1:-} != emscripten ]]; then
  need_node_modules
  bash .scripts/build.sh
fi
if (($# > 0)); then
  "test_$1" "${@:2}"
else
  for kind in core package page install; do "test_$kind"; done
fi
