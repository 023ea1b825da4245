# shellcheck shell=sh disable=SC2086 # commands and flags are lists of words
# Running the program on a case, within such limits as the system can set.

# A leak is no fault in an olympiad. Without a stack, UBSan may name only a library's header.
# handle_abort is left to the caller: after an earlier report, its stack hides an assertion's words.
# The caller's own options come later, and so win.
export ASAN_OPTIONS="detect_leaks=0:${ASAN_OPTIONS:-}"
export UBSAN_OPTIONS="print_stacktrace=1:${UBSAN_OPTIONS:-}"

# Sets the $deadline, in seconds by the clock. A program that is short of CPU looks like one that
# sleeps, and attempts hardly ever sleep, so it is long; unless it alone can stop an endless loop.
choose_deadline() {
    case $missing in
    *'CPU time'*) deadline=$((2 * seconds + 2)) ;;
    *) deadline=$((20 * seconds)) ;;
    esac
}

# Sets $fed to the file that the program reads. Our own solutions take any file as it is.
prepare_input() {
    fed=$input
    [ -n "$attempt" ] || return 0
    if holds_more_than ' -~\t\n' "$input" || has_heading "$input"; then
        fed=$work/clean
        { clean "$INPUT_TO_ASCII" <"$input" >"$fed"; } 2>/dev/null || cannot_write
    fi
}

# in_scratch COMMAND...: runs it on the case in an empty folder, and sets its exit $code.
in_scratch() {
    for litter in "$scratch"/* "$scratch"/.[!.]*; do
        [ ! -e "$litter" ] || rm -rf "$litter"
    done
    (cd "$scratch" && exec "$@") <"$fed" >"$work/stdout" 2>"$work/stderr"
    code=$?
    require_room
    ending=unknown
    cpu_ms=''
    resident_kb=0
}

# run_limited MEGABYTES COMMAND...: sets what limit.c reports.
run_limited() {
    allowed_mb=$1
    shift
    make_empty "$work/report"
    in_scratch "$limit" "$seconds" "$deadline" "$allowed_mb" "$STACK_KB" ../report "$@"
    [ "$code" -ne 130 ] || exit 130 # limit.c's INTERRUPTED; this shell may be deaf to the signal
    [ "$code" -eq 0 ] || return 0
    read -r ending code cpu_ms resident_kb <"$work/report"
}

# A program may exit with any code, so only the words of sh and timeout show what they did.
run_without_helper() {
    in_scratch ${timeout:+$timeout $deadline} sh -c "exec $1 2>../own_stderr"
    if [ "$code" -eq 126 ] && grep -qF "$1:" "$work/own_stderr"; then
        give_up 'cannot execute in build/'
    fi
    if grep -q 'sending signal KILL' "$work/stderr"; then ending=timeout; else ending='exit'; fi
    copy_file "$work/own_stderr" "$work/stderr"
}

# run_program PROGRAM MEGABYTES: sets $ending and $code. Without the helper the shell sees a crash,
# and its remark is dropped.
run_program() {
    if [ -n "$limit" ]; then
        run_limited "$2" "../${1##*/}"
    else
        run_without_helper "../${1##*/}" 2>/dev/null
    fi
}

ended_well() { [ "$ending:$code" = exit:0 ]; } # of the last run
