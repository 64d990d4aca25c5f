#!/usr/bin/env bash
# Builds the fuzzers and runs them one after another: tests/fuzz/run.sh [SECONDS [TARGET...]]
# What they learn, and each finding with its log, stays in build-fuzz/fuzzing/.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
readonly seconds=${1:-120} program=build-fuzz/tests/bin/fuzz place=build-fuzz/fuzzing

[[ -f build-fuzz/build.ninja ]] || cmake --preset fuzz --log-level=WARNING >/dev/null
cmake --build --preset fuzz
targets=("${@:2}")
((${#targets[@]} > 0)) || mapfile -t targets < <("$program")

export TMPDIR=$PWD/$place/scratch UBSAN_OPTIONS=print_stacktrace=1 ASAN_OPTIONS=malloc_context_size=4
trap 'rm -rf "$TMPDIR"' EXIT
status=0
for target in "${targets[@]}"; do
    mkdir -p "$TMPDIR" "$place/$target"
    if nice -n 5 "$program" --target="$target" --seed -max_total_time="$seconds" -timeout=60 -rss_limit_mb=2048 \
        -malloc_limit_mb=512 -entropic_scale_per_exec_time=1 -artifact_prefix="$place/$target-" \
        "$place/$target" 2>"$place/$target.log"; then
        echo "$target: $(grep DONE "$place/$target.log")"
    else
        echo "$target: FOUND something; see $place/$target.log"
        status=1
    fi
done
exit $status
