#!/bin/sh
# make coverage: the suites must execute every line of each solution.
. tests/lib/build.sh
export ASAN_EVERYWHERE=1 # so that no suite makes a lighter build of its own

# The suites find this build in the place of the one under the sanitizers.
every_line_runs() {
    gcc -O0 --coverage -c -o "$work/$1.o" "$1.c" || return
    gcc --coverage -o "$tools/$1_watched" "$work/$1.o" || return
    for suite in answers cases contract reader; do
        sh "tests/suites/$suite.sh" --tools "$tools" "$1" >"$work/log" ||
            fail "$(grep -v '^ok  ' "$work/log")"
    done
    gcov --stdout -o "$work" "$1.c" >"$work/lines" || return
    grep -q '^ *[1-9].*main(' "$work/lines" || fail 'main never ran'
    ! grep '^ *#####' "$work/lines"
}

for name in $PROBLEMS; do
    can_use gcc "coverage of $name.c" || continue
    can_use gcov "coverage of $name.c" || continue
    check "every line of $name.c runs" every_line_runs "$name"
done
summary
