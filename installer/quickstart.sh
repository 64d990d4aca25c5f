#!/usr/bin/env bash
# From a fresh Debian 12 to the running demo.
#   installer/quickstart.sh         install what is missing, build, open the demo
#   installer/quickstart.sh test    install what is missing, build, run all tests
#   installer/quickstart.sh deb     install what is missing, build, make a Debian package
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

readonly build_packages=(
    g++ cmake ninja-build pkgconf
    qt6-base-dev qt6-charts-dev qt6-multimedia-dev qt6-serialport-dev qt6-svg-dev qt6-tools-dev qt6-tools-dev-tools
    qt6-l10n-tools libqt6opengl6-dev libgl-dev libcli11-dev libzip-dev libmosquitto-dev zlib1g-dev
    qt6-qpa-plugins qt6-translations-l10n libqt6sql6-sqlite fonts-noto-core fonts-noto-mono fonts-noto-cjk
)
readonly test_packages=(poppler-utils socat tshark unzip time desktop-file-utils mosquitto mosquitto-clients openssl)

install_missing() {
    local -a missing=() as_root=()
    local package
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so packages are not checked. The build needs the equivalents of: $*" >&2
        return
    fi
    for package in "$@"; do
        dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing: ${missing[*]}"
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo. As root, run: apt-get install --no-install-recommends ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# A compiler takes up to 2 GB here, so a small machine runs fewer of them than it has cores.
build() {
    local -i by_memory jobs
    by_memory=$(awk '/^MemTotal/ { print int($2 / 1800000) }' /proc/meminfo)
    jobs=$(nproc)
    ((by_memory >= jobs)) || jobs=$((by_memory > 0 ? by_memory : 1))
    cmake --preset release --log-level=WARNING >/dev/null
    cmake --build --preset release --parallel "$jobs" "$@"
}

case "${1:-demo}" in
demo)
    install_missing "${build_packages[@]}"
    build --target fieldwatch fieldwatch-cli
    if [[ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]]; then
        exec build/bin/fieldwatch --demo
    fi
    echo "There is no display, so the demo runs without a window for 8 seconds. Its events:"
    data=$(mktemp -d)
    trap 'rm -rf "$data"' EXIT
    build/bin/fieldwatch-cli run --demo --duration 8 --data "$data"
    echo "On a desktop, open it with: build/bin/fieldwatch --demo"
    ;;
test)
    install_missing "${build_packages[@]}" "${test_packages[@]}"
    build
    ctest --preset release --parallel "$(nproc)"
    ;;
deb)
    install_missing "${build_packages[@]}" dpkg-dev file
    build --target fieldwatch fieldwatch-cli
    (cd build && cpack)
    ;;
packages)
    install_missing "${@:2}"
    ;;
*)
    echo "Usage: installer/quickstart.sh [test | deb]" >&2
    exit 2
    ;;
esac
