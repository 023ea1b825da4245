#!/bin/sh
# make bench: ours beside the textbook reference and the floor. docs/performance.md explains it.
. tests/lib/check.sh
build_tools floor
RUNS=11

# measure SHAPE PERCENT: checks the answer, then prints the median milliseconds and kilobytes of
# ours, the reference and the floor. Their runs alternate, so that noise falls on all alike.
measure() {
    make_case "$1" 1 "$2" || return
    answers "$work/in" "$work/out" "$solution" >"$work/log" 2>&1 || { cat "$work/log" >&2 && return 1; }
    run=0
    while [ "$run" -lt "$RUNS" ]; do
        run=$((run + 1))
        for program in "$solution" "$reference" "$TOOLS/floor"; do
            run_program "$work/in" "$program"
            [ "$ending:$code" = exit:0 ] || return
            echo "$program $cpu_ms $peak_kb"
        done
    done >"$work/runs"
    for program in "$solution" "$reference" "$TOOLS/floor"; do
        for column in 2 3; do
            grep -F "$program " "$work/runs" | cut -d ' ' -f "$column" | sort -n |
                sed -n "$((RUNS / 2 + 1))p"
        done
    done | tr '\n' ' '
}

# tabulate MEAN PEAK_MB: turns measurements into a table, and holds them against the targets.
tabulate() {
    awk -v problem="$problem" -v least_mean="$1" -v most_mb="$2" -v half_ms=$((seconds * 500)) '
    function target(met, text) { print (met ? "met     " : "MISSED  ") text; missed += !met }
    BEGIN {
        printf "\n%-14s %14s %14s %14s %9s %9s %7s\n", problem, "ours", "textbook", "floor",
            "textbook", "ours", "full"
        printf "%14s %14s %14s %14s %9s %9s %7s\n", "", "ms    MB", "ms    MB", "ms    MB",
            "/ ours", "/ floor", "/ tenth"
    }
    {
        gain = $5 / $3; growth = $3 / $9; mb = $4 / 1024
        printf "%-14s %8.1f %5.1f %8.1f %5.1f %8.1f %5.1f %8.1fx %8.1fx %6.1fx\n",
            $1 ($2 == "typical" ? "*" : ""), $3, mb, $5, $6 / 1024, $7, $8 / 1024, gain, $3 / $7, growth
        if ($2 == "typical") { logs += log(gain); typical++ }
        if (NR == 1 || gain < worst) worst = gain
        if ($2 == "narrow" && (!narrow || gain < narrow)) narrow = gain
        if ($5 > slowest) slowest = $5
        if (mb > peak) peak = mb
        if (growth > steepest) steepest = growth
    }
    END {
        mean = exp(logs / typical)
        target(mean >= least_mean, sprintf("geometric mean of * %.1fx, at least %sx", mean, least_mean))
        target(worst >= 1.25, sprintf("worst shape %.2fx, at least 1.25x", worst))
        if (narrow) target(narrow >= 1.5, sprintf("worst narrow city %.2fx, at least 1.5x", narrow))
        target(peak <= most_mb, sprintf("peak memory %.1f MB, at most %s MB", peak, most_mb))
        # Linear work costs exactly 10x, so at a bound of 10x noise would decide.
        target(steepest <= 12, sprintf("ten times the input costs %.1fx, at most 12x", steepest))
        target(slowest <= half_ms, sprintf("the textbook takes %d ms, at most %d ms", slowest, half_ms))
        exit missed > 0
    }'
}

# bench PROBLEM MEAN PEAK_MB
bench() {
    prepare_problem "$1"
    "$generate" | grep -v ' group$' >"$work/shapes"
    while read -r shape kind; do
        full=$(measure "$shape" 100) && tenth=$(measure "$shape" 10) && echo "$shape $kind $full $tenth" &&
            continue
        echo "$problem, $shape: a program failed" >&2
        exit 1
    done <"$work/shapes" >"$work/rows"
    tabulate "$2" "$3" <"$work/rows" || failed=1
}

echo "$CC $CFLAGS; medians of $RUNS runs; CPU time and peak resident memory; * is a typical shape"
bench elevator 4 6
bench bus_race 3 4
bench hiring 6 12
exit "$failed"
