# shellcheck shell=sh
# After an attempt fails: putting the case to our own solution, in case the fault is in its files.

# Sets $ours to the problem's solution, or to nothing. Only a failure needs it.
ours=unbuilt
build_ours() {
    [ "$ours" = unbuilt ] || return 0
    build ours "$problem.c" "$CC $CFLAGS"
    ours=$built
}

# Succeeds if ours fails the case too. It reads the file as it is, so the line that it names is the
# user's. To run out of time says nothing about a file, but a warning of spare data does.
give_second_opinion() {
    [ -n "$attempt" ] || return
    build_ours
    [ -n "$ours" ] || return
    fed_to_attempt=$fed
    fed=$input
    run_program "$ours" 0
    fed=$fed_to_attempt
    judge
    case $verdict in 'TIME LIMIT' | ERROR) return 1 ;; esac
    if [ "$verdict" = PASS ]; then
        tidy <"$work/stderr" | excerpt 'our solution passes, but says: '
        return 1
    fi
    echo "    $problem.c fails this case too, so check its files"
    tidy <"$work/stderr" | excerpt 'it says: '
    tidy <"$work/stdout" | excerpt 'it answers: '
}
