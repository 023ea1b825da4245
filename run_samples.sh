#!/bin/sh
# Builds the solutions, or your own attempt, and judges them on test cases. See -h.
set -u

usage() {
    cat <<'END'
Usage: run_samples.sh [problem ...]
       run_samples.sh [-s FILE] [-d DIR] problem

Builds each solution and runs it on the cases under samples/<problem>/, within the problem's
time limit and 64 MB. A case is NAME.in with NAME.out or NAME.ans; the names that test
archives use work too. Add your own there.

  -s FILE  judge this C or C++ source in place of ours, with -DONLINE_JUDGE
  -d DIR   take the cases from this folder

Problems: elevator, bus_race, hiring. With none named, all three run.
Environment: CC, CFLAGS, CXX, CXXFLAGS and LDLIBS set the build; NO_COLOR turns colour off.
Exit code: 0 if every case passed, 1 if not, 2 for misuse.
END
}

PROBLEMS='elevator bus_race hiring'
MEMORY_MB=64
STACK_KB=$((MEMORY_MB * 1024))
: "${CC:=cc}" "${CXX:=c++}" "${CFLAGS=-O2}" "${CXXFLAGS=$CFLAGS}" "${LDLIBS=}"
export LC_ALL=C CDPATH=''

# choose_problem NAME: sets $problem and its time limit, or fails.
choose_problem() {
    problem=$1
    case $problem in
    elevator) seconds=1 ;;
    bus_race) seconds=2 ;;
    hiring) seconds=3 ;;
    *) return 1 ;;
    esac
}

# ---- Arguments ----

misuse() {
    printf 'run_samples.sh: %s; try -h\n' "$1" >&2
    exit 2
}

choose_attempt() {
    [ -z "$attempt" ] || misuse '-s is given twice'
    { [ -f "$1" ] && [ -r "$1" ]; } || misuse "-s $1: not a readable file"
    case $1 in
    *.c) compiler="$CC $CFLAGS -DONLINE_JUDGE" ;;
    *.cpp | *.cc | *.cxx | *.c++ | *.C | *.CPP) compiler="$CXX $CXXFLAGS -DONLINE_JUDGE" ;;
    *) misuse "-s $1: expected a .c or .cpp source" ;;
    esac
    attempt=$(cd -P -- "$(dirname -- "$1")" && pwd)/$(basename -- "$1")
}

choose_folder() {
    [ -z "$folder" ] || misuse '-d is given twice'
    { [ -d "$1" ] && [ -r "$1" ] && [ -x "$1" ]; } || misuse "-d $1: not a readable folder"
    folder=$(cd -P -- "$1" && pwd)
}

# The options are taken out of the arguments, which leaves the problems.
attempt='' folder='' compiler="$CC $CFLAGS" option=''
for argument; do
    shift
    case $option:$argument in
    -s:*) option='' && choose_attempt "$argument" ;;
    -d:*) option='' && choose_folder "$argument" ;;
    :-s | :-d) option=$argument ;;
    :-h | :--help) usage && exit ;;
    :-*) misuse "unknown option $argument" ;;
    *) set -- "$@" "${argument%.c}" ;;
    esac
