#!/usr/bin/env bash
# Runs every benchmark of the release build in turn, and exits with 1 if any missed its target.
# Usage: tests/bench/run.sh [--quick]      --quick shortens the soak from 20 minutes to one
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

case "${1:-}" in
"") soak_seconds=1200 ;;
--quick) soak_seconds=60 ;;
*) echo "Usage: tests/bench/run.sh [--quick]" >&2 && exit 2 ;;
esac
if [[ ! -x build/tests/bin/bench_soak ]]; then
    echo "Build the benchmarks first, with: installer/quickstart.sh test" >&2
    exit 2
fi

missed=()
for benchmark in tests/bench/*_state.sh build/tests/bin/bench_*; do
    name=$(basename "$benchmark")
    arguments=()
    [[ $name != bench_soak ]] || arguments=("$soak_seconds")
    echo "== $name"
    "$benchmark" "${arguments[@]}" || missed+=("$name")
done
if ((${#missed[@]} > 0)); then
    echo "Missed a target, or could not run: ${missed[*]}" >&2
    exit 1
fi
echo "Every target is met."
