# shellcheck shell=sh
# Putting each case of an attempt to our own solution, as the fault may be in its files. No name
# tells whose output an expected file is: it may be the attempt's own, from a run by hand.

# The file in our solution's place is the program under test, so it cannot vouch for itself.
# shellcheck disable=SC3013 # POSIX has -ef since 2024, and the shells had it long before
is_ours_under_test() { [ -z "$attempt" ] || [ "$attempt" -ef "$problem.c" ]; }

# Sets $ours to the solution that checks an attempt's cases, or to nothing.
build_ours() {
    ours=''
    is_ours_under_test && return
    build ours "$problem.c" "$plain_cc $opinion_flags"
    ours=$built
    [ -n "$ours" ] || echo "note: $problem.c does not build, so no expected file is checked"
}

# Keeps the verdict on ours, its detail and what it printed, which the attempt's run will overwrite.
# Ours reads the input as it is, so the line that it names is the user's.
ask_ours() {
    our_verdict=''
    our_detail=''
    [ -n "$ours" ] || return 0
    fed=$input
    run_program "$ours" 0
    # Most expected files are just what ours prints, and cmp costs far less than a judgement.
    if ended_well && cmp -s "$expected" "$work/stdout"; then rule PASS; else judge; fi
    our_verdict=$verdict
    our_detail=$detail
    copy_file "$work/stderr" "$work/our_stderr"
    [ "$verdict" = PASS ] || copy_file "$work/stdout" "$work/our_stdout"
}

# Each takes the SUBJECT of its lines. Ours is mostly silent, and then no process is started.
show_our_stderr() { [ ! -s "$work/our_stderr" ] || tidy <"$work/our_stderr" | excerpt "$1 says: "; }
show_our_stdout() { tidy <"$work/our_stdout" | excerpt "$1 answers: "; }

# ---- Where ours overrules the verdict ----

rests_on_expected() { ended_well && [ "$verdict" != ERROR ]; }

# When ours is under test, its own verdict counts only beside a rival file.
is_expected_refuted() {
    witness=$our_verdict
    if is_ours_under_test && [ -n "$rival" ]; then witness=$verdict; fi
    case $witness in
    'WRONG ANSWER' | 'HALF CREDIT' | 'BAD CASE') return 0 ;;
    *) return 1 ;;
    esac
}

name_rival() { [ -z "$rival" ] || say "look at $rival, which could be the right one"; }

# The two files disagree, and either may be wrong. A warning of spare data points to the input.
report_refutation() {
    report_run 'BAD CASE'
    say "$problem.c refutes the expected file $expected"
    say 'the input or that file may be mistyped, or that file may be left over from a run of yours'
    if [ -n "$ours" ]; then show_our_stderr "$problem.c"; else show_stderr; fi
    name_rival
    [ -z "$our_detail" ] || say "judging $problem.c: $our_detail"
    # How an attempt's output compares with such a file tells nothing.
    if [ -n "$ours" ] && [ -s "$work/stdout" ]; then detail=''; fi
    evidence=answers
    explain_failure
    [ -n "$ours" ] || return 0
    show_our_stdout "$problem.c"
    show_stderr
}

report_failed_check() {
    report ERROR "$name: in the run of $problem.c, $our_detail"
    tidy <"$work/our_stderr" | excerpt 'stderr: '
}

# ---- Where the verdict stands ----

show_our_warning() { show_our_stderr 'our solution passes, but'; }

show_our_failure() {
    show_our_stderr it
    show_our_stdout it
}

remark_on_pass() {
    [ -n "$our_verdict" ] || return 0
    if [ "$our_verdict" = PASS ]; then
        show_our_warning
    else
        say "the expected file was not checked, as $problem.c did not end well: $our_detail"
        show_our_failure
    fi
}

# After a failure: succeeds if ours fails the case too. To run out of time says nothing about a
# file, but a warning of spare data does.
give_second_opinion() {
    case $our_verdict in '' | 'TIME LIMIT' | ERROR) return 1 ;; esac
    if [ "$our_verdict" = PASS ]; then
        show_our_warning
        return 1
    fi
    say "$problem.c fails this case too, so check its files"
    show_our_failure
}
