# shellcheck shell=sh
# Putting a case to our own solution, as the fault may be in its files.

# Sets $ours to the problem's solution, or to nothing. Most runs of an attempt never need it.
ours=unbuilt
build_ours() {
    [ -n "$attempt" ] || ours=$program
    [ "$ours" = unbuilt ] || return 0
    build ours "$problem.c" "$CC $CFLAGS"
    ours=$built
}

# Fails if ours does not build. It reads the file as it is, so the line that it names is the user's.
judge_ours() {
    build_ours
    [ -n "$ours" ] || return
    fed=$input
    run_program "$ours" 0
    judge
}

show_our_answer() {
    tidy <"$work/stderr" | excerpt 'it says: '
    tidy <"$work/stdout" | excerpt 'it answers: '
}

# ---- Before a case with two expected files ----

# Either file can be left over from a run by hand, so no order of their names keeps an attempt from
# being judged by its own output. That ours crashes or is slow says nothing about the files. But if
# a step of the runner's fails, the case must not pass unchecked.
is_expected_in_doubt() {
    [ -n "$rival" ] || return
    judge_ours || return
    case $verdict in
    'WRONG ANSWER' | 'HALF CREDIT' | 'BAD CASE' | ERROR) return 0 ;;
    *) return 1 ;;
    esac
}

report_doubt() {
    if [ "$verdict" = ERROR ]; then
        report_case
        return
    fi
    report 'BAD CASE' "$name: both $expected and $rival could be its expected file"
    echo '    one of them may be a left-over, and should be removed'
    printf '    %s\n' "$problem.c fails against the first${detail:+: $detail}"
    show_our_answer
}

# ---- After an attempt fails ----

# Succeeds if ours fails the case too. To run out of time says nothing about a file, but a warning
# of spare data does.
give_second_opinion() {
    [ -n "$attempt" ] || return
    fed_to_attempt=$fed
    judge_ours || return
    fed=$fed_to_attempt
    case $verdict in 'TIME LIMIT' | ERROR) return 1 ;; esac
    if [ "$verdict" = PASS ]; then
        tidy <"$work/stderr" | excerpt 'our solution passes, but says: '
        return 1
    fi
    echo "    $problem.c fails this case too, so check its files"
    show_our_answer
}
