#!/bin/sh
# Signals that the runner inherits ignored or blocked. send_N sends it signal N during the case.
. tests/lib/scenario.sh

lose_helper() { rm "$kit/limit"; }

# judge_under ENV_OPTION ORDER STATUS PATTERN [SETUP]: in a new session; the helper waits 3 s.
judge_under() {
    scenario "$2 under env $1${5:+, after $5}"
    "${5:-use_real_helper}"
    sed 's/20 \* seconds/3/' samples/runner/run.sh >"$copy/samples/runner/run.sh"
    orders "$2"
    try setsid -w sh -c 'TEST_SESSION=$$ exec "$@" 9>&1' sh \
        env --default-signal "$1" "$runner" -s "$misbehave" elevator
    expect "$3" "$4"
}

if setsid -w env --default-signal true 2>/dev/null; then
    judge_under --ignore-signal=CHLD nothing 0 '^PASS'
    judge_under --ignore-signal=SEGV fault 1 'signal 11, SIGSEGV'
    judge_under --block-signal sleep_10_s 1 'still running after 3 s'
    judge_under --ignore-signal=HUP send_1 0 '^PASS' # as under nohup
    judge_under --ignore-signal=HUP send_1 0 '^PASS +elevator/send_1$' lose_helper
    judge_under --ignore-signal=HUP sleep_10_s 1 'after 4 s by the clock' lose_helper
    judge_under --default-signal send_1 130 '!elevator/' lose_helper
    for order in send_1 send_3; do judge_under --default-signal $order 130 '!elevator/'; done
    judge_under --default-signal send_2 130 '!elevator/|outlived' lose_helper
    judge_under --ignore-signal=QUIT send_3 130 '!elevator/'
    judge_under --block-signal send_2 130 '!elevator/'
else
    skip 'inherited signals: they need setsid, and the env of GNU coreutils 8.31 or later'
fi
summary
