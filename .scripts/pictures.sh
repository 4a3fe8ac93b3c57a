# Renews the manual's pictures.
source "$(dirname "$0")/setup.sh"
need_chromium
bash .scripts/build.sh
node .scripts/pictures.mjs
