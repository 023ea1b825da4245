#!/bin/sh
# make bench: ours beside the textbook reference and the floor. docs/performance.md explains it.
. tests/lib/answer.sh
build_tools floor
RUNS=11

# make_input NAME SHAPE PERCENT: writes $work/NAME, and checks our answer to it.
make_input() {
    make_case "$2" 1 "$3" || return
    if ! answers "$work/in" "$work/out" "$solution" >"$work/log" 2>&1; then
        cat "$work/log" >&2
        return 1
    fi
    mv "$work/in" "$work/$1"
}

# time_run LABEL INPUT PROGRAM
time_run() {
    run_program "$work/$2" "$3"
    [ "$ending:$code" = exit:0 ] && echo "$1 $cpu_ms $peak_kb"
}

# measure SHAPE: prints the median milliseconds and kilobytes of ours, the textbook, the floor, and
# ours on the tenth. Their runs alternate, so that noise falls on all alike.
measure() {
    make_input full "$1" 100 || return
    make_input tenth "$1" 10 || return
    run=0
    while [ "$run" -lt "$RUNS" ]; do
        run=$((run + 1))
        time_run ours full "$solution" || return
        time_run ours_small tenth "$solution" || return
        time_run textbook full "$reference" || return
        time_run floor full "$tools/floor" || return
    done >"$work/runs"
    for label in ours textbook floor ours_small; do
        for column in 2 3; do
            grep "^$label " "$work/runs" | cut -d ' ' -f "$column" | sort -n |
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
        if medians=$(measure "$shape"); then
            echo "$shape $kind $medians"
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
