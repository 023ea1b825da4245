#!/bin/sh
# run_samples.sh as people use it, in a copy without .git whose path has spaces and Cyrillic.
. tests/lib/check.sh
prepare_judge >/dev/null
build_tools terminal
unset NO_COLOR
CFLAGS=-O0 TERM=xterm
export CC CFLAGS TERM

copy="$PWD/$work/мои задачи" said=$work/said escape=$(printf '\033')
runner=$copy/run_samples.sh
mkdir -p "$copy/tests"
cp -R tests/lib tests/tools tests/compile.sh "$copy/tests"
cp run_samples.sh Makefile "$copy"
for problem in $PROBLEMS; do
    mkdir -p "$copy/samples/$problem"
    cp "$problem.c" "$copy"
    cp "samples/$problem"/[123].in "samples/$problem"/[123].out "$copy/samples/$problem"
done
cp samples/hiring/checker.c "$copy/samples/hiring"

# try COMMAND...: runs it, for `gave` to look at.
try() {
    "$@" >"$said" 2>&1 </dev/null
    status=$?
}

# gave STATUS PATTERN...: each pattern matches some line; one that starts with ! matches none.
gave() {
    echo "exit $status, expected $*" && cat "$said"
    [ "$status" -eq "$1" ] || return
    shift
    for pattern; do
        case $pattern in
        !*) ! grep -qE -e "${pattern#!}" "$said" ;;
        *) grep -qE -e "$pattern" "$said" ;;
        esac || return
    done
}

