#!/usr/bin/env bash
# Times `fieldwatch-cli state` on 10 million raw PROFIBUS frames against `md5sum` on the same file.
# Fails if it takes more than four times as long, or 100 MB. Needs perl and GNU time.
# Usage: tests/bench/profibus_state.sh [HEX-LOG]
# The frames of HEX-LOG (one a line) are repeated. Without one, they are 3 s of the simulated bus.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
cli=${FIELDWATCH_CLI:-$root/build/bin/fieldwatch-cli}
frames=10000000
rounds=7
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

sample=${1:-$work/sample.hex}
if [[ $# -eq 0 ]]; then
    "$cli" run --protocol profibus --port simulator --duration 3 --data "$work" >/dev/null 2>&1
    "$cli" decode --json "$(find "$work" -name '*.pcapng')" | grep '"ok": *true' |
        sed -E 's/.*"bytes": *"([0-9A-F]+)".*/\1/' >"$sample"
fi
perl -e 'my $count = shift; my @frames = map { s/\s//g; pack "H*", $_ } grep { /\S/ } <STDIN>;
    print $frames[$_ % @frames] for 0 .. $count - 1' $frames <"$sample" >"$work/frames.bin"

# The two take turns, so that a busy machine slows both alike.
for _ in $(seq $rounds); do
    /usr/bin/time -a -o "$work/md5sum" -f '%e %M' md5sum "$work/frames.bin" >/dev/null
    /usr/bin/time -a -o "$work/state" -f '%e %M' "$cli" state --protocol profibus --json "$work/frames.bin" >"$work/result"
done
if ! grep -Eq "\"frames\": *${frames}[,}]" "$work/result"; then
    echo "state did not find $frames frames." >&2
    exit 1
fi

median() { cut -d' ' -f1 "$work/$1" | sort -n | sed -n "$((rounds / 2 + 1))p"; }
peak=$(cut -d' ' -f2 "$work/state" | sort -n | tail -1)
awk -v state="$(median state)" -v md5="$(median md5sum)" -v kilobytes="$peak" -v bytes="$(stat -c %s "$work/frames.bin")" 'BEGIN {
    printf "%.0f MB: state %.2f s, md5sum %.2f s, ratio %.2f, peak memory %.0f MB\n", bytes / 1e6, state, md5, state / md5, kilobytes / 1024
    exit !(state <= 4 * md5 && kilobytes < 100 * 1024)
}'
