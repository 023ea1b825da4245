#!/bin/sh
# How the runner finds the cases, and which of them it runs.
. tests/lib/scenario.sh

# add_pairs INPUT EXPECTED...: each pair has its own answer, so only its own files pass together.
add_pairs() {
    answer=0
    while [ $# -gt 0 ]; do
        answer=$((answer + 1))
        save "$1" "$((answer + 1)) 1 0 0 0 0"
        save "$2" "$answer"
        shift 2
    done
}

# add_strays FILE...: each would fail as an input, and as an answer.
add_strays() { for stray; do save "$stray" 0; done; }

add_archives() {
    add_pairs 01 01.a  001.dat 001.ans  4.in.txt 4.out.txt  5.IN 5.OUT \
        9.in 9.out  10.in 10.out  11.in 11.out  a.in a.sol  in_1.txt out_1.txt \
        input/input0.txt output/output0.txt  input1.txt output1.txt  lift.in.6 lift.out.6 \
        sub/7.in sub/7.out  Upper.in upper.out  LIFT.INP LIFT.OUT  12.in 12.ok \
        inputs/13.txt outputs/13.txt  inputs/14.in answers/14.ans
}

passed_names() { awk '$1 == "PASS" { print substr($2, length("elevator/") + 1) }' "$work/said"; }

scenario 'no cases'
try "$runner" elevator
expect 1 '^ERROR +elevator: no cases' '^0 passed, 1 failed$'

scenario 'a folder that cannot be listed in full'
add_pairs 1.in 1.out
mkdir "$kit/bin"
script "$kit/bin/find" <<END
"$(command -v find)" "\$@"
exit 1
END
try env PATH="$kit/bin:$PATH" "$runner" elevator
expect 1 '^ERROR +elevator: cannot list' '^1 passed, 1 failed$'

scenario 'test archives run as they come, and other files get a note'
add_archives
add_strays 9.ans notes.txt stray.out .hidden .git/1.in ../4.in
try "$runner" elevator
expect 0 '^18 passed, 0 failed$' '^note: samples/elevator/9.ans' '^note: .*/notes.txt' \
    '^note: .*/stray.out' '^note: samples/4.in' '!hidden|\.git|samples/runner'
also 'in the order of their numbers' same "$(passed_names | xargs)" "$(echo '01 001.dat 4.in.txt
    5.IN 9 10 11 12 LIFT.INP Upper a in_1.txt input/input0.txt input1.txt inputs/13.txt inputs/14
    lift.in.6 sub/7' | xargs)"

scenario '-d runs one case of an archive alone'
add_archives
for single in 9.in 01 Upper.in sub/7.in input/input0.txt inputs/14.in; do
    try within "$cases" "$runner" -d "$single" elevator
    also "$single" gave 0 "^PASS .*/$(basename "$single" .in) " '^1 passed' '!^note'
done

scenario '-d names the expected file that it takes, and notes its rivals'
add_pairs 1.in 1.out  2.in 2.out
add_strays 1.ans 1.ok 1.dat 2.ans notes.txt
try "$runner" -d "$cases/1.in" elevator
expect 0 '^ +the expected file is .*/1.out$' '^note: .*/1.ans is not used$' '^note: .*/1.ok '
also 'and no other file' same "$(grep -c '^note' "$work/said")" 2

for below in '' group/; do
    scenario "-d takes the nearest partner of input/${below}input1.txt, and notes a farther one"
    add_pairs "input/${below}input1.txt" "input/${below}output1.txt"
    add_strays "output/${below}output1.txt" "output/${below}output2.txt"
    try "$runner" -d "$cases/input/${below}input1.txt" elevator
    expect 0 "expected file is .*/input/${below}output1.txt$" "^note: .*/output/${below}output1.txt"
    also 'and no other file' said_once '^note'
done

for input in sol/01 ans/tests/01 OUT/lift.1; do
    scenario "-d $input is not its own rival"
    add_pairs "$input" "$input.a"
    try "$runner" -d "$cases/$input" elevator
    expect 0 '^1 passed' '!^note'
done

scenario 'whatever NAME is, NAME.in goes with NAME.out or NAME.ans'
set -- only.in only.ans
for name in 1 01 walk walk-in walk-out out a 'мой тест.1' ' -n \*[x] ' "it's 100%" 'two
lines'; do
    set -- "$@" "$name.in" "$name.out"
done
add_pairs "$@"
add_strays 1 1.dat 1.ans 1.sol b c d e f g h i
try "$runner" elevator
expect 0 '^12 passed, 0 failed$' '^note: and 2 more files'
also 'ten notes are shown' same "$(grep -c 'is not used$' "$work/said")" 10

scenario 'each word for an input beats the next'
add_pairs 1.in 1.out  2.input 2.out  3.dat 3.out  4.inputs 4.out  5.inp 5.out
add_strays 1.input 2.dat 3.inputs 4.inp 5
try "$runner" elevator
expect 0 '^5 passed, 0 failed$'

scenario 'each word for an expected file beats the next'
add_pairs 1.in 1.out  2.in 2.ans  3.in 3.answer  4.in 4.sol  5.in 5.expected  6.in 6.a \
    7.in 7.answers  8_in 8_ok  9_in 9_out  10_in 10_output
add_strays 1.ans 2.answer 3.sol 4.expected 5.a 6.answers 7.ok 8_out 9_output 10_outputs
try "$runner" elevator
expect 0 '^10 passed, 0 failed$'

scenario 'stored pairs in whose paths a rare word gives no role'
add_pairs input-ok.txt output-ok.txt  input-inp.txt output-inp.txt  1-ok 1-ok.out \
    ok/01 ok/01.a  ok/2.in ok/2.out  inputs/2.in inputs/2.out  in/2.dat out/2.ans
try "$runner" elevator
expect 0 '^7 passed, 0 failed$'

scenario 'expected and output are one word, with the rank of expected'
add_pairs input.txt expected_output.txt  input2.txt expected-output2.txt  3.in 3.expected.out \
    in4 'Expected OUT4'  input/5.txt EXPECTED_OUTPUT/5.txt  6.in 6.sol  7.in 7.expected_output
add_strays output.txt output/5.txt 6.expected.out 7.a
try "$runner" elevator
expect 0 '^7 passed, 0 failed$'
for single in input.txt input/5.txt; do
    try "$runner" -d "$cases/$single" elevator
    also "-d $single" gave 0 '^1 passed' '^note: .*/output(/5)?.txt is not used$'
done

scenario 'also where a rare word gives a folder its role'
add_pairs inputs/1.in outputs/1.expected.out
try "$runner" elevator
expect 0 '^1 passed, 0 failed$' '!^note'

scenario 'and such a folder loses to the joined word'
add_pairs inputs/1.txt expected_output/1.txt
add_strays outputs/1.txt
try "$runner" elevator
expect 0 '^1 passed, 0 failed$' '^note: .*/outputs/1.txt is not used$'

scenario 'but not in the plural, or without a separator'
add_strays input.txt expected_outputs.txt input/x.txt expectedoutput/x.txt
try "$runner" elevator
expect 1 '^ERROR +elevator: no cases'

scenario 'nor in a stored pair, whose expected file no other input takes'
add_pairs expected_input.txt expected_output.txt  input.txt output.txt \
    as-expected.in as-expected.out  as-.in as-.ans  unexpected.in unexpected.out \
    expected_output/01 expected_output/01.a  in/2.dat out/2.ans
add_strays expected_output/2.in
try "$runner" elevator
expect 1 '^7 passed, 1 failed$' '^BAD CASE +elevator/expected_output/2: no expected' '!^note'

scenario 'a folder has a role only by its whole name, in any letter case'
add_pairs first-in/1.in first-in/1.out  first-out/1.in first-out/1.out  Input/2 OUTPUT/2
try "$runner" elevator
expect 0 '^3 passed, 0 failed$'

scenario 'a file or a folder may be a link, but a broken one is a bad case'
add_pairs 1.in 1.out  sub/2.in sub/2.out
add_strays broken.out lost.in
if links_work; then
    ln -s sub "$cases/folder"
    ln -s 1.in "$cases/link.in"
    ln -s 1.out "$cases/link.out"
    ln -s nowhere "$cases/broken.in"
    ln -s nowhere "$cases/lost.out"
    link_posix_utilities
    try env PATH="$kit/bin" "$runner" elevator
    expect 1 '^4 passed, 2 failed$' '!not found' '!No such' '!^note'
    for file in broken lost; do expect_of "$file:" 'BAD CASE' 'cannot read'; done
else
    skip "$title: no link can be made here"
fi

scenario 'an exact partner beats one that differs in letter case'
add_pairs a.in a.ans  A.in A.out  b.in b.out
add_strays b.OUT
if [ "$(find "$cases" -type f | wc -l)" -eq 7 ]; then
    try "$runner" elevator
    expect 0 '^3 passed, 0 failed$'
else
    skip "$title: this file system ignores letter case"
fi

scenario 'an output that is left over is no answer'
add_pairs input.txt expected.txt  input1.txt answer1.txt  2.in 2.ok  in_3.txt ans_3.txt \
    in/4 expected/4  5.in 5.out  input6.txt answers6.txt
add_strays output.txt output1.txt 2.output out_3.txt out/4 5.ans output6.txt
try "$runner" elevator
expect 0 '^7 passed, 0 failed$'

scenario "a backup gets a note and Windows's mark none, but a pair of such names is a case"
add_pairs 1.in 1.out  02 02.a  3.in.bak 3.out.bak  4.in~ 4.out~
add_strays 1.in:Zone.Identifier 1.out:Zone.Identifier 1.in~ 1.out~ 1.in.bak 1.out.bak 02~
try "$runner" elevator
expect 0 '^4 passed, 0 failed$' '1.in~ is not' '1.in.bak is not' '!Zone'

scenario 'a test with no answer is a bad case, but a number alone does not make a file a test'
add_pairs 01 01.a  test1 test1.a  lift.in.1 lift.out.1
add_strays notes2.txt 01.in.bak mine2.cpp
add_strays 02 test2 lift.in.2 input3.txt 004.dat b.inp
try "$runner" elevator
expect 1 '^3 passed, 6 failed$' '^BAD CASE +elevator/02: no expected' \
    '!^BAD CASE.*(notes2|bak|mine2)'

scenario 'a program beside its source is no test, unless it has a partner or is named as an input'
add_pairs 02 02.a
add_strays 02.cpp  2.in 2.c 2.in.c  03 03.h sub/03.c
for program in 11.c 12.cpp 13.cc 14.cxx 15.c++ 16.C sub/17.CPP; do
    add_strays "$program" "${program%.*}"
done
try "$runner" elevator
expect 1 '^1 passed, 2 failed$' '^note: .*/11 is not used$' '^BAD CASE .*/2:' '^BAD CASE .*/03:'
summary
