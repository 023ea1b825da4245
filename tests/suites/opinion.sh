#!/bin/sh
# Our own solution gets each case of an attempt, as the case may be at fault.
. tests/lib/scenario.sh
REFUTES='refutes the expected file'
UNCHECKED='the expected file was not checked, as elevator.c'
TOO='fails this case too, so check its files$'

# ---- A file that ours refutes ----

# The attempt prints what the expected file holds: a wrong answer to the first example.
while read -r name wrong; do
    scenario "$name: an attempt does not pass on its own output"
    write_source mine.c '#include <stdio.h>' "int main(void) { puts(\"$wrong\"); }"
    for input in input.txt 1.in; do cp "samples/$name/1.in" "$cases/$input"; done
    for output in output.txt 1.out; do save "$output" "$wrong\n"; done
    for unknown in correct_output.txt 1.exp; do cp "samples/$name/1.out" "$cases/$unknown"; done
    try "$runner" -s "$copy/mine.c" -d "$cases" "$name"
    expect 1 '^0 passed, 2 failed$'
    expect_of input.txt 'BAD CASE' "$name.c $REFUTES $cases/output.txt$"
    expect_of 1 'BAD CASE' "$name.c $REFUTES $cases/1.out$"
    try "$runner" -s "$copy/mine.c" -d "$cases/1.in" "$name"
    expect 1 '^BAD CASE' "$REFUTES $cases/1.out$"
    also 'the file is named once' said_once '/1.out'
done <<'END'
elevator 9
bus_race 99
hiring 1 1
END

scenario 'a dummy answer: the message holds all that was measured, each thing once'
pair dummy '9 1 0 0 0 0 chatter' 0
try "$runner" -s "$misbehave" elevator
also 'line by line' same "$(sed 's/([0-9.]* ms)/(TIME)/' "$work/said")" \
    "BAD CASE      elevator/dummy (TIME)
    elevator.c $REFUTES samples/elevator/dummy.out
    the input or that file may be mistyped, or that file may be left over from a run of yours
    elevator.c says: elevator: warning: data after the last number is ignored
    input: 9 1 0 0 0 0 chatter
    expected: 0
    stdout: 7
    elevator.c answers: 8
    stderr: just chatting
0 passed, 1 failed"

scenario 'an attempt that does not end well keeps its verdict, but one that is silent does not'
for order in abort exit_3 stopped_early silence; do pair "$order" "$SEVEN $order" 70; done
try "$runner" -s "$misbehave" elevator
for order in abort exit_3; do expect_of "$order" CRASH "$TOO" 'it answers: 7$'; done
expect_of stopped_early 'TIME LIMIT' "$TOO"
expect_of silence 'BAD CASE' "$REFUTES" 'nothing was printed'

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
pair unchecked '8 1 0 0 x 0\n' 7
try "$runner" -s "$copy/mine.c" elevator
expect 1 '^2 passed, 6 failed$'
expect_of empty 'WRONG ANSWER' "elevator.c $TOO" 'it says: elevator: line 1: N is missing'
expect_of numbered 'WRONG ANSWER' "$TOO" 'it says: elevator: line 1: N must be a whole number'
expect_of mistyped 'BAD CASE' "$REFUTES" 'elevator.c answers: 7$' '!says'
expect_of miscounted 'BAD CASE' "$REFUTES" 'says: .*data after the last number' 'answers: 7$'
expect_of windows 'WRONG ANSWER' 'it says: elevator: line 3: J ' 'got it as plain text'
expect_of headed 'WRONG ANSWER' 'it says: elevator: line 3: J '
expect_of sound PASS '!^ '
expect_of unchecked PASS "$UNCHECKED" 'it says: elevator: line 1: J '
also 'build/ stays as it is' same "$(ls -A "$copy/build")" ''

scenario 'an answer pasted below the input: ours passes, and its warning follows any verdict'
pair failed "$SEVEN\n7 abort" 7
pair passed "$SEVEN\n7" 7
try "$runner" -s "$misbehave" elevator
expect_of failed CRASH 'our solution passes, but says: .*data after the last number' "!$TOO"
expect_of passed PASS 'our solution passes, but says: .*data after the last number' '!not checked'

scenario 'a mistyped count draws its warning once, even if the answer is made to fit'
pair 1 '2 2\n2 1 3 1\n1 2 5 4\n2\n1 2 1\n' 4
cp "$copy/bus_race.c" "$copy/mine.c"
try "$runner" -s "$copy/mine.c" -d "$cases" bus_race
expect 0 '^PASS'
also 'with -s' said_once 'data after the last number'
try "$runner" -d "$cases" bus_race
also 'as without it' said_once 'data after the last number'

scenario "hiring's checker judges ours too, and only its remark on ours is shown"
add_checker_cases
pair short '2 6\n3 1\n' '1\n1\n'
try "$runner" -s "$misbehave" -d "$cases" hiring
expect_of tie 'WRONG ANSWER' '!hiring.c' '!our solution'
expect_of beaten 'BAD CASE' "hiring.c $REFUTES" 'judging hiring.c: .*at fault' \
    'hiring.c answers: 2$' '!H is 7'
expect_of short 'BAD CASE' 'it says: hiring: line 3: S is missing' "!$REFUTES"

