# shellcheck shell=sh
# Turning a run into a verdict.

# rule VERDICT [DETAIL]
rule() {
    verdict=$1
    detail=${2:-}
}

holds_only_numbers() { ! grep -qvE '^-?[0-9]+( -?[0-9]+)*$' "$1"; }

# A minus alone on its line looks like a heading, but above 1 it may be the sign of the answer -1.
ends_in_split_minus_one() { tidy "$TO_ASCII" <"$1" | tail -n 2 | tr '\n' / | grep -qx -e '-/1/'; }

# Only the expected file is forgiven headings, dashes and marks: no judge forgives them in output.
compare_text() {
    if cmp -s "$expected" "$work/stdout" && holds_only_numbers "$work/stdout"; then
        rule PASS
        return
    fi
    { clean "$TO_ASCII" <"$expected" >"$work/expected"; } 2>/dev/null || cannot_write
    { tidy <"$work/stdout" >"$work/got"; } 2>/dev/null || cannot_write
    if ! holds_only_numbers "$work/expected"; then
        rule 'BAD CASE' 'the expected file is at fault: it holds more than an answer'
        evidence=answers
    elif ends_in_split_minus_one "$expected"; then
        rule 'BAD CASE' 'the expected file is at fault: the minus stands apart from its number'
    elif cmp -s "$work/expected" "$work/got"; then
        rule PASS
    else
        rule 'WRONG ANSWER'
        evidence='diff'
    fi
}

# On Windows the checker cannot open a path with letters of another alphabet, so it gets copies.
ask_checker() {
    copy_file "$input" "$work/input"
    copy_file "$expected" "$work/answer"
    remark=$("$checker" "$work/input" "$work/stdout" "$work/answer" 2>&1)
    checker_code=$?
    if [ "$checker_code" -eq 0 ]; then
        rule PASS
        return
    fi
    remark=$(printf '%s' "$remark" | tidy)
    case $checker_code in
    1 | 2) rule 'WRONG ANSWER' "$remark" ;;
    3) rule 'BAD CASE' "$remark" ;;
    7) rule 'HALF CREDIT' "$remark" ;;
    *) rule ERROR "the checker failed with exit code $checker_code${remark:+: $remark}" ;;
    esac
    # Two long lists, in any order, tell nothing; but a malformed output does.
    if [ "$(wc -l <"$expected")" -le "$SHOWN_LINES" ]; then
        evidence=answers
    elif [ "$checker_code" -ne 2 ]; then
        evidence=none
    fi
}

judge_output() {
    if [ ! -s "$work/stdout" ]; then
        rule 'WRONG ANSWER' 'nothing was printed on standard output'
        return
    fi
    if [ -n "$checker" ]; then ask_checker; else compare_text; fi
    holds_more_than ' -~\t\r\n' "$work/stdout" || return 0
    case $verdict in
    PASS | 'WRONG ANSWER') rule 'WRONG ANSWER' 'the output is not plain ASCII text' ;;
    esac
}

# zsh calls SIGABRT by an older name.
name_signal() { echo "signal $1, SIG$(kill -l "$1" | sed 's/^IOT$/ABRT/')"; }

# Without the helper, a death by a signal looks like an exit with 128 more than its number.
describe_exit() {
    if [ -z "$limit" ] && [ "$code" -gt 128 ] && [ "$code" -lt 160 ]; then
        echo "exit code $code, which usually means $(name_signal $((code - 128)))"
    else
        echo "exit code $code"
    fi
}

describe_crash() {
    case $ending in
    *signal) echo "killed by $(name_signal "$code")" ;;
    *) describe_exit ;;
    esac
}

# After a stop for too much output, $code is the limit in MB.
is_full() { [ "$(wc -c <"$1")" -ge $((code << 20)) ]; }

# The limit also holds for a file that the program opens itself.
name_full_stream() {
    if is_full "$work/stdout"; then
        echo 'on standard output'
    elif is_full "$work/stderr"; then
        echo 'on standard error'
    else
        echo 'of output'
    fi
}

# Sets $verdict and $detail for the last run, and which $evidence a failure is to show.
judge() {
    evidence=output
    case $ending:$code in
    exit:0) judge_output ;;
    exit:* | signal:*) rule CRASH "$(describe_crash)" ;;
    late_*) rule 'TIME LIMIT' "it ran over $seconds s, and then crashed: $(describe_crash)" ;;
    time:late) rule 'TIME LIMIT' "it finished late; the limit is $seconds s" ;;
    time:computing) rule 'TIME LIMIT' "stopped while computing; the limit is $seconds s" ;;
    time:waiting) rule 'TIME LIMIT' "still running after $deadline s, most of it waiting" ;;
    timeout:*) rule 'TIME LIMIT' "stopped after $deadline s by the clock" ;;
    output:*) rule 'OUTPUT LIMIT' "stopped after $code MB $(name_full_stream)" ;;
    *) rule ERROR "$HELPERS/limit.c did not report how the program ended" ;;
    esac
}
