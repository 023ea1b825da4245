#!/bin/sh
# Starting run_samples.sh: its arguments, its exit codes and what it leaves behind.
. tests/lib/scenario.sh

scenario 'the nine examples pass, with CPU times and no colour'
add_examples
try env CC="$real_cc" "$runner"
expect 0 '^9 passed, 0 failed$' '^PASS +hiring/3 \([0-9.]+ ms\)$' "!$ESCAPE" '!not used'
also 'the programs are left in build/' \
    same "$(within "$copy/build" ls | xargs)" 'bus_race elevator hiring'

scenario 'named problems, from another folder'
add_examples
try within "$copy/samples" env CDPATH=/ sh ../run_samples.sh lift bus_race elevator.c
expect 1 '^6 passed, 1 failed$' '^ERROR +lift: unknown problem' '!hiring/'

scenario 'colour on a terminal'
try "$terminal" "$runner" bus_race lift
expect 1 "$ESCAPE.32mPASS" "$ESCAPE.31mERROR"

for setting in NO_COLOR=1 TERM=dumb; do
    scenario "no colour with $setting"
    try env "$setting" "$terminal" "$runner" lift
    expect 1 '^ERROR' "!$ESCAPE"
done

scenario '-h explains the use'
try "$runner" -h
expect 0 '^Usage:' 'NAME.ans' '!^[0-9]+ passed'

misused() { gave 2 "$1" && said_one_line; }

scenario misuse
while IFS='|' read -r arguments complaint; do
    # shellcheck disable=SC2086 # a list of words
    try within "$copy" "$runner" $arguments
    also "$arguments" misused "$complaint"
done <<'END'
-z|unknown option -z
hiring -s|-s needs a path
-s hiring.c|exactly one problem
-s hiring.c lift|exactly one problem
-d samples hiring elevator|exactly one problem
-s none.c hiring|not a readable file
-s Makefile hiring|expected a .c or .cpp
-d none hiring|not a readable folder or file
-d Makefile hiring|not an input that has an expected file
-d samples/hiring/1.out hiring|not an input that has an expected file
-d samples/hiring/1.in|exactly one problem
-d samples/hiring/1.in -d samples hiring|given twice
-d samples -d samples/hiring hiring|given twice
-s hiring.c -s hiring.c hiring|given twice
END

scenario '-s and -d take paths from where the user stands'
orders nothing
cp "$misbehave" "$cases/-mine.c"
try within "$cases" "$runner" bus_race -d . -s -mine.c
expect 0 '^1 passed' '!not used'

scenario '-x stops at the first failure'
pair 1 "$SEVEN" 8
pair 2 "$SEVEN" 8
try "$runner" -x bus_race elevator hiring
expect 1 '^3 passed, 1 failed$' '!hiring/' '^note: -x stops'

scenario '-x changes nothing without a failure'
try "$runner" bus_race -x
expect 0 '^3 passed' '!^note'

for command in './run_samples.sh bus_race' 'sh check.sh'; do
    scenario "$command finds another run's folder under its process id"
    cp tests/lib/check.sh "$copy"
    try within "$copy" sh -c "mkdir -p build/work.\$\$/theirs && exec $command"
    also 'it works, and leaves just that' same "$status $(ls "$copy"/build/work.*)" '0 theirs'
done

if can_use bash "the caller's shell options"; then
    scenario "the caller's shell options change nothing"
    pair right "$SEVEN" '7\n%999999s\n' # far more than a pipe holds
    pair wrong "$SEVEN" 8
    pair refused x 7
    write_source bus_race.c 'int main('
    try bash "$runner" elevator bus_race Hiring
    plain=$(untimed)
    set -- env SHELLOPTS=allexport:errexit:keyword:noclobber:noglob:pipefail \
        BASHOPTS=failglob:nocasematch bash
    try "$@" "$runner" elevator bus_race Hiring
    expect 1 '^PASS' '^WRONG ANSWER' '^CRASH' '^COMPILE ERROR' '^ERROR'
    also 'all is as under plain bash' same "$(untimed)" "$plain"
    also 'a suite of the tests passes too' env CC="$real_cc" "$@" tests/suites/checker.sh
    also 'the tests turn off the same options' \
        same "$(grep '^for option' tests/lib/check.sh)" "$(grep '^for option' run_samples.sh)"
fi
summary
