#!/usr/bin/env bash
# Fails if a text has no Korean translation. With "update", it adds the new texts to fieldwatch_ko.ts instead.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

target=translations/fieldwatch_ko.ts
if [[ "${1:-}" != update ]]; then
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    cp "$target" "$scratch"
    target=$scratch/fieldwatch_ko.ts
fi
"$(qmake6 -query QT_HOST_BINS)/lupdate" -silent -locations none -no-obsolete -extensions cpp,h -I . \
    protocols widgets app -ts "$target"

if [[ "${1:-}" != update ]] && grep -B1 'type="unfinished"' "$target"; then
    echo "These texts have no Korean translation. Run 'translations/check.sh update', then translate them." >&2
    exit 1
fi

# lupdate can file a text under a name that the program never asks for, and the text then stays English.
while read -r context; do
    pattern="Q_DECLARE_TR_FUNCTIONS\($context\)"
    [[ $context != fieldwatch::* ]] || pattern="class (\w+::)?${context##*::}( final)? :"
    if ! grep -rqE "$pattern" protocols widgets app; then
        echo "Texts are filed under \"$context\", which is no class that translates." >&2
        exit 1
    fi
done < <(sed -n 's|^ *<name>\(.*\)</name>$|\1|p' "$target")
