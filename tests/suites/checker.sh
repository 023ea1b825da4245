#!/bin/sh
# The hiring checker gives each kind of output its exit code and its one line.
. tests/lib/answer.sh
prepare_problem hiring

# judges CODE TEXT OUTPUT [ANSWER]: the files are given as printf formats.
# shellcheck disable=SC2059
judges() {
    printf -- "$input" >"$work/in"
    printf -- "$3" >"$work/output"
    printf -- "${4-$answer}" >"$work/answer"
    says "$1" "$2" "$work/in" "$work/output" "$work/answer"
}

# says CODE TEXT ARGUMENT...
says() {
    wanted=$1
    text=$2
    shift 2
    "$checker" "$@" 2>"$work/said"
    status=$?
    gave "$wanted" "$text"
    said_one_line
}

# Two of candidates 2, 3 and 5 cost 6. One of them costs 8 with number 4, and 21 with number 1.
input='5 8\n6 6\n3 1\n3 1\n4 1\n3 1\n'
answer='2\n2\n3\n'
check 'the expected crew' judges 0 'ok' '2\n2\n3\n'
check 'another best crew, in any order' judges 0 'ok' '2 5 2'
check 'files saved on Windows' \
    judges 0 'ok' '\357\273\2772\r\n2\r\n5' '\377\3762\0\n\0002\0 \0003\0'
check 'too few' judges 1 'H is 1, expected 2' '1 2'
check 'too many for the budget' judges 1 'H is 3, expected 2' '3 2 3 5'
check 'an absurd H' judges 1 'expected 2' '18446744073709551618 2 3'
check 'no output' judges 2 'malformed' ''
check 'a word for H' judges 2 'malformed' 'two 2 3'
check 'a negative H' judges 2 'malformed' '-2 2 3'
check 'a padded H' judges 2 'H has a leading zero' '02 2 3'
check 'H alone' judges 7 'entry 1 of the list is missing' '2'
check 'a short list' judges 7 'entry 2 of the list is missing' '2 2'
check 'a long list' judges 7 'more than 2 entries' '2 2 3 5'
check 'a repeat' judges 7 'entry 2 of the list repeats' '2 3 3'
check 'candidate 0' judges 7 'not between 1 and N' '2 0 3'
check 'candidate N + 1' judges 7 'not between 1 and N' '2 2 6'
check 'a number that wraps round' judges 7 'not between 1 and N' '2 2 18446744073709551619'
check 'a fraction in the list' judges 7 'not a whole number' '2 2 3.0'
check 'a padded entry' judges 7 'entry 2 of the list has a leading zero' '2 2 003'
check 'a crew over the budget' judges 7 'costs 21/1, over the budget of 8 by 13' '2 1 2'
check 'a dearer crew at exactly the budget' \
    judges 7 'dearer by 2: it costs 8/1, the expected one 6/1' '2 2 4'
EITHER='^the input or the expected file is at fault'
check 'a larger crew than expected' judges 3 "$EITHER" '2 2 3' '1 2'
check 'a cheaper crew than expected' judges 3 "$EITHER" '2 2 3' '2 2 4'
check 'an expected crew over the budget' judges 3 "$EITHER" '2 2 3' '2 1 2'
check 'an expected candidate N + 1' judges 3 "$EITHER" '2 2 3' '2 2 6'
check 'an expected candidate 0' judges 3 '^the expected file is at fault' '2 2 3' '2 2 0'
check 'an empty expected file' judges 3 '^the expected file is at fault' '2 2 3' ''
check 'headings in the expected file' judges 0 'ok' '2 2 3' 'Вывод #1\n-----\n2 2 3'
check 'a heading in the output too' judges 2 'malformed' 'Out\n2 2 3' 'Out\n2 2 3'
check 'text before the expected H' judges 3 'expected file is at fault' '2 2 3' 'Output: 2 2 3'
check 'a missing expected file' says 3 'cannot open' "$work/in" "$work/output" "$work/none"
check 'a missing output file' says 2 'cannot open' "$work/in" "$work/none" "$work/output"
check 'missing arguments' says 3 usage "$work/in"

input='Ввод\n1\302\2404\n5 1\n'
answer='0\n'
check 'nobody, with a pasted input' judges 0 'ok' '0'
check 'nobody, but a list' judges 7 'more than 0 entries' '0 1'
check 'nobody, padded' judges 2 'H has a leading zero' '00'
input='02 06\n03 01\n003 1\n'
check 'a padded input and expected file' judges 0 'ok' '2 1 2' '02 01 002'
input='Input # 2\r1 4\r5 1\r'
check 'a numbered heading' judges 0 'ok' '0'
input='Example 1\n1 4\n5 1\n'
check 'a heading whose number could be N' judges 3 'input file is at fault' '0'
input='2 4\n5 1\n'
check 'an input cut short' judges 3 'input file is at fault' '0'

# The crews without either of the two who ask more than 1 cost about 4e8, 2.5e-9 apart.
"$generate" near_costs_a 1 5 >"$work/in"
crew_without() {
    echo 24999
    awk -v out="$1" 'NR > 1 && $1 != out { print NR - 1 }' "$work/in"
}
top_wage=$(sed 1d "$work/in" | sort -n | sed -n '$s/ .*//p')
crew_without "$top_wage" >"$work/cheaper"
crew_without $((top_wage - 1)) >"$work/dearer"
check 'a crew dearer by 2.5e-9' says 7 'dearer by 2\.5' "$work/in" "$work/dearer" "$work/cheaper"
check 'a crew cheaper by 2.5e-9' says 3 'cheaper by 2\.5' "$work/in" "$work/cheaper" "$work/dearer"
summary
