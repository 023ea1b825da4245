#!/bin/sh
# Unless it names an error at a line, the runner shows all that the real $CC or $CXX says.
. tests/lib/check.sh
unset CFLAGS
folder=$work/$(printf '%0100d' 0)
mkdir "$folder"

# record NAME COMPILER: writes a command that runs it, and keeps what it says of the attempt.
# So both sides of the comparison come from one command, with the same temporary names.
record() {
    script "$work/$1" <<END
case \$* in *mine.c*) ;; *) exec $2 "\$@" ;; esac
$2 "\$@" >"$work/printed" 2>&1
code=\$?
cat "$work/printed" >&2
exit \$code
END
}
record cc "$CC"
record c++ "$CXX"

# shows_all ATTEMPT PATTERN...: the first indented lines are the compiler's, and hold the patterns.
shows_all() {
    rm -f "$work/printed"
    try env CC="$work/cc" CXX="$work/c++" ./run_samples.sh -x -s "$1" elevator
    shift
    awk '/^    / { print; begun = 1; next } begun { exit }' "$work/said" >"$work/shown"
    printf '%s\n' "$(cat "$work/printed")" | sed 's/^/    /' | diff - "$work/shown" || return
    holds "$work/shown" "$@"
}

# Repeats, a header, a long line, unindented code that looks like paths, and a great many lines.
echo '#warning in a header' >"$folder/own.h"
cat >"$work/slips" <<'END'
#include <stdio.h>
#include "own.h"
#warning a.c:1: error: only its words say so
typedef long long I64;
int first(int x) { if (x) return 1; }
int second(int x) { if (x) return 2; }
void slips(int i, I64 n) {
scanf("%d", i);
scanf("%d", i);
scanf("%d", &n);
printf("Answer: \n%d\n", n); /* ответ: /a/b/c */
printf("a.c:1: error: %d", n);
}
END
awk 'BEGIN { for (i = 1; i <= 1001; i++) print "#warning number " i }' >>"$work/slips"

# compare ATTEMPT
compare() {
    echo 'int main(void) { return 0; }' | cat "$work/slips" - >"$folder/$1"
    check "$1: a good build" shows_all "$folder/$1" 'in a header' 'number 1001'
    echo 'int mian(void) { return 0; }' | cat "$work/slips" - >"$folder/$1"
    check "$1: a failed link" shows_all "$folder/$1" 'number 1001' '[Mm]ain'
}

compare mine.c
echo 'int main() {}' >"$work/probe.cpp"
if $CXX -o "$work/probe" "$work/probe.cpp" >/dev/null 2>&1; then
    compare mine.cpp
else
    skip "the messages in C++: $CXX cannot build a program"
fi
summary
