#!/bin/sh
# make test: runs the suites in four lanes side by side, and adds up their checks.
. tests/lib/check.sh
prepare_judge
build_tools feed terminal damage
choose_problem hiring

# start_lane NAME SUITE...: each suite writes a log, which says if the suite itself broke down.
lanes=''
start_lane() {
    (
        name=$1
        shift
        trap 'kill $! 2>/dev/null; wait; exit 130' TERM
        for suite; do
            log=$work/log.$name.$suite
            sh "tests/suites/$suite.sh" "$name" >"$log" 2>&1 &
            wait # unlike a command in the foreground, this lets the trap run at once
            tail -n 1 "$log" | grep -q '^[1-9][0-9]* passed, ' ||
                echo "FAIL  $suite.sh $name stopped early or passed nothing" >>"$log"
        done
    ) &
    lanes="$lanes $!"
}
# shellcheck disable=SC2086 # a list of process numbers
trap 'kill $lanes 2>/dev/null; wait; exit 130' INT TERM HUP
for problem in $PROBLEMS; do start_lane "$problem" answers contract; done
start_lane project runner checker sources
wait

for log in "$work"/log.*; do
    good=$(grep -c '^ok  ' "$log") bad=$(grep -c '^FAIL  ' "$log")
    passed=$((passed + good)) failed=$((failed + bad))
    printf '%-20s %3d of %3d checks\n' "${log##*/log.}" "$good" $((good + bad))
    grep -v -e '^ok  ' -e '^[0-9]* passed, ' "$log"
done
summary
