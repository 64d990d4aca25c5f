#!/usr/bin/env bash
# Times `fieldwatch-cli state` on a sigrok capture against `unzip -p` on the same file.
# Fails if it takes more than twice as long, or 100 MB. Needs unzip and GNU time.
# Usage: tests/bench/mvb_state.sh [CAPTURE.sr]
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
cli=${FIELDWATCH_CLI:-$root/build/bin/fieldwatch-cli}
capture=${1:-${FIELDWATCH_CORPUS:-$root/../shared/corpus}/mvb/sigrok_mvb_samples/md_pd_3MHz.sr}
rounds=9
if [[ ! -f $capture ]]; then
    echo "$capture is missing. Name a sigrok capture of an MVB." >&2
    exit 2
fi

results=$(mktemp -d)
trap 'rm -r "$results"' EXIT
# The two take turns, so that a busy machine slows both alike.
for _ in $(seq $rounds); do
    /usr/bin/time -a -o "$results/unzip" -f '%e %M' unzip -p "$capture" >/dev/null
    /usr/bin/time -a -o "$results/state" -f '%e %M' "$cli" state --protocol mvb --json "$capture" >/dev/null
done

median() { cut -d' ' -f1 "$results/$1" | sort -n | sed -n "$((rounds / 2 + 1))p"; }
peak=$(cut -d' ' -f2 "$results/state" | sort -n | tail -1)
awk -v state="$(median state)" -v unzip="$(median unzip)" -v kilobytes="$peak" 'BEGIN {
    if (unzip == 0) { print "The capture is too short to time."; exit 2 }
    printf "state %.2f s, unzip -p %.2f s, ratio %.2f, peak memory %.0f MB\n", state, unzip, state / unzip, kilobytes / 1024
    exit !(state <= 2 * unzip && kilobytes < 100 * 1024)
}'
