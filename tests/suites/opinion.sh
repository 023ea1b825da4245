#!/bin/sh
# When an attempt fails, the runner asks our own solution whether the case is at fault.
. tests/lib/scenario.sh
TOO='fails this case too, so check its files$'

scenario 'an attempt that is right without lifts, on faulty cases'
write_source mine.c '#include <stdio.h>' 'int main(void) {' '    int goal = 0, up = 0;' \
    '    scanf("%d %d", &goal, &up);' '    printf("%d\n", (goal - 1) * up);' '}'
pair empty '' 7
pair numbered "Example 1\n$SEVEN\n" 7
pair mistyped "$SEVEN" 70
pair miscounted '8 1 0 0 0 0\n2 1 8\n' 0
pair windows 'Input:\r\n\r\n8 1 0 0 x 0\r\n' 6
pair headed 'Input:\n\n8 1 0 0 x 0\n' 6
pair sound "$SEVEN" 7
try "$runner" -s "$copy/mine.c" elevator
expect 1 '^1 passed, 6 failed$'
expect_of empty 'WRONG ANSWER' "elevator.c $TOO" 'it says: elevator: line 1: N is missing'
expect_of numbered 'WRONG ANSWER' "$TOO" 'it says: elevator: line 1: N must be a whole number'
expect_of mistyped 'WRONG ANSWER' "$TOO" 'it answers: 7$' '!it says'
expect_of miscounted 'WRONG ANSWER' "$TOO" 'it says: .*data after the last number' 'it answers: 7$'
expect_of windows 'WRONG ANSWER' 'it says: elevator: line 3: J ' 'got it as plain text'
expect_of headed 'WRONG ANSWER' 'it says: elevator: line 3: J '
expect_of sound PASS '!elevator.c'
also 'build/ stays as it is' same "$(ls -A "$copy/build")" ''

scenario 'an answer pasted below the input: ours passes, and its warning follows a failure'
pair failed "$SEVEN\n7 abort" 7
pair passed "$SEVEN\n7" 7
try "$runner" -s "$misbehave" elevator
expect_of failed CRASH 'our solution passes, but says: .*data after the last number' "!$TOO"
expect_of passed PASS '!warning'

scenario "the checker judges hiring's second opinion"
add_checker_cases
pair short '2 6\n3 1\n' '1\n1\n'
try "$runner" -s "$misbehave" -d "$cases" hiring
expect_of tie 'WRONG ANSWER' '!hiring.c' '!our solution'
expect_of beaten 'WRONG ANSWER' "hiring.c $TOO" 'it answers: 2$'
expect_of short 'BAD CASE' 'it says: hiring: line 3: S is missing'

scenario 'an attempt that runs out of time'
pair mistyped "$SEVEN stopped_early" 70
try "$runner" -s "$misbehave" elevator
expect_of mistyped 'TIME LIMIT' "$TOO"

scenario 'what ours prints is cut at 12 lines'
orders babble
cp "$misbehave" "$copy/elevator.c"
try "$runner" -s "$misbehave" elevator
expect_of babble CRASH 'it says: line 12$' '!says: line 13' 'it answers: answer 12$' '!answer 13'

scenario 'our own solution is not asked about itself'
pair mistyped "$SEVEN" 70
try "$runner" elevator
expect_of mistyped 'WRONG ANSWER' '!elevator.c'

scenario 'ours does not build'
pair mistyped "$SEVEN" 70
write_source elevator.c 'not C'
try "$runner" -s "$misbehave" elevator
expect 1 '^WRONG ANSWER' '^0 passed, 1 failed$' '!elevator.c|error'

scenario 'ours runs out of time'
pair mistyped "$SEVEN" 70
write_source elevator.c '#include <signal.h>' '#include <stdio.h>' \
    'int main(void) { fputs("late", stderr); return raise(SIGXCPU); }'
try "$runner" -s "$misbehave" elevator
expect_of mistyped 'WRONG ANSWER' '!elevator.c' '!late'

scenario 'the helper fails while it runs ours'
pair mistyped "$SEVEN" 70
before_helper 'case $* in */ours) exit 125 ;; esac'
try "$runner" -s "$misbehave" elevator
expect_of mistyped 'WRONG ANSWER' '!elevator.c'

scenario 'ours is built once, and only for a failure'
script "$kit/cc" <<END
echo "\$*" >>.kit/builds
exec $real_cc "\$@"
END
judge_orders nothing
also 'not for a pass' holds "$kit/builds" misbehave.c '! elevator.c'
orders abort exit_3
try env LDLIBS=-lc "$runner" -s "$misbehave" elevator
also 'once for two failures' same "$(grep -c ' elevator.c' "$kit/builds")" 1
also "with the user's flags" holds "$kit/builds" '^-O0 -o .* elevator.c -lc -lm$'
summary
