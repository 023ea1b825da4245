#!/bin/sh
# Builds the solutions, or your own attempt, and judges them on test cases. See -h.
# shellcheck disable=SC2086 # compilers, flags and problems are lists of words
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
MEMORY_MB=64 ROOMY_MB=2048
STACK_KB=$((MEMORY_MB * 1024 - 16)) # macOS allows a page less than 64 MB
command -v cc >/dev/null || : "${CC:=gcc}" "${CXX:=g++}"
: "${CC:=cc}" "${CXX:=c++}" "${CFLAGS=-O2}" "${LDLIBS=}"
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

has_cxx17() { echo __cplusplus | $CXX "$@" -x c++ -E - 2>/dev/null | grep -Eq '^20(17|[2-9])'; }

choose_attempt() {
    [ -z "$attempt" ] || misuse '-s is given twice'
    { [ -f "$1" ] && [ -r "$1" ]; } || misuse "-s $1: not a readable file"
    case $1 in
    *.c) compiler="$CC $CFLAGS -DONLINE_JUDGE" ;;
    *.cpp | *.cc | *.cxx | *.c++ | *.C | *.CPP)
        [ -n "${CXXFLAGS+set}" ] || has_cxx17 || ! has_cxx17 -std=gnu++17 || CXX="$CXX -std=gnu++17"
        compiler="$CXX ${CXXFLAGS-$CFLAGS} -DONLINE_JUDGE"
        ;;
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
# Windows fixes the stack when linking, and may find another compiler's libraries first.
build() {
    built=$work/$1 link=''
    rm -f "$built" "$built.exe"
    case $3:$($3 -dumpmachine 2>/dev/null) in
    *-fsanitize*) ;;
    *mingw* | *cygwin* | *msys* | *windows-gnu*) link="-static -Wl,--stack,$((MEMORY_MB << 20))" ;;
    esac
    $3 -o "$built" "$2" $link $LDLIBS -lm >"$work/messages" 2>&1 || return
    [ ! -f "$built.exe" ] || built=$built.exe
}