done
[ -z "$option" ] || misuse "$option needs a path"
if [ -n "$attempt$folder" ] && ! { [ $# -eq 1 ] && choose_problem "$1"; }; then
    misuse "-s and -d need exactly one problem of: $PROBLEMS"
fi

# ---- Text ----

# tidy [SED_SCRIPT]: words one space apart, on lines that are not empty. A byte that is still not
# ASCII text after the script becomes "?".
tidy() {
    { tr '\r\t\000' '\n \001' && echo; } |
        sed -e "${1:-}" -e 's/[^ -~]/?/g; s/  */ /g; s/^ //; s/ $//; /^$/d'
}

# Takes out of an expected file what editors and web pages put in. The zero bytes of UTF-16 stay, as
# \001, until the last line: they tell a real space from the byte \040 in another character.
TO_ASCII=$(printf '
    # zero-width spaces, in UTF-8 and in either order of UTF-16
    s/\342\200\213//g; s/\013\040//g; s/\040\013//g
    # the minus sign U+2212, likewise
    s/\342\210\222/-/g; s/\022\042/-/g; s/\042\022/-/g
    # en and em dashes, likewise and in Windows code pages
    s/\342\200[\223\224]/-/g; s/[\023\024]\040/-/g; s/\040[\023\024]/-/g; s/[\226\227]/-/g
    # no-break spaces and Ctrl-Z
    s/\302\240/ /g; s/[\240\032]/ /g
    # byte-order marks and zero bytes
    s/\357\273\277//g; s/[\376\377\001]//g')

# excerpt PREFIX: indents standard input and cuts it short, in both directions.
excerpt() {
    awk -v prefix="$1" 'NR <= 12 { print "    " prefix substr($0, 1, 160) }
        END { if (NR > 12) print "    ... and " NR - 12 " more lines" }'
}

green='' red='' reset=''
if [ -t 1 ] && [ -z "${NO_COLOR:-}" ] && [ "${TERM:-}" != dumb ]; then
    green=$(printf '\033[32m') red=$(printf '\033[31m') reset=$(printf '\033[0m')
fi

# report VERDICT TEXT
report() {
    if [ "$1" = PASS ]; then
        passed=$((passed + 1)) colour=$green
    else
        failed=$((failed + 1)) colour=$red
    fi
    printf '%s%-13s%s %s\n' "$colour" "$1" "$reset" "$2"
}

# ---- Building ----

# build NAME SOURCE COMPILER: sets $built to the program, and leaves the messages in a file.
build() {
    built=$work/$1
    rm -f "$built" "$built.exe"
    # shellcheck disable=SC2086 # lists of words
    $3 -o "$built" "$2" $LDLIBS -lm >"$work/messages" 2>&1 || return
    [ ! -f "$built.exe" ] || built=$built.exe
}

# Sets $limit to the helper that limits and times a program, or to nothing, and says what is lost.
build_helper() {
    limit='' memory_mb=$MEMORY_MB
    case "$compiler $LDLIBS" in *-fsanitize*) memory_mb=0 ;; esac
    if ! build limit samples/limit.c "$CC" ||
        ! missing=$("$built" 1 "$memory_mb" "$STACK_KB" 2>/dev/null); then
        echo "note: no limits and no timing: samples/limit.c does not build or run with $CC"
        memory_mb=0
        return
    fi
    limit=$built
    [ "$memory_mb" -gt 0 ] || echo 'note: memory is not limited: sanitizers need more address space'
    [ -z "$missing" ] || echo "note: this system cannot set a judge's limit on $missing"
    case $missing in *memory*) memory_mb=0 ;; esac
}

# Sets $program and $checker, if the problem has one. Our own program is also left in build/.
build_problem() {
    source=${attempt:-$problem.c} checker=''
    [ -n "$attempt" ] || rm -f "build/$problem" "build/$problem.exe"
    if ! build "$problem" "$source" "$compiler"; then
        report 'COMPILE ERROR' "${source##*/}"
        excerpt '' <"$work/messages"
        return 1
    fi
    program=$built
    [ ! -s "$work/messages" ] || excerpt '' <"$work/messages"
    [ -n "$attempt" ] || ln -f "$program" build 2>/dev/null || cp "$program" build
    [ -f "samples/$problem/checker.c" ] || return 0
    if ! build checker "samples/$problem/checker.c" "$CC -O2"; then
        report ERROR "$problem: its checker does not build"
        excerpt '' <"$work/messages"
        return 1
    fi
    checker=$built
}

# ---- Finding the cases ----

# Lists here have a line for each entry, so these stand between fields and for a line end in a name.
FIELD=$(printf '\037') LINE_END=$(printf '\036')

# Two files make a case if their paths differ only in the words that give their roles. In a file's
# name that is the last such word, or else a closing ".a"; an input may have none. A folder counts
# if its whole name is one. Where several files fit a role, the earlier word in the list wins.
# Reads paths, and prints ORDER INPUT EXPECTED. A file that is in no case has an empty INPUT.
pair_files() {
    awk -v OFS="$FIELD" '
    BEGIN {
        count = split("in input dat (none) out ans output answer sol expected (.a)", words)
        for (i = 1; i <= count; i++) RANK[words[i]] = i
    }
    # Sets rank, and key: the path with "*" for the words of its role.
    function find_role(path,    part, depth, i, name, stem, seen, word) {
        key = ""
        rank = RANK["(none)"]
        depth = split(path, part, "/")
        for (i = 1; i < depth; i++) {
            word = tolower(part[i])
            if (word in RANK) rank = RANK[word]
            key = key (word in RANK ? "*" : part[i]) "/"
        }
        name = stem = part[depth]
        if (sub(/\.[aA]$/, "", stem)) rank = RANK["(.a)"]
        stem = stem ".*"
        while (match(name, /[A-Za-z]+/)) {
            seen = seen substr(name, 1, RSTART - 1)
            word = substr(name, RSTART, RLENGTH)
            name = substr(name, RSTART + RLENGTH)
            if (tolower(word) in RANK) {
                rank = RANK[tolower(word)]
                stem = seen "*" name
            }
            seen = seen word
        }
        key = key stem
    }
    function offer(role, path) {
        if (!(key in role) || rank < rank_of[role[key]]) role[key] = path
    }
    # Pads the numbers in a path to 20 digits, so that 9 sorts before 10.
    function order(path,    padded, digits) {
        while (match(path, /[0-9]+/)) {
            digits = sprintf("%020d", 0) substr(path, RSTART, RLENGTH)
            padded = padded substr(path, 1, RSTART - 1) substr(digits, RLENGTH + 1)
            path = substr(path, RSTART + RLENGTH)
        }
        return padded path
    }
    {
        path = substr($0, 3)
        find_role(path)
        rank_of[path] = rank
        if (rank <= RANK["(none)"]) offer(input, path)
        else offer(expected, path)
    }
    END {
        for (key in expected) if (!(key in input)) in_other_case[tolower(key)] = expected[key]
        for (key in input) {
            partner = key in expected ? expected[key] : in_other_case[tolower(key)]
            if (partner == "" && tolower(input[key]) !~ /\.in$/) continue
            print order(input[key]), input[key], partner
            used[input[key]] = used[partner] = 1
        }
        for (path in rank_of) if (!(path in used)) print order(path), "", path
    }'
}

# Writes the list of what is under $cases, less hidden files and folders.
list_cases() {
    (cd "$cases" && find -L . -name '.?*' -prune -o ! -type d -exec printf '%s\0' {} +) \
        >"$work/paths" || report ERROR "$problem: cannot list all of $cases"
    # Of two names that differ only in letter case, the one in lower case comes first and wins.
    tr '\n\000' '\036\n' <"$work/paths" | sort -r | pair_files | sort >"$work/list"
}

# note_unused PATH: collects the files that nothing was done with, the sources in use aside.
note_unused() {
    shown=${1#"$PWD/"}
    case $shown in
    samples/limit.c | samples/*/checker.c | "${attempt#"$PWD/"}") ;;
    *) printf 'note: %s is not used\n' "$shown" >>"$work/unused" ;;
    esac
}

# ---- One case ----

# Runs the program in an empty folder. Sets $ending (exit, signal, time or output), $code (the
# exit code, the signal or the megabytes of output) and $timing.
run_program() {
    for litter in "$scratch"/* "$scratch"/.[!.]*; do [ ! -e "$litter" ] || rm -rf "$litter"; done
    set -- "$program"
    [ -z "$limit" ] || set -- "$limit" "$seconds" "$memory_mb" "$STACK_KB" "$work/report" "$@"
    (cd "$scratch" && exec "$@") <"$input" >"$work/stdout" 2>"$work/stderr"
    code=$? ending=exit timing=''
    if [ -n "$limit" ] && [ "$code" -eq 0 ]; then
        read -r ending code cpu_ms _ <"$work/report"
        timing=" ($cpu_ms ms)"
    fi
}

# Only the expected file is forgiven its dashes and marks: no judge forgives them in an output.
same_text() {
    tidy "$TO_ASCII" <"$expected" >"$work/expected"
    tidy <"$work/stdout" | diff -u "$work/expected" - >"$work/diff"
}

compare_text() {
    cmp -s "$expected" "$work/stdout" || same_text || verdict='WRONG ANSWER'
    if [ "$verdict" != PASS ] && grep -q '?' "$work/expected"; then
        verdict='BAD CASE' detail='the expected file is at fault: it holds more than an answer'
    fi
}

ask_checker() {
    "$checker" "$input" "$work/stdout" "$expected" 2>"$work/remark"
    case $? in
    0) return ;;
    1 | 2) verdict='WRONG ANSWER' ;;
    7) verdict='HALF CREDIT' ;;
    *) verdict='BAD CASE' ;;
    esac
    read -r detail <"$work/remark"
    # On two long lists in different orders, diff takes seconds and tells nothing.
    [ "$(wc -l <"$expected")" -gt 1000 ] || same_text
}

judge_output() {
    if [ ! -s "$work/stdout" ]; then
        verdict='WRONG ANSWER' detail='nothing was printed on standard output'
        return
    fi
    if [ -n "$checker" ]; then ask_checker; else compare_text; fi
    tr -d ' -~\t\r\n' <"$work/stdout" >"$work/odd"
    [ -s "$work/odd" ] || return 0
    case $verdict in
    PASS | 'WRONG ANSWER') verdict='WRONG ANSWER' detail='the output is not plain ASCII text' ;;
    esac
}

# Sets $verdict and $detail for the last run.
judge() {
    verdict=PASS detail=''
    : >"$work/diff"
    case $ending:$code in
    exit:0) judge_output ;;
    exit:*) verdict=CRASH detail="exit code $code" ;;
    signal:*) verdict=CRASH detail="killed by signal $code, SIG$(kill -l "$code")" ;;
    time:*) verdict='TIME LIMIT' detail="the limit is $seconds s" ;;
    output:*) verdict='OUTPUT LIMIT' detail="stopped after $code MB of output" ;;
    esac
}

explain_failure() {
    [ -z "$detail" ] || printf '    %s\n' "$detail"
    # Memory that is refused shows as a fault, an abort, or a program that cannot be loaded.
    case $detail in
    *SIGSEGV | *SIGBUS | *SIGABRT | *SIGKILL | 'exit code 12'[57])
        [ "$memory_mb" -eq 0 ] ||
            echo "    possible cause: memory is capped at $memory_mb MB, globals and stack included"
        ;;
    esac
    set -- "$scratch"/*
    [ ! -e "$1" ] || printf '    it wrote %s, but only standard output is judged\n' "${1##*/}"
    if [ -s "$work/diff" ]; then
        echo '    diff (- expected, + got):'
        sed 1,2d "$work/diff" | excerpt ''
    elif [ -s "$work/stdout" ]; then
        head -n 12 "$work/stdout" | tidy | excerpt 'stdout: '
    fi
}

# run_case INPUT EXPECTED: both are paths within $cases.
run_case() {
    name=$problem/${1%.in} input=$cases/$1 expected=$cases/$2
    case $input$expected in
    *"$LINE_END"*)
        input=$(printf '%s' "$input" | tr '\036' '\n')
        expected=$(printf '%s' "$expected" | tr '\036' '\n')
        ;;
    esac
    if [ -z "$2" ]; then
        report 'BAD CASE' "$name: no expected file; add ${input%.*}.out or ${input%.*}.ans"
    elif [ ! -f "$input" ] || [ ! -r "$input" ] || [ ! -f "$expected" ] || [ ! -r "$expected" ]; then
        report 'BAD CASE' "$name: cannot read $input or $expected"
    else
        run_program
        judge
        report "$verdict" "$name$timing"
        [ "$verdict" = PASS ] || explain_failure
        [ ! -s "$work/stderr" ] || tidy <"$work/stderr" | excerpt 'stderr: '
    fi
}

