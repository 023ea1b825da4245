#!/bin/sh
# What the runner feeds a program, how it compares the output, and what it shows of a failure.
. tests/lib/scenario.sh

# ---- Inputs ----

# This program prints the value of each byte of its input.
add_speller() {
    write_source "$1" '#include <stdio.h>' 'int main(void) {' \
        '    for (int c = getchar(); c != EOF; c = getchar()) printf("%d ", c);' '}'
}
spelled() { printf '%b' "$1" | od -A n -t u1 | xargs; }

scenario 'an attempt gets clean text, and a plain file as it is'
add_speller spell.c
clean=$(spelled '1 2\n3\n')
while read -r name text; do pair "$name" "$text" "$clean"; done <<'END'
mark \357\273\2771 2\n3\n
crlf 1 2\r\n3\r\n
no-break 1\302\2402\n3\240\n
zero-width 1\342\200\2132\n3\n
padded 1 2\n3\032\0\0
heading Входные данные\n1 2\n3\n
heading-lf \nInput:\n\n1 2\n3\n
heading-crlf Input:\r\n1 2\r\n3\r\n
heading-dashes -----\n1 2\n3\n
heading-cr Input:\r1 2\r3\r
numbered Input #1\n# 2 of 3\n1 2\n3\n
numbered-bare #1\n1 2\n3\n
numbered-utf8 Входные данные #1\r\n1 2\r\n3\r\n
numbered-cp1251 \302\342\356\344 #1\n1 2\n3\n
numbered-little \377\376#\0001\0\n\0001\0 \0002\0\n\0003\0
numbered-big \376\377\004\022\0#\0001\0\n\0001\0 \0002\0\n\0003
little \377\3761\0\240\0002\0\r\0\n\0003\0
big \0001\040\013\0002\0\n\0003
little-heading \377\3762\0044\004\n\0001\0 \0002\0\n\0003\0
END
pair plain '\n1  2\n\n3' "$(spelled '\n1  2\n\n3')"
pair no-heading 'Test 1 #2\n3' "$(spelled 'Test 1 #2\n3')"
cksum "$cases"/* >"$kit/sums"
try "$runner" -s "$copy/spell.c" elevator
expect 0 '^21 passed'
also 'the files stay as they were' same "$(cksum "$cases"/*)" "$(cat "$kit/sums")"

scenario 'our own solution gets any file as it is'
add_speller elevator.c
pair mark '\357\273\2771\r\n' '239 187 191 49 13 10'
pair heading 'In\n1' '73 110 10 49'
try "$runner" elevator
expect 0 '^2 passed'

# ---- Comparing ----

scenario 'expected files as people save them'
while read -r name text; do pair "$name" '2 1 2 1 1 1 2 1 2' "$text"; done <<'END'
crlf -1\r\n
mark \357\273\277-1\n
blanks \302\240-1 \t\240\n\n\032
little \377\376-\0001\0\r\0\n\0
big \376\377\0-\0001\0\n
en-dash \342\200\2231
em-dash \342\200\2241
en-dash-little \377\376\023\0401\0
en-dash-big \376\377\040\023\0001
en-dash-cp1251 \2261
em-dash-cp1251 \2271
minus \342\210\2221
minus-little \377\376\022\0421\0
minus-big \376\377\042\022\0001
zero-width \342\200\213-\342\200\2131\342\200\213
zero-width-little \377\376\013\040\023\040\013\0401\0\013\040
zero-width-big \376\377\040\013\040\023\040\013\0001\040\013
heading Выходные данные\n-1\n
heading-numbered Output #1\r\n\r\n\342\210\2221
heading-dashes -----\n-1\n
heading-minus -\n-1\n
heading-cp1251 \316\362\342\345\362 #1\n\2261
heading-little \377\3764\0040\004#\0002\0\n\0-\0001\0
heading-big \376\377\0044\0040\0\n\0-\0001
END
# This race takes one minute, and no minus here is the sign of that 1.
pair double '2 1 1 2 1 1 2 1 2' '--\n1\n'
pair worded '2 1 1 2 1 1 2 1 2' 'Output -\n1\n'
pair higher '2 1 1 2 1 1 2 1 2' '-\rOutput #1\r1\r'
try "$runner" -d "$cases" bus_race
expect 0 '^27 passed, 0 failed$'

scenario 'an answer of 77, with nothing but POSIX utilities'
stairs='78 1 0 0 0 0\n'
pair other "$stairs" '78\n'
pair missing "$stairs" '77\n77\n'
pair split "$stairs" '7 7\n'
pair wide-split "$stairs" '\377\3767\0 \0\013\0407\0'
pair long "$stairs" "$(printf '%0500d\n' 0 && awk 'BEGIN { for (i = 1; i <= 50; i++) print i }')"
save alone.in 1
link_posix_utilities
try env PATH="$kit/bin" "$runner" elevator
expect 1 '^0 passed, 6 failed$' '!not found' '!No such' '!^note'
expect_of other 'WRONG ANSWER' '^ +-78$' '^ +\+77$'
expect_of missing 'WRONG ANSWER'
expect_of split 'WRONG ANSWER'
expect_of wide-split 'WRONG ANSWER'
expect_of long 'WRONG ANSWER' '^ +-11$' '!-12$' 'and 40 more lines' '!0{200}'
expect_of alone: 'BAD CASE' 'no expected file'

scenario 'an output may be untidy, but must be plain ASCII in the expected lines, with no heading'
orders untidy chatter zero_byte silence en_dash
pair extra "$SEVEN two_lines" '7\n'
pair two_lines '78 1 0 0 0 0 two_lines' '77\n'
pair heading "$SEVEN heading" 'Output:\n7\n'
pair dashes "$SEVEN dashes" '-----\n7\n'
try "$runner" -s "$misbehave" elevator
expect_of untidy PASS
expect_of chatter PASS 'stderr: just chatting'
expect_of zero_byte 'WRONG ANSWER' 'not plain ASCII'
expect_of en_dash 'WRONG ANSWER' 'not plain ASCII'
expect_of silence 'WRONG ANSWER'
expect_of two_lines 'WRONG ANSWER'
expect_of extra 'WRONG ANSWER' '^ +\+7$'
expect_of heading 'WRONG ANSWER' '^ +\+Output:$'
expect_of dashes 'WRONG ANSWER' '^ +\+-----$'

# No true answer is like these, so the faulty program takes the place of ours.
scenario "the expected file's own dash, or its words on other lines, fail too"
pair en_dash "$SEVEN en_dash" '\342\200\2237\n'
pair two_lines "$SEVEN two_lines" '7 7\n'
cp "$misbehave" "$copy/elevator.c"
try "$runner" elevator
expect_of en_dash 'WRONG ANSWER' 'not plain ASCII'
expect_of two_lines 'WRONG ANSWER'

for name in elevator hiring; do
    scenario "$name: an expected file without an answer is at fault, whatever is printed"
    pair empty "$SEVEN empty_line" ''
    pair blank "$SEVEN silence" '\357\273\277 \r\n'
    pair answered "$SEVEN" ''
    pair title "$SEVEN silence" 'Output #1\n'
    pair utf16-titles "$SEVEN empty_line" '\377\3764\004#\0001\0\n\0\376\377\0044\0\n'
    try "$runner" -s "$misbehave" -d "$cases" "$name"
    for file in empty blank answered title; do expect_of "$file:" 'BAD CASE' 'holds no answer'; done
    expect_of utf16-titles: 'BAD CASE' 'holds no answer'
done

scenario 'so is one with text beside or below its answer, or with a lone minus above 1'
pair english "$SEVEN" 'Output: 7\n'
pair russian "$SEVEN" '\377\3764\004 \0007\0\n\0007\0'
pair dashes "$SEVEN" '7\n-----\n'
pair minus "$SEVEN" '-\n1\n'
pair en-dash "$SEVEN" '\377\376A\0\n\0\023\040\r\0\n\0\n\0001\0'
try "$runner" -s "$misbehave" elevator
expect_of english 'BAD CASE' 'more than an answer' 'expected: Output: 7$'
expect_of russian 'BAD CASE' 'more than an answer' 'expected: \?+ 7$' 'expected: 7$'
expect_of dashes 'BAD CASE' 'more than an answer' 'expected: 7$' 'expected: -----$'
for file in minus en-dash; do expect_of "$file" 'BAD CASE' 'minus stands apart'; done

scenario 'the right answer is not enough'
use_real_helper
judge_orders exit_3 burn_1050_ms
expect_of exit_3 CRASH 'exit code 3$'
expect_of burn_1050_ms 'TIME LIMIT'

scenario 'a case runs in an empty folder'
pair 1 "$SEVEN use_a_file" 7
pair 2 "$SEVEN litter" 7
pair 3 '9 1 0 0 0 0 litter' 8
try "$runner" -s "$misbehave" elevator
expect_of 1 'WRONG ANSWER' 'nothing was printed' 'wrote output.txt'
expect_of 3 'WRONG ANSWER' '!wrote'
also 'and nothing is left behind' same "$(find "$copy" -name output.txt)" ''

scenario 'a failure shows an input of up to 200 bytes'
pair short "$SEVEN\n$(printf '%0188d' 0)" 8
pair long "$SEVEN\n$(printf '%0189d' 0)" 8
try "$runner" elevator
expect_of short 'WRONG ANSWER' "^ +input: $SEVEN$" '^ +input: 0{188}$'
expect_of long 'WRONG ANSWER' 'the input is samples/elevator/long.in$' '!input:'

scenario 'a run with no sound report of its own is an ERROR, whatever it printed'
script "$kit/limit" <<'END'
[ $# -gt 4 ] || exit 0
echo 7
case $(cat) in
*sound) echo exit 0 0 0 >"$5" ;;
*unknown) echo odd 0 0 0 >"$5" ;;
*failed) echo its own words >&2 && exit 125 ;;
esac
END
judge_orders 1_empty 2_sound 3_stale 4_unknown 5_failed
expect 1 '^ERROR' '^1 passed, 4 failed' 'stderr: its own words' '!^(CRASH|WRONG)|elevator.c'

# unwritable_scenario FILE: its helper puts a folder where the runner is going to write.
unwritable_scenario() {
    scenario "a failed write of the runner's file '$1' is an ERROR"
    before_helper "mkdir -p \"\${0%/*}/$1\""
}

for file in clean expected got our_stderr; do
    unwritable_scenario "$file"
    pair 1 "$SEVEN\r\n" '7\r\n'
    try "$runner" -s "$misbehave" elevator
    expect 1 '^ERROR .*cannot write' '!^[^E]'
done

unwritable_scenario our_stdout
pair 1 "$SEVEN" 70
try "$runner" -s "$misbehave" elevator
expect 1 '^ERROR .*cannot write' '!^[^E]'

# These two are written after the verdict's line.
for file in own_text report_text; do
    unwritable_scenario "$file"
    judge_orders chatter
    expect 1 '^ERROR .*cannot write'
done

# ---- Hiring ----

scenario 'the checker decides'
add_checker_cases
try "$runner" -d "$cases" hiring
expect_of tie PASS
expect_of beaten 'BAD CASE' 'expected file is at fault'
write_source samples/hiring/checker.c 'int main(void) { return 99; }'
try "$runner" -d "$cases" hiring
expect_of tie ERROR 'the checker failed with exit code 99$'

scenario 'a crew on a line too long for the environment, where bash has exported _'
awk 'BEGIN { print 25000, 25000; while (i++ < 25000) print 1, 1 }' >"$cases/1.in"
awk 'BEGIN { printf "25000"; while (i++ < 25000) printf " %d", i }' >"$cases/1.out"
try env _=exported "$runner" -d "$cases" hiring
expect 0 '^1 passed'

# judge_crew OUTPUT: an attempt at hiring that prints this.
judge_crew() {
    write_source mine.c '#include <stdio.h>' "int main(void) { puts(\"$1\"); }"
    try "$runner" -s "$copy/mine.c" -d "$cases" hiring
}

# Nineteen candidates are cheap. The best crew takes number 20 too, and number 21 is dearer.
CHEAP='1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19'
add_long_crew() {
    pair long "21 29 $(echo "$CHEAP" | sed 's/[0-9][0-9]*/1 1/g') 5 4 6 5" \
        "$(echo "20 $CHEAP 20" | tr ' ' '\n')"
}

scenario 'half credit is not passed, says by how much, and shows no long list'
add_long_crew
judge_crew "20 21 $CHEAP"
expect 1 '^HALF CREDIT' 'H is right.* dearer by 0.05: it costs 144/5' '!diff|stdout' '^0 passed'

scenario 'a byte-order mark, which the checker forgives, fails as on a judge'
add_long_crew
judge_crew '\357\273\277'" 20 $CHEAP 20"
expect 1 '^WRONG ANSWER' 'not plain ASCII'

scenario 'a malformed output is shown'
add_long_crew
judge_crew twenty
expect 1 '^WRONG ANSWER' 'malformed' 'stdout: twenty' '!expected: '

scenario 'two short crews are shown whole, in place of a diff'
pair short '2 6\n3 1\n3 1\n' 'Output #1\n2\n1\n2\n'
judge_crew '1\n2'
expect 1 '^WRONG ANSWER' 'H is 1, expected 2'
also 'line by line' same "$(grep -E '^ +(expected|stdout|diff)' "$work/said" | xargs)" \
    'expected: 2 expected: 1 expected: 2 stdout: 1 stdout: 2'
summary