scenario 'what ours prints is cut at 12 lines'
orders babble
cp "$misbehave" "$copy/elevator.c"
try "$runner" -s "$misbehave" elevator
expect_of babble CRASH 'it says: line 12$' '!says: line 13' 'it answers: answer 12$' '!answer 13'

# ---- A file that ours cannot check ----

# replace_ours STATEMENT: it follows some last words, and the answer that misbehave.c gives too.
replace_ours() {
    write_source elevator.c '#include <signal.h>' '#include <stdio.h>' \
        "int main(void) { fputs(\"last words\", stderr); puts(\"7\"); fflush(stdout); $1; }"
}

while IFS=: read -r statement cause; do
    scenario "the file rules, but not in silence, if ours ends with: $statement"
    pair 1 '9 1 0 0 0 0' '7\n'
    replace_ours "$statement"
    try "$runner" -s "$misbehave" elevator
    expect 0 '^1 passed' "$UNCHECKED .*$cause" 'it says: last words$'
done <<'END'
return 1:exit code 1$
raise(SIGABRT):SIGABRT$
raise(SIGXCPU):the limit is 1 s$
END

scenario 'that ours runs out of time is no second opinion'
pair mistyped "$SEVEN" 70
replace_ours 'raise(SIGXCPU)'
try "$runner" -s "$misbehave" elevator
expect_of mistyped 'WRONG ANSWER' '!elevator.c' '!last words'

scenario 'ours does not build'
pair mistyped "$SEVEN" 70
pair wrong '9 1 0 0 0 0' 7
write_source elevator.c 'not C'
try "$runner" -s "$misbehave" elevator
expect 1 '^WRONG ANSWER' '^1 passed, 1 failed$' '^note: elevator.c does not build' '!error'
also 'it is said once' said_once 'elevator\.c'

scenario 'the helper fails while it runs ours'
pair mistyped "$SEVEN" 70
orders nothing abort
before_helper 'case $* in */ours) echo its own words >&2 && exit 125 ;; esac'
try "$runner" -s "$misbehave" elevator
for name in mistyped: nothing:; do
    expect_of "$name" ERROR 'run of elevator.c, .*did not report' 'stderr: its own words$'
done
expect_of abort CRASH '!elevator.c'

scenario "the checker fails on the attempt's output"
pair beaten '2 6\n3 1\n3 1\n' '1\n2\n'
write_source samples/hiring/checker.c '#include <stdio.h>' \
    "int main(int count, char **files) { return getc(fopen(files[2], \"r\")) == '7' ? 99 : 3; }"
try "$runner" -s "$misbehave" -d "$cases" hiring
expect_of beaten ERROR 'exit code 99$'

# ---- An attempt in the place of ours ----

# as_without_s FOLDER SOURCE: from there, -s with that source prints what the $plain run did.
as_without_s() {
    try within "$1" "$runner" -s "$2" elevator
    same "$(untimed)" "$plain"
}

scenario 'an attempt is no witness for itself'
cp "$misbehave" "$copy/elevator.c"
orders chatter exit_3
pair lone '9 1 0 0 0 0' 8
pair rivalled '9 1 0 0 0 0 chatter' 8
pair wordy "$SEVEN" 'cost 7'
for name in rivalled wordy; do save "$name.ans" 7; done
try "$runner" elevator
plain=$(untimed)
try within "$copy" "$runner" -s elevator.c elevator
expect_of lone 'WRONG ANSWER' '!elevator.c'
expect_of rivalled 'BAD CASE' "$REFUTES" 'look at .*/rivalled.ans,' '!answers:'
expect_of wordy 'BAD CASE' "$REFUTES" 'more than an answer$'
expect_of exit_3 CRASH '!elevator.c'
also 'by its name' as_without_s "$copy" elevator.c
also 'from another folder' as_without_s "$cases" ../.././elevator.c
if links_work; then
    ln -s "$copy" "$kit/folder"
    ln -s "$copy/elevator.c" "$kit/mine.c"
    also 'through a link to its folder' as_without_s "$kit" folder/elevator.c
    also 'or to itself' as_without_s "$kit" mine.c
else
    skip "$title: no link can be made here"
fi

scenario 'but a file of the same name in another folder is checked'
cp "$misbehave" "$kit/elevator.c"
pair 1 '9 1 0 0 0 0' 7
try within "$kit" "$runner" -s elevator.c elevator
expect 1 '^BAD CASE' "$REFUTES"

# ---- What it costs ----

scenario 'ours runs once for each case'
orders nothing stopped_early
pair refuted "$SEVEN" 70
save refuted.ans 7
count_runs
try "$runner" -s "$misbehave" elevator
also 'and so does the attempt' ran 'ours elevator ours elevator ours elevator'

scenario 'ours is built once'
script "$kit/cc" <<END
echo "\$*" >>.kit/builds
exec $real_cc "\$@"
END
orders nothing exit_3
try env LDLIBS=-lc "$runner" -s "$misbehave" elevator
also 'for two cases' same "$(grep -c ' elevator.c' "$kit/builds")" 1
also "with the user's flags" holds "$kit/builds" '^-O0 -o .* elevator.c -lc -lm$'
try without_flags "$runner" -s "$misbehave" elevator
also 'or else quickly' holds "$kit/builds" '^-Og -o .* elevator.c -lm$'
summary