# Shows the messages from the first error on. If that lies in a header, the line of $source that led
# there comes first: gcc names it before the error, and clang after.
show_messages() {
    awk -v name="${source##*/}:" '
    FILENAME == ARGV[1] { code[FNR] = $0; next }
    /^[^ ]/ && /: (fatal )?error|(^|\/)ld(\.exe)?: |\(\.text|^Undefined/ && ++errors == 1 { first = FNR }
    (at = index($0, name)) { $0 = substr($0, at) }
    at && (!errors || errors == 1 && /requested here$/) { own = substr($0, length(name) + 1) + 0 }
    { line[FNR] = $0 }
    END {
        if (own && line[first] ~ /:[0-9]+: / && index(line[first], name) != 1) print name own ": " code[own]
        for (i = first ? first : 1; i in line; i++) print line[i]
    }' "$source" "$work/messages" | excerpt ''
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
    limit=../${built##*/} # as seen from the scratch folder
    [ "$memory_mb" -gt 0 ] || echo 'note: memory is not limited: sanitizers need more address space'
    [ -z "$missing" ] || echo "note: this system cannot set a judge's limit on ${missing%, }"
    case $missing in *memory*) memory_mb=0 ;; esac
}

# Sets $program and $checker, if the problem has one. Our own program is also left in build/.
build_problem() {
    source=${attempt:-$problem.c} program='' checker=''
    case $source in "$PWD"/*) source=.${source#"$PWD"} ;; esac
    [ -n "$attempt" ] || rm -f "build/$problem" "build/$problem.exe"
    build "$problem" "$source" "$compiler" && program=$built
    [ -n "$program" ] || report 'COMPILE ERROR' "${source##*/}"
    [ ! -s "$work/messages" ] || show_messages
    [ -n "$program" ] || return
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
# The RARE words may be just part of a name, as in input-ok.txt, so a path is first read without them.
# Reads paths, and prints ORDER INPUT EXPECTED. A file that is in no case has an empty INPUT.
pair_files() {
    awk -v OFS="$FIELD" -v RARE='^(inputs|inp|answers|ok|outputs)$' '
    BEGIN {
        count = split("in input dat inputs inp (none) (.out) ans answer sol expected (.a)" \
            " answers ok out output outputs", words)
        for (i = 1; i <= count; i++) RANK[words[i]] = i
    }
    function is_role(word) { return word in RANK && (reading == 2 || word !~ RARE) }
    # Sets rank, and key: the path with "*" for the words of its role.
    function find_role(path,    part, depth, i, name, stem, seen, word) {
        key = ""
        rank = RANK["(none)"]
        depth = split(path, part, "/")
        for (i = 1; i < depth; i++) {
            word = tolower(part[i])
            if (is_role(word)) rank = RANK[word]
            key = key (is_role(word) ? "*" : part[i]) "/"
        }
        name = stem = part[depth]
        if (sub(/\.[aA]$/, "", stem)) rank = RANK["(.a)"]
        stem = stem ".*"
        while (match(name, /[A-Za-z]+/)) {
            seen = seen substr(name, 1, RSTART - 1)
            word = substr(name, RSTART, RLENGTH)
            name = substr(name, RSTART + RLENGTH)
            if (is_role(tolower(word))) {
                rank = RANK[tolower(seen word) ~ /\.out$/ ? "(.out)" : tolower(word)]
                stem = seen "*" name
            }
            seen = seen word
        }
        key = key stem
    }
    function shape(path) { gsub(/[0-9]+/, "0", path); return path }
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
        for (reading = 1; reading <= 2; reading++) {
            find_role(path)
            role = rank <= RANK["(none)"] ? "input" : "expected"
            if (reading == 2 && words[rank] !~ RARE) rank += count # so it displaces no plain path
            if ((role, key) in best && rank >= best[role, key]) continue
            best[role, key] = rank
            if (role == "input") input[key] = path
            else expected[key] = path
            if (role == "input" && reading == 1) is_plain[key] = 1
        }
        key_of[path] = key
    }
    END {
        for (key in expected) if (!(key in input)) in_other_case[tolower(key)] = expected[key]
        for (key in input) {
            found = key in expected ? expected[key] : in_other_case[tolower(key)]
            if (found != "" && (key in is_plain || !(input[key] in partner))) partner[input[key]] = found
        }
        for (path in partner) used[partner[path]] = shapes[shape(path)] = 1
        # A lone input is a test too if it is named so, or numbered, alone or as the cases are.
        for (path in key_of) if (!(path in used)) {
            numbered = key_of[path] ~ /(^|\/)[*._-]*[0-9][0-9*._-]*(txt)?$/ || shape(path) in shapes
            is_test = input[key_of[path]] == path && (numbered || tolower(path) ~ /\.inp?$/)
            if (path in partner || is_test) print order(path), path, partner[path]
            else print order(path), "", path
        }
    }'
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

# run_program MEMORY_MB STACK_KB: in an empty folder. Sets $timing, and what samples/limit.c reports.
run_program() {
    for litter in "$scratch"/* "$scratch"/.[!.]*; do [ ! -e "$litter" ] || rm -rf "$litter"; done
    set -- ${limit:+"$limit" "$seconds" "$1" "$2" ../report} "../${program##*/}"
    (cd "$scratch" && exec "$@") <"$input" >"$work/stdout" 2>"$work/stderr"
    code=$? ending=exit timing='' peak_kb=0
    if [ -n "$limit" ] && [ "$code" -eq 0 ]; then
        read -r ending code cpu_ms peak_kb <"$work/report"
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

# On Windows the checker cannot open a path with letters of another alphabet, so it gets copies.
ask_checker() {
    cat "$input" >"$work/input"
    cat "$expected" >"$work/answer"
    "$checker" "$work/input" "$work/stdout" "$work/answer" 2>"$work/remark"
    case $? in
    0) return ;;
    1) verdict='WRONG ANSWER' show_output='' ;;
    2) verdict='WRONG ANSWER' ;;
    7) verdict='HALF CREDIT' show_output='' ;;
    *) verdict='BAD CASE' show_output='' ;;
    esac
    detail=$(tidy <"$work/remark")
    # A diff of two long lists, in any order, tells nothing.
    [ "$(wc -l <"$expected")" -gt 12 ] || same_text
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
    verdict=PASS detail='' show_output=yes
    : >"$work/diff"
    case $ending:$code in
    exit:0) judge_output ;;
    exit:*) verdict=CRASH detail="exit code $code" ;;
    signal:*) verdict=CRASH detail="killed by signal $code, SIG$(kill -l "$code")" ;;
    time:late) verdict='TIME LIMIT' detail="it finished late; the limit is $seconds s" ;;
    time:computing) verdict='TIME LIMIT' detail="stopped while computing; the limit is $seconds s" ;;
    time:*) verdict='TIME LIMIT' detail="still running after $((2 * seconds + 2)) s, most of it waiting" ;;
    output:*) verdict='OUTPUT LIMIT' detail="stopped after $code MB of output" ;;
    esac
}