# pair NAME INPUT EXPECTED: adds a case to $cases, from printf formats.
# shellcheck disable=SC2059
pair() { printf "$2" >"$cases/${1%.*}.in" && printf "$3" >"$cases/$1"; }
fresh_cases() { cases=$copy/samples/$1 && rm -f "$cases"/*.in "$cases"/*.out "$cases"/*.ans; }

# ---- Where and how it is started ----

try "$runner"
check 'the nine examples pass, with CPU times and no colour' \
    gave 0 '^9 passed, 0 failed$' '^PASS +hiring/3 \([0-9.]+ ms\)$' "!$escape"
# shellcheck disable=SC2016 # for the inner shell
try sh -c 'cd "$1/samples" && CDPATH=/ sh ../run_samples.sh hiring elevator.c' sh "$copy"
check 'named problems, from another directory' gave 0 '^6 passed' '!bus_race'
for shell in dash bash 'busybox sh'; do
    # shellcheck disable=SC2086 # a command with its argument
    if installed ${shell% *}; then
        try $shell "$runner" && check "under $shell" gave 0 '^9 passed, 0 failed$'
    else
        skip "the runner under $shell: it is not installed"
    fi
done
try "$runner" -h && check '-h explains the use' gave 0 '^Usage:' 'NAME.ans' '!^[0-9]+ passed'
try "$runner" -x && check 'an unknown option' gave 2 'unknown option -x'
try "$runner" lift hiring
check 'an unknown problem' gave 1 'lift: unknown problem' '^3 passed, 1 failed$'
try build/tools/terminal "$runner" hiring && check 'colour on a terminal' gave 0 "$escape.32mPASS"
try env NO_COLOR=1 build/tools/terminal "$runner" hiring
check NO_COLOR gave 0 '^PASS' "!$escape"

# ---- Users' own pairs ----

fresh_cases elevator
try "$runner" elevator && check 'no cases' gave 1 'elevator: no cases' '^0 passed, 1 failed$'
stairs='78 1 0 0 0 0\n'
pair crlf.out "$stairs" '77\r\n'
pair mark.out "$stairs" '\357\273\27777\n'
pair little.out "$stairs" '\377\3767\0007\0\r\0\n\0'
pair big.out "$stairs" '\376\377\0007\0007\0\n'
pair blanks.out "$stairs" '77 \t\302\240\n\n\032'
pair unended.out "$stairs" 77
pair 'мой тест.1.ans' "$stairs" '77\n'
echo 1 >"$cases/stray.out"
try "$runner" elevator && check 'expected files as people save them' gave 0 '^7 passed, 0 failed$'
check 'an expected file with no input is pointed out' gave 0 '^note: .*stray.out'

fresh_cases elevator
pair other.out "$stairs" '78\n'
pair extra.out "$stairs" ''
pair missing.out "$stairs" '77\n77\n'
pair split.out "$stairs" '7 7\n'
pair long.out "$stairs" ''
awk 'BEGIN { printf "%0500d\n", 0; for (i = 100; i < 5000; i++) print i }' >"$cases/long.out"
echo 1 >"$cases/alone.in"
mkdir "$work/bin"
for utility in awk cat cksum cmp cut diff dirname mkdir rm sed sh; do
    ln -s "$(command -v "$utility")" "$work/bin"
done
try env PATH="$PWD/$work/bin" "$runner" elevator
check 'only POSIX utilities are called' gave 1 '!not found' '^0 passed, 6 failed$'
check 'a wrong answer and its diff' gave 1 '^WRONG ANSWER +elevator/other' '^ +-78$' '^ +\+77$'
check 'extra, missing and split output' gave 1 '^WRONG.*/extra' '^WRONG.*/missing' '^WRONG.*/split'
check 'a long diff is cut short' gave 1 'and [0-9]+ more lines' '!-200$' '!0{200}'
check 'an input with no expected file' gave 1 '^BAD CASE +elevator/alone: no expected file'

fresh_cases hiring
pair tie.out '3 3\n3 1\n3 1\n4 1\n' '1\n2\n'
pair beaten.out '2 6\n3 1\n3 1\n' '1\n2\n'
try "$runner" hiring
check 'the checker accepts another best crew' gave 1 '^PASS +hiring/tie'
check 'a beaten expected file' gave 1 '^BAD CASE +hiring/beaten' 'expected file is at fault'

# ---- Building ----

echo 'not C' >>"$copy/bus_race.c"
touch -t 200001010000 "$copy/bus_race.c"
try "$runner" bus_race
check 'a compile error, though the file looks old' gave 1 '^COMPILE ERROR' 'error' '^0 passed'
check 'the old program is gone' test ! -e "$copy/build/bus_race"
for problem in $PROBLEMS; do cp tests/tools/misbehave.c "$copy/$problem.c"; done
make_copy() { (cd "$copy" && MAKEFLAGS='' make "$@"); }
try make_copy CFLAGS=-O1 && check 'make honours CFLAGS' gave 0 ' -O1 -o build/hiring'
try make_copy CFLAGS=-O1 && check 'make builds nothing twice' gave 0 '!-o build'
try make_copy hiring && check 'make builds one problem' gave 0 '-o build/hiring' '!elevator'
try make_copy CC=false && check 'make honours CC' gave 2 '^false '

# ---- Programs that misbehave ----

fresh_cases hiring
pair half.out '7 7\n1 1 1 1 1 1 1 1 1 1 1 1 1 1\n' '7 1 2 3 4 5 6 7'
try "$runner" hiring
check 'half credit is shown and not passed' gave 1 '^HALF CREDIT' 'H is right' '^0 passed, 1 failed$'

for problem in $PROBLEMS; do fresh_cases "$problem" && pair limit.out tell_limit 7; done
try "$runner"
grep 'limit of . s' "$said" | tr -dc '0-9' >"$work/limits"
check 'each problem has its own time limit' grep -qx 123 "$work/limits"

fresh_cases elevator
for order in abort exit_3 spin linger flood chatter take_48_mb take_65_mb; do
    pair "$order.out" "$order" 7
done
try "$runner" elevator
check 'a crash' gave 1 '^CRASH +elevator/abort' SIGABRT
check 'a non-zero exit with the right output' gave 1 '^CRASH +elevator/exit_3' 'exit code 3'
check 'the time limit, busy or asleep' gave 1 '^TIME LIMIT +elevator/spin' '^TIME LIMIT.*/linger'
check 'runaway output' gave 1 '^OUTPUT LIMIT +elevator/flood'
check 'text on standard error is shown and passes' gave 1 '^PASS.*/chatter' 'just chatting'
if build/tools/limit --can-cap-memory; then
    check 'the memory limit' gave 1 '^PASS.*/take_48_mb' '^CRASH.*/take_65_mb' '!^note'
else
    skip 'the memory limit: this system cannot cap memory'
fi

# As a terminal does, this signals the runner's process group, which `limit` gives it. Every process
# inherits one end of a pipe, so the other end sees an end of file only when all of them are gone.
interrupt_leaves_nothing() {
    mkfifo "$work/alive" || return
    # shellcheck disable=SC2016 # for the inner shell
    build/tools/limit 60 0 0 /dev/null "$said" /dev/null \
        sh -c 'echo $$ >&9 && exec sh "$1" hiring' sh "$runner" >"$work/outcome" 9>"$work/alive" &
    {
        read -r group <&8 && read -r _ <&8 && kill -INT "-$group" &&
            run_program /dev/null sh -c 'cat <&8'
    } 8<"$work/alive" || return
    cat "$work/outcome" "$work/report" "$said" && ls "$copy/build"
    [ "$ending" = exit ] && grep -q '^exit 130 ' "$work/outcome" &&
        [ -z "$(find "$copy/build" -name 'work.*' -o -name '*.[0-9]*')" ]
}
fresh_cases hiring && pair linger.out linger 7
check 'Ctrl-C leaves no process and no file' interrupt_leaves_nothing

# A system that takes the memory limit and ignores it, as macOS does.
sed 's/RLIMIT_AS/RLIMIT_CORE/' tests/tools/limit.c >"$copy/tests/tools/limit.c"
fresh_cases elevator && pair a.out take_65_mb 7 && pair b.out take_65_mb 7
try "$runner" elevator
check 'without a memory cap it goes on' gave 0 '^2 passed'
check 'and says so once' test "$(grep -c 'memory is not limited' "$said")" -eq 1

try make_copy clean && check 'make clean' test ! -e "$copy/build"
summary
