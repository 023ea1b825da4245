#!/bin/sh
# Ctrl-C. The lenient helper's deadline comes after the check has given up, so only the signal can
# end the program in time.
. tests/lib/scenario.sh

# As a terminal does, this signals the runner's process group, which `limit` gives it. Every process
# inherits one end of a pipe, so the other end sees an end of file only when all of them are gone.
interrupt_leaves_nothing() {
    mkfifo "$kit/alive" || return
    # shellcheck disable=SC2016 # for the inner shell
    "$tools/limit" 60 0 0 0 "$kit/outcome" sh -c 'echo $$ >&9 && exec "$@"' sh \
        "$runner" -s "$misbehave" elevator 9>"$kit/alive" &
    exec 8<"$kit/alive"
    read -r group <&8 || return
    read -r _ <&8 || fail 'the program never started'
    kill -INT "-$group"
    "$tools/limit" 60 120 0 0 "$kit/reading" cat <&8
    holds "$kit/reading" '^exit 0 '
    holds "$kit/outcome" '^exit 130 '
    same "$(ls "$copy/build")" ''
}

scenario Ctrl-C
orders linger
also 'no process and no file is left' interrupt_leaves_nothing
summary
