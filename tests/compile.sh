#!/bin/sh
# compile.sh PROGRAM SOURCE COMPILER [FLAG ...]
# Builds PROGRAM unless it was built from this very text by this very command. Dates are not
# trusted: a file restored from an archive can be older than the program it must replace.
set -u
program=$1 source=$2
shift 2

stamp=$({ printf '%s\n' "$*" && cat "$source" tests/lib/*.h; } | cksum)
[ -x "$program" ] && [ "$stamp" = "$(cat "$program.stamp" 2>/dev/null)" ] && exit 0

trap 'rm -f "$program.$$"' EXIT
trap 'exit 130' INT TERM HUP
mkdir -p "${program%/*}"
rm -f "$program.stamp"
printf '%s\n' "$* -o $program $source"
if "$@" -o "$program.$$" "$source"; then
    mv -f "$program.$$" "$program" && printf '%s\n' "$stamp" >"$program.stamp"
else
    rm -f "$program"
    exit 1
fi
