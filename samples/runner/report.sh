# shellcheck shell=sh
# Printing the verdicts, what explains a failure, and the closing notes.

SHOWN_INPUT_BYTES=200
SHOWN_NOTES=10
REPORT_LINES=60

start_report() {
    passed=0
    failed=0
    warned=''
    green=''
    red=''
    reset=''
    if [ -t 1 ] && [ -z "${NO_COLOR:-}" ] && [ "${TERM:-}" != dumb ]; then
        green=$(printf '\033[32m')
        red=$(printf '\033[31m')
        reset=$(printf '\033[0m')
    fi
}

# Prints a verdict's line, and counts it.
report() {
    outcome=$1
    subject=$2
    if [ "$outcome" = PASS ]; then
        passed=$((passed + 1))
        colour=$green
    else
        failed=$((failed + 1))
        colour=$red
    fi
    printf '%s%-13s%s %s\n' "$colour" "$outcome" "$reset" "$subject"
}

report_run() { report "$1" "$name${cpu_ms:+ ($cpu_ms ms)}"; }
say() { printf '    %s\n' "$1"; } # a line below a verdict

give_up() {
    report ERROR "$1"
    exit 1
}

must_stop() { [ -n "$stop_at_failure" ] && [ "$failed" -gt 0 ]; }

show_input() {
    if [ "$(wc -c <"$input")" -le "$SHOWN_INPUT_BYTES" ]; then
        tidy "$INPUT_TO_ASCII" <"$fed" | sed 's/^/    input: /'
    else
        say "the input is $input"
    fi
    [ "$fed" = "$input" ] || say 'the program got it as plain text, as on a judge'
}

show_evidence() {
    case $evidence in
    output) head -n "$SHOWN_LINES" "$work/stdout" | tidy | excerpt 'stdout: ' ;;
    diff)
        say 'diff (- expected, + got):'
        diff -u "$work/expected" "$work/got" | sed 1,3d | excerpt ''
        ;;
    answers)
        clean "$TO_ASCII" <"$expected" | excerpt 'expected: '
        tidy <"$work/stdout" | excerpt 'stdout: '
        ;;
    esac
}

explain_failure() {
    [ -z "$detail" ] || say "$detail"
    for written in "$scratch"/*; do
        [ -e "$written" ] || continue
        say "it wrote ${written##*/}, but only standard output is judged"
        break
    done
    show_input
    show_evidence
}

# Parts the program's own text from a sanitizer's report, which takes in all that follows it.
# The report's mark can fall in an unfinished line of debug text. UBSan's place stands before the
# mark, so the report starts with the screen line that ends in the mark, between words if it can.
split_stderr() {
    make_empty "$work/report_text"
    tidy <"$work/stderr" | awk -v report="$work/report_text" -v width="$SHOWN_WIDTH" '
        !begun && match($0, /[a-z]Sanitizer:|: runtime error: /) {
            begun = 1
            own_bytes = RSTART + RLENGTH - 1 - width
            if (own_bytes > 0) {
                own_bytes += index(substr($0, own_bytes + 1, RSTART - 1 - own_bytes), " ")
                print substr($0, 1, own_bytes)
                $0 = substr($0, own_bytes + 1)
            }
        }
        begun { print >report }
        !begun' >"$work/own_text" || cannot_write
}

folded() { fold -s -w "$SHOWN_WIDTH"; }

# After a crash, late or not, a long line is folded, as its end may be an assertion's words.
# Only AddressSanitizer follows its summary with a map of memory; UBSan may go on to more reports.
show_stderr() {
    [ -s "$work/stderr" ] || return 0
    split_stderr
    case $verdict:$ending in
    CRASH:* | ERROR:* | *:late_*) folded ;;
    *) cat ;;
    esac <"$work/own_text" | excerpt 'stderr: ' "$SHOWN_LINES" "$SHOWN_LINES"
    sed '/^SUMMARY: AddressSanitizer/q' "$work/report_text" | folded |
        excerpt 'stderr: ' "$REPORT_LINES" "$SHOWN_LINES"
}

# A faulty case can make a right program take any amount of memory.
look_for_cause() {
    give_second_opinion && return
    if [ "$verdict" = CRASH ] && [ "$memory_mb" -gt 0 ]; then explain_memory; fi
}

report_verdict() {
    report_run "$verdict"
    [ -z "$only_input" ] || say "the expected file is $expected"
    if [ "$verdict" = PASS ]; then remark_on_pass; else explain_failure; fi
    show_stderr
    [ "$verdict" = PASS ] || [ "$verdict" = ERROR ] || look_for_cause
}

report_case() {
    if rests_on_expected && is_expected_refuted; then
        report_refutation
    elif rests_on_expected && [ "$our_verdict" = ERROR ]; then
        report_failed_check
    else
        report_verdict
    fi
}

# Collects the files that nothing was done with, the sources in use aside.
note_unused() {
    unused=${1#"$PWD/"}
    case $unused in
    "$HELPERS" | "$HELPERS"/* | samples/*/checker.c | "${attempt#"$PWD/"}") ;;
    *) printf 'note: %s is not used\n' "$unused" >>"$work/unused" ;;
    esac
}

# A case saved beside the problems' folders, or in a misspelt one, belongs to no problem.
note_strays() {
    for entry in samples/*; do
        is_problem "${entry#samples/}" || note_unused "$entry"
    done
}

# Succeeds if something passed and nothing failed.
finish_report() {
    [ -n "$folder$only_input" ] || note_strays
    awk -v most="$SHOWN_NOTES" '
        NR <= most { print }
        END { if (NR > most) print "note: and " NR - most " more files are not used" }
    ' "$work/unused"
    [ -z "$warned" ] || [ "$failed" -eq 0 ] || echo "note: the compiler's warnings stand at the top"
    if must_stop; then echo 'note: -x stops at the first failure'; fi
    echo "$passed passed, $failed failed"
    [ "$passed" -gt 0 ] && [ "$failed" -eq 0 ]
}