# Shows the end of standard error, or of a sanitizer's report. Memory is the cause if, given more, the
# program uses more than the limit; or if the crash repeats at the limit, and stops at a higher one.
explain_crash() {
    tidy <"$work/stderr" | sed '/^SUMMARY: /q' | fold -s -w 160 | tail -n 12 | excerpt 'stderr: '
    crash=$ending:$code cap=$memory_mb blame="    out of memory: the limit is $memory_mb MB, and it"
    [ "$cap" -gt 0 ] || return
    run_program "$ROOMY_MB" $((ROOMY_MB * 1024 / 2))
    if [ "$peak_kb" -gt $((cap * 1024)) ]; then
        if [ "$ending" = exit ]; then amount=about; else amount='at least'; fi
        echo "$blame uses $amount $((peak_kb / 1024)) MB"
    elif [ "$ending:$code" != "$crash" ]; then
        while [ "$cap" -lt "$ROOMY_MB" ] && run_program "$cap" $((STACK_KB * cap / MEMORY_MB)); do
            [ "$ending:$code" = "$crash" ] || break
            cap=$((cap * 2))
        done
        [ "$cap" -eq "$memory_mb" ] || echo "$blame reserves $((cap / 2)) to $cap MB, untouched globals too"
    fi
}

explain_failure() {
    [ -z "$detail" ] || printf '    %s\n' "$detail"
    set -- "$scratch"/*
    [ ! -e "$1" ] || printf '    it wrote %s, but only standard output is judged\n' "${1##*/}"
    if [ "$(wc -c <"$input")" -le 200 ]; then
        tidy "$TO_ASCII" <"$input" | sed 's/^/    input: /'
    else
        printf '    the input is %s\n' "$input"
    fi
    if [ -s "$work/diff" ]; then
        echo '    diff (- expected, + got):'
        sed 1,3d "$work/diff" | excerpt ''
    elif [ -n "$show_output" ]; then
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
        report 'BAD CASE' "$name: no expected file goes with $input, as NAME.out does with NAME.in"
    elif [ ! -f "$input" ] || [ ! -r "$input" ] || [ ! -f "$expected" ] || [ ! -r "$expected" ]; then
        report 'BAD CASE' "$name: cannot read $input or $expected"
    else
        run_program "$memory_mb" "$STACK_KB"
        judge
        report "$verdict" "$name$timing"
        [ "$verdict" = PASS ] || explain_failure
        [ "$verdict" = CRASH ] || [ ! -s "$work/stderr" ] || tidy <"$work/stderr" | excerpt 'stderr: '
        [ "$verdict" != CRASH ] || explain_crash
    fi
}

# ---- The run ----

run_problem() {
    cases=${folder:-samples/$problem} before=$((passed + failed))
    if [ -d "$cases" ]; then
        (cd "$cases" && find -L . -name '.?*' -prune -o ! -type d -exec printf '%s\0' {} +) \
            >"$work/paths" || report ERROR "$problem: cannot list all of $cases"
        # Of two names that differ only in letter case, the one in lower case comes first and wins.
        tr '\n\000' '\036\n' <"$work/paths" | sort -r | pair_files | sort >"$work/list"
        while IFS=$FIELD read -r _ first second; do
            if [ -n "$first" ]; then run_case "$first" "$second"; else note_unused "$cases/$second"; fi
        done <"$work/list"
    fi
    [ $((passed + failed)) -gt "$before" ] ||
        report ERROR "$problem: no cases; $cases/ holds no pair such as NAME.in and NAME.out"
}

cd -P -- "$(dirname -- "$0")" || exit 1
passed=0 failed=0
for tool in awk cat cmp diff find fold grep head sed sort tail tr wc; do
    command -v "$tool" >/dev/null || { report ERROR "the runner needs $tool, which is missing" && exit 1; }
done
work=build/work.$$ # relative, as Windows programs may not open a path with the user's name in it
scratch=$work/scratch
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM HUP PIPE
{ rm -rf "$work" && mkdir -p "$scratch" && : >"$work/unused"; } || exit 1
build_helper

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
