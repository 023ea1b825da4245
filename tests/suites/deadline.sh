#!/bin/sh
# The deadline by the clock.
. tests/lib/scenario.sh

# To the runner, a program that is short of CPU looks just like one that sleeps.
scenario 'a program that waits'
use_real_helper
judge_orders sleep_10_s sleep_30_s
expect_of sleep_10_s PASS
expect_of sleep_30_s 'TIME LIMIT' 'after 20 s, most of it waiting' '!limit is'

# after_a_pause SIGNAL COMMAND ENDING: the program pauses the helper, and itself runs on. The outer
# helper gives the inner a process group that is no orphan, as an orphan is deaf to Ctrl-Z.
after_a_pause() {
    rm -f "$kit/outcome"
    "$tools/limit" 60 0 0 0 /dev/null "$tools/limit" 60 3 0 0 "$kit/outcome" \
        sh -c "sleep 1; kill -$1 \$PPID; (sleep 5; kill -CONT \$PPID) & $2"
    holds "$kit/outcome" "^$3 "
}

scenario 'a pause past the deadline'
also 'a program that ended well' after_a_pause STOP 'exit 0' 'exit 0'
also 'one that crashed' after_a_pause STOP 'kill -ABRT $$' 'signal 6'
also 'one that is still running' after_a_pause STOP 'sleep 30' 'time waiting'
for signal in TSTP TTIN TTOU; do
    also "SIG$signal does not put off the deadline" after_a_pause $signal 'sleep 4' 'time waiting'
done

scenario 'a program cannot change the terminal'
try "$terminal" setsid -wc sh -c "$tools/limit 60 3 0 0 /dev/stdout stty -isig; stty -a"
expect 0 '^time waiting' '(^| )isig'

scenario 'the deadline grows with the limit, and the message gives the one in force'
script "$kit/limit" <<'END'
[ $# -gt 4 ] || exec printf '%s' "$LOST"
echo "a deadline of $2" >&2
echo 'time waiting 0 0' >"$5"
END
try env LOST= "$runner" bus_race
expect 1 '^TIME LIMIT' 'after 40 s' 'a deadline of 40$'
try env LOST= "$runner" hiring
expect 1 '^TIME LIMIT' 'after 60 s' 'a deadline of 60$'
try env LOST='output, stack, memory, ' "$runner" bus_race
also 'only a lost limit on CPU time shortens it' gave 1 '^note: .* memory$' 'a deadline of 40$'
summary
