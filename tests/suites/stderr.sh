#!/bin/sh
# What the runner shows of a program's standard error, after each way to end.
. tests/lib/scenario.sh

# numbers FIRST LAST SEPARATOR
numbers() {
    awk -v i="$1" -v last="$2" -v end="$3" 'BEGIN { while (i <= last) printf "%d%s", i++, end }'
}

# judge_echo ENDING: an attempt that copies its input, from the second line on, to standard error,
# and ends with these statements.
judge_echo() {
    write_source echo.c '#include <signal.h>' '#include <stdio.h>' '#include <stdlib.h>' \
        '#include <time.h>' 'int main(void) {' "    while (getchar() != '\\n') continue;" \
        '    for (int c = getchar(); c != EOF; c = getchar()) fputc(c, stderr);' "    $1;" '}'
    try "$runner" -s "$copy/echo.c" elevator
}

# last_words NAME FORMAT: a case on which echo.c prints this.
last_words() { pair "$1" "$SEVEN\n$2" 7; }

# shows CASE PATTERN: it matches all that was shown, as one line with "(N)" for N lines left out.
shows() {
    lines_of "$1" | sed -n 's/^ *stderr: //p; s/^ *\.\.\. and \(.*\) more lines$/(\1)/p' |
        tr -s '\n ' '  ' >"$work/shown"
    # shellcheck disable=SC2254 # it is a pattern
    case $(cat "$work/shown") in $2) return ;; esac
    fail "expected '$2', got '$(cat "$work/shown")'"
}

# ---- The program's own text ----

WIDE=$(printf '%0157d 34' 0) # as wide as a line may be
is_cut() { expect_of "$1" "$2" "stderr: $WIDE\.\.\.$" '!stderr: .*3400'; }
is_folded() { expect_of "$1" "$2" 'stderr: 0{157} $' 'stderr: 3400$'; }

while IFS=: read -r outcome long_line statement; do
    scenario "$outcome shows both ends of the text"
    for count in 13 24 25 100; do last_words "$count" "$(numbers 1 "$count" '\n')"; done
    last_words fits "$WIDE"
    last_words long "${WIDE}00"
    judge_echo "$statement"
    also 'no line twice' shows 13 "$(numbers 1 13 ' ')"
    also '24 lines are whole' shows 24 "$(numbers 1 24 ' ')"
    also '25 are cut' shows 25 "$(numbers 1 12 ' ')(1) $(numbers 14 25 ' ')"
    also 'and so are more' shows 100 "$(numbers 1 12 ' ')(76) $(numbers 89 100 ' ')"
    expect_of fits "$outcome" "stderr: $WIDE$"
    "$long_line" long "$outcome"
done <<'END'
PASS:is_cut:puts("7")
WRONG ANSWER:is_cut:puts("8")
TIME LIMIT:is_cut:raise(SIGXCPU)
CRASH:is_folded:abort()
END

# end_late ENDING: the helper allows no time at all, so a moment's work is too much on any machine.
end_late() {
    scenario "over the time limit, and then $1"
    sed 's/ 60 150 / 0 150 /' "$work/product/.kit/limit" >"$kit/limit"
    last_words late "${WIDE}00"
    judge_echo "while (clock() < CLOCKS_PER_SEC / 50) continue; $1"
}

end_late 'abort()'
expect 1 'it ran over 1 s, and then crashed: killed by signal 6, SIGABRT$' '!finished'
is_folded late 'TIME LIMIT'

end_late 'return 3'
expect 1 'it ran over 1 s, and then crashed: exit code 3$' '!finished'
is_folded late 'TIME LIMIT'

end_late 'return 0'
expect 1 'it finished late; the limit is 1 s$' '!crashed'
is_cut late 'TIME LIMIT'

if can_cap output; then
    scenario 'the stream that went over its limit is named'
    judge_orders flood flood_stderr flood_file
    expect_of flood 'OUTPUT LIMIT' 'after 16 MB on standard output$'
    expect_of flood_stderr 'OUTPUT LIMIT' 'after 16 MB on standard error$'
    expect_of flood_file 'OUTPUT LIMIT' 'after 16 MB of output$' 'it wrote output.txt'
else
    skip 'the stream that went over its limit: this system cannot set the limit'
fi

# ---- A sanitizer's report ----

scenario 'a crash shows its last words, whatever is taken for a report'
mark='solve: runtime error: again'
last_words spaces 'a:  runtime error: x\nlast\n'
last_words tab 'a:\truntime error: x\nlast\n'
for count in 60 71 72 100; do last_words "$count" "$mark\n$(numbers 1 "$count" '\n')"; done
last_words unfinished "$(numbers 1000 4000 ' ')mine.c:5:9: runtime error: x\nlast\n"
last_words unspaced "$(numbers 1000 4000 ,)AddressSanitizer:DEADLYSIGNAL\nlast\n"
last_words second "$mark\n$(numbers 1000 1100 ' ')mine.c:5:9: runtime error: x\nlast\n"
last_words summed "$mark\nSUMMARY: Addresses\nlast\n"
judge_echo 'abort()'
expect 1 '^0 passed, 10 failed$'
also 'two spaces in the mark' shows spaces 'a: runtime error: x last '
also 'a tab in the mark' shows tab 'a: runtime error: x last '
also 'no line twice' shows 60 "$mark $(numbers 1 60 ' ')"
also '72 lines are whole' shows 71 "$mark $(numbers 1 71 ' ')"
also '73 are cut' shows 72 "$mark $(numbers 1 59 ' ')(1) $(numbers 61 72 ' ')"
also 'and so are more' shows 100 "$mark $(numbers 1 59 ' ')(29) $(numbers 89 100 ' ')"
also 'a line is parted between words' shows unfinished \
    "$(numbers 1000 1383 ' ')(69) $(numbers 3592 4000 ' ')mine.c:5:9: runtime error: x last "
also 'or else a screen line before the end of the mark' shows unspaced \
    '1000,*,1383, (69) 3592,*,3971,39 72,*,4000,AddressSanitizer: DEADLYSIGNAL last '
also 'but not at a second mark' shows second \
    "$mark $(numbers 1000 1100 ' ')mine.c:5:9: runtime error: x last "
expect_of summed CRASH 'stderr: last$'

scenario "one case's report is not shown with the next"
last_words 1 'a: runtime error: x\n'
last_words 2 'last\n'
judge_echo 'abort()'
also 'which has just its own text' shows 2 'last '
summary
