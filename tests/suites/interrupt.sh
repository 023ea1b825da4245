#!/bin/sh
# Ctrl-C at a terminal. The lenient helper's deadline comes after the check has given up, so only
# the signal can end the program in time.
. tests/lib/scenario.sh

# Types Ctrl-C once the program has started. Every process inherits one end of a pipe, so the other
# end sees an end of file only when all of them are gone.
press_ctrl_c() {
    read -r _ && printf '\003'
    exec >&-
    "$tools/limit" 60 120 0 0 "$kit/reading" cat >/dev/null
}

# interrupt COMMAND...: starts the runner so. setsid makes the terminal send it its signals, and
# bash controls jobs through standard error.
interrupt() {
    orders linger
    mkfifo "$kit/alive" || return
    # shellcheck disable=SC2016 # for the inner shell
    set -- "$terminal" setsid -c sh -c 'exec "$@" 2>&1' sh "$@" -s "$misbehave" elevator
    # shellcheck disable=SC2094 # it is a pipe
    press_ctrl_c <"$kit/alive" |
        "$tools/limit" 60 0 0 0 "$kit/outcome" "$@" 9>"$kit/alive" >"$work/said"
    holds "$work/said" '!elevator/|passed'
    holds "$kit/reading" '^exit 0 '
    holds "$kit/outcome" '^exit 130 '
    same "$(ls "$copy/build")" ''
}

if can_use setsid Ctrl-C; then
    scenario Ctrl-C
    also 'no verdict is given, and no process and no file is left' interrupt "$runner"
    if can_use bash "Ctrl-C with the caller's job control"; then
        scenario "Ctrl-C with the caller's job control"
        also 'likewise' interrupt env SHELLOPTS=monitor bash "$runner"
    fi
fi
summary
