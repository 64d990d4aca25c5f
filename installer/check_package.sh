#!/usr/bin/env bash
# Installs a .deb into a minimal Debian 12 that holds neither the checkout nor a build, without recommended
# packages, and runs the demo there in both languages as an ordinary user. Needs root and debootstrap.
#   installer/check_package.sh PACKAGE.deb FOLDER
# FOLDER gets that system, which a later run uses again, and the pictures under tmp/pictures.
set -euo pipefail
(($# == 2)) || { echo "Usage: installer/check_package.sh PACKAGE.deb FOLDER" >&2; exit 2; }
readonly package=$1 root=$2

inside() { chroot "$root" env -i PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 DEBIAN_FRONTEND=noninteractive "$@"; }
as_user() { inside setpriv --reuid=fieldwatch --regid=fieldwatch --clear-groups env HOME=/tmp/home "$@"; }
fail() { echo "$1" >&2; exit 1; }

# The mounts below then end with this script.
[[ -n "${FIELDWATCH_OWN_MOUNTS:-}" ]] || FIELDWATCH_OWN_MOUNTS=1 exec unshare --mount "$0" "$@"
[[ -x "$root/usr/bin/apt-get" ]] || debootstrap --variant=minbase bookworm "$root"
mount -t proc proc "$root/proc"
# The demo's links are pseudo-terminals.
mount -t devpts -o newinstance,ptmxmode=666 devpts "$root/dev/pts"
ln -sf pts/ptmx "$root/dev/ptmx"

rm -rf "$root/tmp/home" "$root/tmp/pictures"
cp "$package" "$root/tmp/fieldwatch.deb"
inside apt-get update -qq
inside apt-get install -y -qq --reinstall --no-install-recommends /tmp/fieldwatch.deb >/dev/null

for language in en ko; do
    as_user fieldwatch --demo --language $language --screenshots /tmp/pictures/$language
    as_user fieldwatch-cli run --demo --duration 8 --language $language --data /tmp/home/$language >"$root/tmp/$language.txt"
    pictures=$(find "$root/tmp/pictures/$language" -name '*.png' | wc -l)
    ((pictures >= 20)) || fail "The demo gave only $pictures pictures in $language."
    grep -q raised "$root/tmp/$language.txt" || fail "The demo raised no alarm in $language."
done
as_user fieldwatch-cli protocols --language ko | LC_ALL=C.UTF-8 grep -P '\p{Hangul}' >/dev/null || fail "There is no Korean."

inside apt-get purge -y -qq fieldwatch >/dev/null
[[ ! -e "$root/usr/bin/fieldwatch" ]] || fail "The package did not go away."
echo "The package installs, runs the demo in both languages, and goes away. Pictures: $root/tmp/pictures"
