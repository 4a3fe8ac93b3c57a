# Installs what is missing. The other scripts source this file.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

has() { command -v "$1" >/dev/null; }

has_header() {
  local folder
  for folder in /usr/include /usr/local/include /opt/homebrew/include; do
    [[ -e $folder/$1 ]] && return 0
  done
  return 1
}

has_sanitizers() {
  has clang++ && echo 'int main() {}' |
    clang++ -fsanitize=address,undefined -x c++ - -o /dev/null 2>/dev/null
}

is_installed() {
  case $1 in
    emscripten) has emcmake ;;
    ninja-build) has ninja ;;
    libeigen3-dev) has_header eigen3/Eigen/Core ;;
    doctest-dev) has_header doctest/doctest.h ;;
    libclang-rt-dev) has_sanitizers ;;
    chromium) [[ -n ${CHROMIUM:-} ]] || has chromium || has chromium-browser || has google-chrome ;;
    firefox-esr) [[ -n ${FIREFOX:-} ]] || has firefox-esr || has firefox ;;
    fonts-liberation) ! has dpkg || dpkg -s "$1" >/dev/null 2>&1 ;;
    *) has "$1" ;;
  esac
}

# Takes Debian package names.
need() {
  local package missing=() as_root=()
  for package in "$@"; do is_installed "$package" || missing+=("$package"); done
  ((${#missing[@]} > 0)) || return 0
  if ((EUID != 0)); then as_root=(sudo); fi
  if ! has apt-get || { ((EUID != 0)) && ! has sudo; }; then
    echo "minreflux needs these, and cannot install them here: ${missing[*]}" >&2
    echo "Those are Debian's names. Install them with your package manager, and run this again." >&2
    echo "With Homebrew, building needs: brew install emscripten cmake ninja eigen" >&2
    exit 1
  fi
  echo "Installing ${missing[*]}" >&2
  # Ubuntu's Firefox has another name.
  ${as_root[@]+"${as_root[@]}"} apt-get update -qq >&2
  if [[ $(apt-cache search --names-only '^firefox-esr$') == "" ]]; then
    missing=("${missing[@]/firefox-esr/firefox}")
  fi
  ${as_root[@]+"${as_root[@]}"} env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

need_node_modules() {
  local record=node_modules/.package-lock.json
  # During `npm install`, npm itself has just put them there.
  [[ ${npm_lifecycle_event:-} == prepare && -d node_modules/vite ]] && return 0
  if [[ ! -f $record || package-lock.json -nt $record ]]; then
    npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --dry-run=false >&2
  fi
  export PATH=$PWD/node_modules/.bin:$PATH
}

configure_native() {
  need cmake ninja-build g++ libeigen3-dev doctest-dev
  cmake -S . -B build/native -G Ninja -DMINREFLUX_TESTS=ON >/dev/null
}

configure_sanitized() {
  need cmake ninja-build clang libclang-rt-dev libeigen3-dev doctest-dev
  cmake -S . -B build/sanitize -G Ninja -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=None \
    -DCMAKE_CXX_FLAGS=-O1 -DMINREFLUX_TESTS=ON -DMINREFLUX_SANITIZE=ON \
    -DCMAKE_EXPORT_COMPILE_COMMANDS=ON >/dev/null
}
