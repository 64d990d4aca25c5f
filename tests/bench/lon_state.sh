#!/usr/bin/env bash
# Times `fieldwatch-cli state` against `tshark -r` on a made-up capture of 200,000 IP-852 packets.
# Fails unless it is at least 20 times as fast. Needs tshark, and text2pcap which comes with it.
set -euo pipefail
export LC_ALL=C

root=$(cd "$(dirname "$0")/../.." && pwd)
cli=${FIELDWATCH_CLI:-$root/build/bin/fieldwatch-cli}
packets=200000
rounds=5
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

# 240 devices with 8 variables each, at 100 packets a second: acknowledged updates with their
# acknowledgements, repeated updates to groups, and fetches with their responses.
awk -v packets=$packets '
function put(frame, size) {
    size = 20 + (length(frame) + 1) / 3
    printf "%02d:%02d:%02d.%06d 000000 00 %02X 01 01 00 00 00 00 00 00 00 01 00 %02X %02X %02X 00 00 00 00 %s\n",
        count / 360000, count / 6000 % 60, count / 100 % 60, count % 100 * 10000,
        size, int(count / 65536), int(count / 256) % 256, count % 256, frame
    count++
}
BEGIN {
    srand(1)
    while (count < packets) {
        device = int(rand() * 240); other = (device + 7) % 240; variable = int(rand() * 8)
        from = sprintf("%02X %02X", 1 + int(device / 120), 129 + device % 120)
        to = sprintf("%02X %02X", 1 + int(other / 120), 129 + other % 120)
        number = 1 + numbers[device]++ % 15
        value = sprintf("%02X %02X", 7 + int(rand() * 3), int(rand() * 256))
        update = sprintf("%02X %02X %s", 128 + variable, device, value)
        kind = rand()
        if (kind < 0.6) {
            put(sprintf("01 09 %s %s 01 %02X %s", from, to, number, update))
            put(sprintf("00 09 %s %s 01 %02X", to, from, 32 + number))
        } else if (kind < 0.85) {
            put(sprintf("01 05 %s %02X 01 %02X %s", from, variable, 16 + number, update))
            put(sprintf("00 05 %s %02X 01 %02X %s", from, variable, 16 + number, update))
        } else {
            put(sprintf("01 19 %s %s 01 %02X 73 %02X", from, to, number, variable))
            put(sprintf("00 19 %s %s 01 %02X 33 %02X %s", to, from, 32 + number, variable, value))
        }
    }
}' | text2pcap -q -t '%H:%M:%S.%f' -4 10.0.0.1,10.0.0.2 -u 1628,1628 - "$work/capture.pcapng" >/dev/null 2>&1

timed() {
    local name=$1 start=$EPOCHREALTIME
    shift
    "$@" >"$work/$name.out" 2>/dev/null
    awk -v start="$start" -v end="$EPOCHREALTIME" 'BEGIN { print end - start }' >>"$work/$name"
}
# The two take turns, so that a busy machine slows both alike.
for _ in $(seq $rounds); do
    timed tshark tshark -r "$work/capture.pcapng"
    timed state "$cli" state --protocol lon --json "$work/capture.pcapng"
done
if ! grep -q "\"channel/frames\": *$packets" "$work/state.out" || [[ $(grep -c ' LON ' "$work/tshark.out") != "$packets" ]]; then
    echo "One of the two did not read all $packets packets as LonTalk." >&2
    exit 2
fi

median() { sort -n "$work/$1" | sed -n "$((rounds / 2 + 1))p"; }
awk -v state="$(median state)" -v tshark="$(median tshark)" 'BEGIN {
    printf "state %.3f s, tshark -r %.2f s, %.0f times as fast\n", state, tshark, tshark / state
    exit !(tshark >= 20 * state)
}'
