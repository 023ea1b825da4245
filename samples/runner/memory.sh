# shellcheck shell=sh
# After a crash: measuring whether the program needs more memory than the limit.

RERUN_MB=512 # the room in which a crashed program's memory is measured
LARGE_STACK_KB=8192

# Sets $peak to the helper that measures address space, or to nothing. Only a crash needs it.
peak=unbuilt
build_peak() {
    [ "$peak" = unbuilt ] || return 0
    build peak "$HELPERS/peak.c" "$plain_cc"
    peak=${built:+../${built##*/}}
}

# Runs the program again with more room, and sets $peak_kb and $stack_kb. Without peak.c's figures,
# the memory that it touched stands in.
measure_memory() {
    build_peak
    echo 0 0 2>/dev/null >"$work/peak_report" || cannot_write
    run_limited "$RERUN_MB" ${peak:+"$peak" ../peak_report} "../${program##*/}"
    read -r peak_kb stack_kb <"$work/peak_report"
    [ "$peak_kb" -gt 0 ] || peak_kb=${resident_kb:-0}
}

# Prints the kilobytes of the program's globals, or 0 where there is no `size` to tell them.
measure_globals() {
    size "$program" 2>/dev/null |
        awk 'NR == 2 { bytes = $2 + $3 } END { printf "%.0f", bytes / 1024 }'
}

megabytes() { echo "$((($1 + 1023) / 1024)) MB"; } # of kilobytes, rounded up
blame_memory() { say "over the memory limit of $memory_mb MB: $1"; }

blame_rerun() {
    amount=$(megabytes "$peak_kb")
    ended_well || amount="at least $amount"
    blame_memory "a rerun with more room took $amount, touched or not"
    if [ "$stack_kb" -gt "$LARGE_STACK_KB" ]; then
        causes='deep recursion, a large local array, or an index far outside one'
        say "$(megabytes "$stack_kb") of that is stack: $causes"
    fi
}

# Memory is named only on a measurement. That a crash goes away in a rerun proves nothing.
explain_memory() {
    globals_kb=$(measure_globals)
    if [ "$globals_kb" -gt $((memory_mb * 1024)) ]; then
        blame_memory "its globals alone take $(megabytes "$globals_kb"), touched or not"
        return
    fi
    refusal=$(grep -c 'std::bad_alloc' "$work/stderr") # before the rerun overwrites it
    measure_memory
    if [ "$peak_kb" -gt $((memory_mb * 1024)) ]; then
        blame_rerun
    elif [ "$refusal" -gt 0 ]; then
        say "a request for memory was refused (std::bad_alloc); the limit is $memory_mb MB"
    fi
}
