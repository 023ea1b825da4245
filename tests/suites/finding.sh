#!/bin/sh
# How the runner finds the cases, and which of them it runs.
. tests/lib/copy.sh
reuse_helper

fresh_cases elevator
try env NO_COLOR=1 "$TOOLS/terminal" "$runner" elevator
check 'no cases, and NO_COLOR' gave 1 'elevator: no cases' '^0 passed, 1 failed$' "!$escape"

# Each expected file holds another wrong answer, so the diffs show which files were paired.
archive='01 01.a  001.dat 001.ans  4.in.txt 4.out.txt  5.IN 5.OUT  9.in 9.out  10.in 10.out  11.in 11.out
    a.in a.sol  in_1.txt out_1.txt  input/input0.txt output/output0.txt  input1.txt output1.txt
    lift.in.6 lift.out.6  sub/7.in sub/7.out  Upper.in upper.out  LIFT.INP LIFT.OUT  12.in 12.ok
    inputs/13.txt outputs/13.txt  inputs/14.in answers/14.ans'
for folder in sub input output inputs outputs answers .git; do mkdir "$cases/$folder"; done
wrong=900
# shellcheck disable=SC2086 # a list of words
set -- $archive
while [ $# -gt 0 ]; do
    wrong=$((wrong + 1))
    save "$1" '12 3 1 2 2 1\n2 2 11\n' && save "$2" "$wrong\n"
    echo "elevator/${1%.in} -$wrong" >>"$work/wanted"
    shift 2
done
for stray in 9.ans notes.txt stray.out .hidden .git/1.in ../4.in; do save "$stray" 10; done
try "$runner" elevator
awk '/^WRONG/ { name = $3 } /^ +-9/ { print name, $1 }' "$work/said" >"$work/paired"
check 'test archives run as they come' test "$(sort "$work/paired")" = "$(sort "$work/wanted")"
check 'in the order of their numbers' \
    test "$(grep -E '/(9|10|11) ' "$work/paired" | tr -dc '0-9/-')" = /9-905/10-906/11-907
check 'other files get a note' gave 1 '^0 passed, 18 failed$' '^note: samples/elevator/9.ans' \
    '^note: .*/notes.txt' '^note: .*/stray.out' '^note: samples/4.in' '!hidden|\.git|\.c is not'
rm "$copy/samples/4.in"

# runs_alone INPUT: -d runs that case only, with the expected file that it had among the rest.
runs_alone() {
    try within "$cases" "$runner" -d "$1" elevator
    answer=$(awk -v name="elevator/${1%.in}" '$1 == name { print $2 }' "$work/paired")
    gave 1 '^0 passed, 1 failed$' "^ +$answer\$" '!^note'
}
for single in 9.in 01 Upper.in sub/7.in input/input0.txt inputs/14.in; do
    check "-d $single" runs_alone "$single"
done

try "$runner" -x bus_race elevator hiring
check '-x stops at the first failure' gave 1 '^3 passed, 1 failed$' '!hiring/' '^note: -x stops'
try "$runner" bus_race -x && check 'and changes nothing without one' gave 0 '^3 passed' '!^note'

# Whatever NAME is, NAME.in goes with NAME.out or NAME.ans. Each input has its own answer.
fresh_cases elevator
floor=1
for name in 1 01 walk walk-in walk-out out a 'мой тест.1' ' -n \*[x] ' "it's 100%" 'two
lines'; do
    pair "$name.out" "$((floor + 1)) 1 0 0 0 0" "$floor"
    floor=$((floor + 1))
done
pair only.ans '1 1 0 0 0 0' 0
ln -s 1.in "$cases/link.in" && ln -s 1.out "$cases/link.out"
for stray in 1 1.dat 1.ans 1.sol b c d e f g h i; do save "$stray" 0; done
try "$runner" elevator && check 'stored pairs of any name' gave 0 '^13 passed, 0 failed$'
check 'many notes are cut short' gave 0 '^note: and 2 more files'

# pairs_up NAME FILE...: inputs and their expected files by turns. Each pair has its own answer.
pairs_up() {
    pairs_name=$1 floor=1
    shift
    while [ $# -gt 0 ]; do
        mkdir -p "$(dirname "$cases/$1")" "$(dirname "$cases/$2")"
        save "$1" "$((floor + 1)) 1 0 0 0 0" && save "$2" "$floor"
        floor=$((floor + 1))
        shift 2
    done
    try "$runner" elevator && check "$pairs_name" gave 0 "^$((floor - 1)) passed, 0 failed$"
}

fresh_cases elevator
pairs_up 'stored pairs in whose paths a rare word gives no role' input-ok.txt output-ok.txt \
    input-inp.txt output-inp.txt \
    1-ok 1-ok.out  ok/01 ok/01.a  ok/2.in ok/2.out  inputs/2.in inputs/2.out  in/2.dat out/2.ans

fresh_cases elevator && mkdir "$cases/out"
for stray in output.txt output1.txt 2.output out_3.txt out/4 5.ans output6.txt; do save "$stray" 0; done
pairs_up 'an output that is left over is no answer' input.txt expected.txt  input1.txt answer1.txt \
    2.in 2.ok  in_3.txt ans_3.txt  in/4 expected/4  5.in 5.out  input6.txt answers6.txt

fresh_cases elevator
for twin in 1.in:Zone.Identifier 1.out:Zone.Identifier 1.in~ 1.out~ 1.in.bak 1.out.bak 02~; do
    save "$twin" 0
done
pairs_up 'a twin is no case, but a pair that only looks like twins is' 1.in 1.out  02 02.a \
    3.in.bak 3.out.bak  4.in~ 4.out~
check "a backup gets a note, Windows's mark none" gave 0 '1.in~ is not' '1.in.bak is not' '!Zone'

fresh_cases elevator
for stray in notes2.txt 01.in.bak mine2.cpp; do save "$stray" 0; done
pairs_up 'a number alone does not make a file a test' 01 01.a  test1 test1.a  lift.in.1 lift.out.1
for lone in 02 test2 lift.in.2 input3.txt 004.dat b.inp; do save "$lone" '1 1 0 0 0 0'; done
try "$runner" elevator
check 'a numbered test with no answer' gave 1 '^3 passed, 6 failed$' '^BAD CASE +elevator/02: no expected'
summary
