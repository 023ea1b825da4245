#!/bin/sh
# make lint: format and linters on all code, and strict compiler warnings on the solutions.
. tests/lib/check.sh
WARNINGS='-std=c99 -O2 -Werror -Wall -Wextra -pedantic -Wconversion -Wsign-conversion -Wshadow
    -Wvla -Wstrict-prototypes -Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef'

# lint NAME TOOL ARGUMENT...
lint() { can_use "$2" "$1" && check "$@"; }

set -- ./*.c samples/*/*.c tests/*/*.c
lint clang-format clang-format --dry-run --Werror "$@" tests/lib/*.h
# One file a run: clang-tidy 14 mistakes va_start in any file but its first.
for file; do
    flags='-std=c99 -Wall -Wextra'
    if [ "${file##*/}" = mistakes.c ]; then
        cp "${file%/*}/reference.c" "$work/reference.h" # clang-tidy objects to including a .c
        flags="$flags -Wno-unused-function -I${file%/*} -include $work/reference.h"
    fi
    # shellcheck disable=SC2086 # a list of words
    lint "clang-tidy on $file" clang-tidy --quiet "$file" -- $flags
done
# The runner's steps share variables, so they are checked as parts of it.
lint 'shellcheck on the runner' shellcheck -x --check-sourced run_samples.sh
lint 'shellcheck on the tests' shellcheck -x tests/*.sh tests/*/*.sh .ci/run
# A byte from 128 to 191 goes on with a character of UTF-8, and takes no column.
try awk '{ gsub(/[\200-\277]/, "") } length > 100 { print FILENAME ":" FNR }' \
    run_samples.sh samples/runner/* Makefile .ci/run tests/*.sh tests/*/*.sh tests/*/mistakes.txt
check 'scripts and lists fit in 100 columns' gave 0 '!.'
for name in $PROBLEMS; do
    for compiler in gcc clang; do
        # shellcheck disable=SC2086 # a list of words
        lint "$name.c under strict $compiler" "$compiler" $WARNINGS -c -o "$work/object.o" "$name.c"
    done
done
summary
