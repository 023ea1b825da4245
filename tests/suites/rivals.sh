#!/bin/sh
# A case with two expected files, one of which may be left over from a run by hand.
. tests/lib/scenario.sh
REFUTES='refutes the expected file'

# left_over INPUT LEFT_OVER EXPECTED: the jury's answer is 8, and misbehave.c has left its 7.
left_over() {
    save "$1" '9 1 0 0 0 0'
    save "$2" 7
    save "$3" 8
}

cat >"$work/layouts" <<'END'
1.in 1.out 1.ans
02 02.out 02.a
003.dat 003.out 003.ans
t.in t.out t.ok
input4.txt out4.txt output4.txt
input5.txt ans5.txt output5.txt
input/6.txt out/6.txt output/6.txt
inputs/7.txt out/7.txt outputs/7.txt
Upper.in Upper.out UPPER.ans
8-ok 8-ok.out 8-ok.ok
input-ok.txt ans-ok.txt output-ok.txt
in/9.inp out/9.inp out/9.out
END

# ---- Which files are rivals ----

scenario 'a left-over never passes for the answer, in any layout'
while read -r input mine jurys; do left_over "$input" "$mine" "$jurys"; done <"$work/layouts"
try "$runner" -s "$misbehave" elevator
expect 1 '^0 passed, 12 failed$'
while read -r input mine jurys; do
    expect_of "${input%.in}" 'BAD CASE' "$REFUTES samples/elevator/$mine$" \
        "look at samples/elevator/$jurys," 'elevator.c answers: 8$' '!remov'
done <"$work/layouts"

for layout in '1.in 1.out 1.ans' 'in/1 out/1 output/1' 'in/1.in in/1.out out/1.ans' \
    'in/1.inp out/1.inp out/1.out'; do
    scenario "nor when -d names the input of $layout"
    # shellcheck disable=SC2086 # a list of words
    set -- $layout
    left_over "$@"
    try "$runner" -s "$misbehave" -d "$cases/$1" elevator
    expect 1 '^BAD CASE' "$REFUTES $cases/$2$" "look at $cases/$3," "^note: .*/$3 is not used$"
done

scenario 'a case with no rival names none, even between two that have one'
left_over 1.in 1.out 1.ans
pair 2 '9 1 0 0 0 0' 7
left_over 3.in 3.out 3.ans
left_over 4.in 4.out 4.out.bak
left_over 5.in 5.out 5.dat
left_over 6.in~ 6.out~ 6.ans~
save 6.ans 8
left_over input-inp output-inp output-ok
save input-ok '9 1 0 0 0 0' # it reads like a partner of input-inp, but is a case
try "$runner" -s "$misbehave" elevator
for name in 1 3; do expect_of "$name" 'BAD CASE' "look at .*/$name.ans,"; done
for name in 2 4 5 6.in~ input-inp; do expect_of "$name" 'BAD CASE' '!look at'; done

# ---- Judging beside a rival ----

scenario 'a right attempt is not failed by a left-over'
left_over 1.in 1.out 1.ans
cp "$copy/elevator.c" "$copy/mine.c"
try "$runner" -s "$copy/mine.c" elevator
expect 1 '^BAD CASE' "$REFUTES" '!WRONG' 'elevator.c answers: 8$'

scenario 'nor is ours, which only a lone file can fail'
left_over 1.in 1.out 1.ans
pair 2 '9 1 0 0 0 0' 7
count_runs
try "$runner" elevator
expect_of 1 'BAD CASE' "$REFUTES .*/1.out$" 'look at .*/1.ans,' 'expected: 7$' 'stdout: 8$'
expect 1 '!answers:|our_std'
expect_of 2 'WRONG ANSWER' '!elevator.c'
also 'each case runs once' ran 'elevator elevator'

scenario 'there too, a warning of spare data stands once, straight below the suspects'
pair 1 "$SEVEN\n2 1 8" 0
save 1.ans 0
try "$runner" elevator
also 'line by line' same "$(lines_of 1 | sed 1,2d)" \
    "    the input or that file may be mistyped, or that file may be left over from a run of yours
    stderr: elevator: warning: data after the last number is ignored
    look at samples/elevator/1.ans, which could be the right one
    input: $SEVEN
    input: 2 1 8
    expected: 0
    stdout: 7"

scenario 'the message names the solution of each problem'
left_over 1.in 1.out 1.ans
mv "$copy/samples/bus_race/1.out" "$copy/samples/bus_race/1.ans"
echo 99 >"$copy/samples/bus_race/1.out"
try "$runner" elevator bus_race
expect 1 '^BAD CASE +elevator/1 ' '^BAD CASE +bus_race/1 ' "bus_race.c $REFUTES" \
    "stdout: $(cat samples/bus_race/1.out)$"

scenario 'a left-over that is empty, or holds more than an answer'
left_over empty.in empty.out empty.ans
left_over wordy.in wordy.out wordy.ans
save empty.out ''
save wordy.out 'cost 7\n'
try "$runner" -s "$misbehave" elevator
also 'the line after the empty one names its rival' same "$(lines_of empty:)" \
    "BAD CASE      elevator/empty: the expected file samples/elevator/empty.out holds no answer
    look at samples/elevator/empty.ans, which could be the right one"
expect_of wordy 'BAD CASE' "$REFUTES .*/wordy.out$" 'look at .*/wordy.ans,' 'more than an answer$'

scenario 'where ours agrees with the chosen file, the attempt is judged by it'
orders right
pair wrong '9 1 0 0 0 0' 8
save right.ans 8
save wrong.ans 7
try "$runner" -s "$misbehave" elevator
expect 1 '^note: .*/right.ans is not used$' '^note: .*/wrong.ans is not used$' '!look at'
expect_of right PASS
expect_of wrong 'WRONG ANSWER' '^ +-8$' '^ +\+7$'

scenario "hiring's checker decides"
for name in other smaller; do
    save "$name.in" '4 7\n3 1\n3 1\n3 1\n7 2\n'
    save "$name.ans" '2\n1\n2\n'
done
save other.out '2\n3\n2\n'
save smaller.out '1\n1\n'
save dearer.in '3 3\n3 1\n2 1\n3 1\n'
save dearer.ans '1\n2\n'
save dearer.out '1\n1\n'
try "$runner" -d "$cases" hiring
expect_of other PASS
for name in smaller dearer; do expect_of "$name" 'BAD CASE' "look at .*/$name.ans,"; done

scenario 'and half credit for ours refutes a file too'
pair 1 '3 3\n3 1\n2 1\n3 1\n' '1\n2\n'
save 1.ans '1\n1\n'
write_source hiring.c '#include <stdio.h>' 'int main(void) { puts("1 1"); }'
try "$runner" -d "$cases" hiring
expect 1 '^BAD CASE' "$REFUTES" 'H is right'
summary