# ---- The run ----

run_problem() {
    cases=${folder:-samples/$problem} before=$((passed + failed))
    if [ -d "$cases" ]; then
        list_cases
        while IFS=$FIELD read -r _ first second; do
            if [ -n "$first" ]; then run_case "$first" "$second"; else note_unused "$cases/$second"; fi
        done <"$work/list"
    fi
    [ $((passed + failed)) -gt "$before" ] ||
        report ERROR "$problem: no cases; $cases/ holds no pair such as NAME.in and NAME.out"
}

cd -P -- "$(dirname -- "$0")" || exit 1
work=$PWD/build/work.$$
scratch=$work/scratch
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM HUP PIPE
{ rm -rf "$work" && mkdir -p "$scratch" && : >"$work/unused"; } || exit 1
passed=0 failed=0
build_helper

# shellcheck disable=SC2086 # a list of words
[ $# -gt 0 ] || set -- $PROBLEMS
for argument; do
    if ! choose_problem "$argument"; then
        report ERROR "$argument: unknown problem; choose from $PROBLEMS"
    elif build_problem; then
        run_problem
    fi
done

# A case saved beside the problems' folders, or in a misspelt one, belongs to no problem.
for entry in samples/*; do
    [ -n "$folder" ] || [ ! -e "$entry" ] || choose_problem "${entry#*/}" || note_unused "$entry"
done
awk 'NR <= 10; END { if (NR > 10) print "note: and " NR - 10 " more files are not used" }' "$work/unused"

echo "$passed passed, $failed failed"
[ "$passed" -gt 0 ] && [ "$failed" -eq 0 ]
