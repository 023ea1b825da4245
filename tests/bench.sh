#!/bin/sh
# make bench: ours beside the textbook reference and the floor. docs/performance.md explains it.
. tests/lib/answer.sh
build_tools floor
RUNS=11

# measure SHAPE PERCENT: checks the answer, then prints the median milliseconds and kilobytes of
# ours, the reference and the floor. Their runs alternate, so that noise falls on all alike.
measure() {
    make_case "$1" 1 "$2" || return
    if ! answers "$work/in" "$work/out" "$solution" >"$work/log" 2>&1; then
        cat "$work/log" >&2
        return 1
    fi
    run=0
    while [ "$run" -lt "$RUNS" ]; do
        run=$((run + 1))
        for program in "$solution" "$reference" "$tools/floor"; do
            run_program "$work/in" "$program"
            [ "$ending:$code" = exit:0 ] || return
            echo "$program $cpu_ms $peak_kb"
        done
    done >"$work/runs"
    for program in "$solution" "$reference" "$tools/floor"; do
        for column in 2 3; do
            grep -F "$program " "$work/runs" | cut -d ' ' -f "$column" | sort -n |
                sed -n "$((RUNS / 2 + 1))p"
        done
    done | tr '\n' ' '
}

# tabulate MEAN PEAK_MB: turns measurements into a table, and holds them against the targets.
tabulate() {
    awk -v problem="$problem" -v least_mean="$1" -v most_mb="$2" -v half_ms=$((seconds * 500)) '
    function target(met, format, value, bound) {
        printf "%-8s" format "\n", (met ? "met" : "MISSED"), value, bound
        missed += !met
    }
    function at_least(format, value, bound) { target(value >= bound, format, value, bound) }
    function at_most(format, value, bound) { target(value <= bound, format, value, bound) }
    BEGIN {
        printf "\n%-14s %14s %14s %14s %9s %9s %7s\n", problem, "ours", "textbook", "floor",
            "textbook", "ours", "full"
        printf "%14s %14s %14s %14s %9s %9s %7s\n", "", "ms    MB", "ms    MB", "ms    MB",
            "/ ours", "/ floor", "/ tenth"
    }
    {
        gain = $5 / $3
        growth = $3 / $9
        mb = $4 / 1024
        printf "%-14s", $1 ($2 == "typical" ? "*" : "")
        printf " %8.1f %5.1f %8.1f %5.1f %8.1f %5.1f", $3, mb, $5, $6 / 1024, $7, $8 / 1024
        printf " %8.1fx %8.1fx %6.1fx\n", gain, $3 / $7, growth
        if ($2 == "typical") {
            logs += log(gain)
            typical++
        }
        if (NR == 1 || gain < worst) worst = gain
        if ($2 == "narrow" && (!narrow || gain < narrow)) narrow = gain
        if ($5 > slowest) slowest = $5
        if (mb > peak) peak = mb
        if (growth > steepest) steepest = growth
    }
    END {
        at_least("geometric mean of * %.1fx, at least %sx", exp(logs / typical), least_mean)
        at_least("worst shape %.2fx, at least %sx", worst, 1.25)
        if (narrow) at_least("worst narrow city %.2fx, at least %sx", narrow, 1.5)
        at_most("peak memory %.1f MB, at most %s MB", peak, most_mb)
        # Linear work costs exactly 10x, so at a bound of 10x noise would decide.
        at_most("ten times the input costs %.1fx, at most %sx", steepest, 12)
        at_most("the textbook takes %d ms, at most %d ms", slowest, half_ms)
        exit missed > 0
    }'
}

# bench PROBLEM MEAN PEAK_MB
bench() {
    prepare_problem "$1"
    "$generate" | grep -v ' group$' >"$work/shapes"
    while read -r shape kind; do
        if full=$(measure "$shape" 100) && tenth=$(measure "$shape" 10); then
            echo "$shape $kind $full $tenth"
        else
            fail "$problem, $shape: a program failed" >&2
        fi
    done <"$work/shapes" >"$work/rows"
    tabulate "$2" "$3" <"$work/rows" || failed=1
}

echo "$CC $CFLAGS; medians of $RUNS runs; CPU time and peak resident memory; * is a typical shape"
bench elevator 4 6
bench bus_race 3 4
bench hiring 6 12
exit "$failed"
