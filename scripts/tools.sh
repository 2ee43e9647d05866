#!/usr/bin/env bash
# Checks Docket's workflows with tools that others wrote. Arguments go to vitest.
set -euo pipefail
cd "$(dirname "$0")/.."

# actionlint passes each script to shellcheck. bubblewrap takes the network away.
packages=(actionlint=1.7.12 shellcheck=0.11.0 zizmor=1.23.1 act=0.2.87 bubblewrap=0.11.1)
prefix="$PWD/.cache/tools"

if [[ "$(cat "$prefix/.installed" 2>/dev/null)" != "${packages[*]}" ]]; then
  if ! command -v micromamba >/dev/null; then
    echo "micromamba is not on PATH, and is needed to install ${packages[*]}. Install it and run this again." >&2
    exit 1
  fi
  rm -rf "$prefix"
  micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "${packages[@]}"
  echo "${packages[*]}" >"$prefix/.installed"
fi

# No flag stops act from looking for a route to the internet, so the tests get a network of loopback alone.
export PATH="$prefix/bin:$PATH"
exec bwrap --dev-bind / / --unshare-net --die-with-parent \
  node node_modules/vitest/vitest.mjs run --mode tools "$@"
