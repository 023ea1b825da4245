#!/bin/sh
# run_samples.sh and make as people use them, in a folder that holds only the product, and whose
# path has spaces and Cyrillic.
. tests/lib/check.sh
build limit samples/runner/limit.c -O0
build_tools terminal
unset NO_COLOR CXXFLAGS MAKEFLAGS
export CC CFLAGS=-O0 TERM=xterm

copy="$PWD/$work/мои задачи" escape=$(printf '\033')
runner=$copy/run_samples.sh misbehave=tests/tools/misbehave.c
for problem in $PROBLEMS; do
    mkdir -p "$copy/samples/$problem"
    cp "$problem.c" "$copy"
    cp "samples/$problem"/[123].in "samples/$problem"/[123].out "$copy/samples/$problem"
done
cp run_samples.sh Makefile "$copy"
# make portability names other shells.
[ -z "${RUNNER_SHELL:-}" ] || sed "1s|.*|#!$RUNNER_SHELL|" run_samples.sh >"$runner"
cp -R samples/runner "$copy/samples"
cp samples/hiring/checker.c "$copy/samples/hiring"

# shellcheck disable=SC2059 # the text is a format
save() { printf -- "$2" >"$cases/$1"; }
# pair EXPECTED_FILE INPUT EXPECTED
pair() { save "${1%.*}.in" "$2" && save "$1" "$3"; }
fresh_cases() { cases=$copy/samples/$1 && rm -rf "$cases" && mkdir "$cases"; }

# ---- Where and how it is started ----

try "$runner"
check 'the nine examples pass, with CPU times and no colour' \
    gave 0 '^9 passed, 0 failed$' '^PASS +hiring/3 \([0-9.]+ ms\)$' "!$escape" '!not used'
check 'the programs are left in build/' \
    test "$(within "$copy/build" ls | xargs)" = 'bus_race elevator hiring'

# To save time, the compiler from here on hands over a helper that is already built.
real_cc=$CC CC=build/cc
cp "$TOOLS/limit" "$copy/build"
cat >"$copy/$CC" <<END
#!/bin/sh
PATH="$PATH"
[ "\$3" != samples/runner/limit.c ] || exec ln build/limit "\$2"
exec $real_cc "\$@"
END
chmod +x "$copy/$CC"

try within "$copy/samples" env CDPATH=/ "$PWD/$TOOLS/terminal" sh ../run_samples.sh lift bus_race elevator.c
check 'named problems, from another directory' gave 1 '^6 passed, 1 failed$' '!hiring/'
check 'an unknown problem' gave 1 'lift: unknown problem'
check 'colour on a terminal' gave 1 "$escape.32mPASS"
try "$runner" -h && check '-h explains the use' gave 0 '^Usage:' 'NAME.ans' '!^[0-9]+ passed'

misused() { gave 2 "$1" && said_once ''; }
while IFS='|' read -r arguments complaint; do
    # shellcheck disable=SC2086 # a list of words
    try "$runner" $arguments && check "misuse: $arguments" misused "$complaint"
done <<END
-z|unknown option -z
hiring -s|-s needs a path
-s $misbehave|exactly one problem
-s $misbehave lift|exactly one problem
-d samples hiring elevator|exactly one problem
-s none.c hiring|not a readable file
-s Makefile hiring|expected a .c or .cpp
-d none hiring|not a readable folder or file
-d Makefile hiring|not an input that has an expected file
-d samples/hiring/1.out hiring|not an input that has an expected file
-d samples/hiring/1.in|exactly one problem
-d samples/hiring/1.in -d samples hiring|given twice
-d samples -d tests hiring|given twice
-s $misbehave -s $misbehave hiring|given twice
END

# ---- Finding the cases ----

fresh_cases elevator
try env NO_COLOR=1 "$TOOLS/terminal" "$runner" elevator
check 'no cases, and NO_COLOR' gave 1 'elevator: no cases' '^0 passed, 1 failed$' "!$escape"

# Each expected file holds another wrong answer, so the diffs show which files were paired.
archive='01 01.a  001.dat 001.ans  4.in.txt 4.out.txt  5.IN 5.OUT  9.in 9.out  10.in 10.out  11.in 11.out
    a.in a.sol  in_1.txt out_1.txt  input/input0.txt output/output0.txt  input1.txt output1.txt
    lift.in.6 lift.out.6  sub/7.in sub/7.out  Upper.in upper.out  LIFT.INP LIFT.OUT  12.in 12.ok
    inputs/13.txt outputs/13.txt  inputs/14.in answers/14.ans'
for folder in sub input output inputs outputs answers .git; do mkdir "$cases/$folder"; done
wrong=900
# shellcheck disable=SC2086 # a list of words
set -- $archive
while [ $# -gt 0 ]; do
    wrong=$((wrong + 1))
    save "$1" '12 3 1 2 2 1\n2 2 11\n' && save "$2" "$wrong\n"
    echo "elevator/${1%.in} -$wrong" >>"$work/wanted"
    shift 2
done
for stray in 9.ans notes.txt stray.out .hidden .git/1.in ../4.in; do save "$stray" 10; done
try "$runner" elevator
awk '/^WRONG/ { name = $3 } /^ +-9/ { print name, $1 }' "$work/said" >"$work/paired"
check 'test archives run as they come' test "$(sort "$work/paired")" = "$(sort "$work/wanted")"
check 'in the order of their numbers' \
    test "$(grep -E '/(9|10|11) ' "$work/paired" | tr -dc '0-9/-')" = /9-905/10-906/11-907
check 'other files get a note' gave 1 '^0 passed, 18 failed$' '^note: samples/elevator/9.ans' \
    '^note: .*/notes.txt' '^note: .*/stray.out' '^note: samples/4.in' '!hidden|\.git|\.c is not'
rm "$copy/samples/4.in"

# runs_alone INPUT: -d runs that case only, with the expected file that it had among the rest.
runs_alone() {
    try within "$cases" "$runner" -d "$1" elevator
    answer=$(awk -v name="elevator/${1%.in}" '$1 == name { print $2 }' "$work/paired")
    gave 1 '^0 passed, 1 failed$' "^ +$answer\$" '!^note'
}
for single in 9.in 01 Upper.in sub/7.in input/input0.txt inputs/14.in; do
    check "-d $single" runs_alone "$single"
done

try "$runner" -x bus_race elevator hiring
check '-x stops at the first failure' gave 1 '^3 passed, 1 failed$' '!hiring/' '^note: -x stops'
try "$runner" bus_race -x && check 'and changes nothing without one' gave 0 '^3 passed' '!^note'

# Whatever NAME is, NAME.in goes with NAME.out or NAME.ans. Each input has its own answer.
fresh_cases elevator
floor=1
for name in 1 01 walk walk-in walk-out out a 'мой тест.1' ' -n \*[x] ' "it's 100%" 'two
lines'; do
    pair "$name.out" "$((floor + 1)) 1 0 0 0 0" "$floor"
    floor=$((floor + 1))
done
pair only.ans '1 1 0 0 0 0' 0
ln -s 1.in "$cases/link.in" && ln -s 1.out "$cases/link.out"
for stray in 1 1.dat 1.ans 1.sol b c d e f g h i; do save "$stray" 0; done
try "$runner" elevator && check 'stored pairs of any name' gave 0 '^13 passed, 0 failed$'
check 'many notes are cut short' gave 0 '^note: and 2 more files'

# pairs_up NAME FILE...: inputs and their expected files by turns. Each pair has its own answer.
pairs_up() {
    pairs_name=$1 floor=1
    shift
    while [ $# -gt 0 ]; do
        mkdir -p "$(dirname "$cases/$1")" "$(dirname "$cases/$2")"
        save "$1" "$((floor + 1)) 1 0 0 0 0" && save "$2" "$floor"
        floor=$((floor + 1))
        shift 2
    done
    try "$runner" elevator && check "$pairs_name" gave 0 "^$((floor - 1)) passed, 0 failed$"
}

fresh_cases elevator
pairs_up 'stored pairs in whose paths a rare word gives no role' input-ok.txt output-ok.txt \
    input-inp.txt output-inp.txt \
    1-ok 1-ok.out  ok/01 ok/01.a  ok/2.in ok/2.out  inputs/2.in inputs/2.out  in/2.dat out/2.ans

fresh_cases elevator && mkdir "$cases/out"
for stray in output.txt output1.txt 2.output out_3.txt out/4 5.ans output6.txt; do save "$stray" 0; done
pairs_up 'an output that is left over is no answer' input.txt expected.txt  input1.txt answer1.txt \
    2.in 2.ok  in_3.txt ans_3.txt  in/4 expected/4  5.in 5.out  input6.txt answers6.txt

fresh_cases elevator
for twin in 1.in:Zone.Identifier 1.out:Zone.Identifier 1.in~ 1.out~ 1.in.bak 1.out.bak 02~; do
    save "$twin" 0
done
pairs_up 'a twin is no case, but a pair that only looks like twins is' 1.in 1.out  02 02.a \
    3.in.bak 3.out.bak  4.in~ 4.out~
check "a backup gets a note, Windows's mark none" gave 0 '1.in~ is not' '1.in.bak is not' '!Zone'

fresh_cases elevator
for stray in notes2.txt 01.in.bak mine2.cpp; do save "$stray" 0; done
pairs_up 'a number alone does not make a file a test' 01 01.a  test1 test1.a  lift.in.1 lift.out.1
for lone in 02 test2 lift.in.2 input3.txt 004.dat b.inp; do save "$lone" '1 1 0 0 0 0'; done
try "$runner" elevator
check 'a numbered test with no answer' gave 1 '^3 passed, 6 failed$' '^BAD CASE +elevator/02: no expected'

# ---- Comparing ----

fresh_cases bus_race
dead_end='2 1 2 1 1 1 2 1 2'
while read -r name text; do pair "$name.out" "$dead_end" "$text"; done <<'END'
crlf -1\r\n
mark \357\273\277-1\n
blanks \302\240-1 \t\240\n\n\032
little \377\376-\0001\0\r\0\n\0
big \376\377\0-\0001\0\n
en-dash \342\200\2231
en-dash-little \377\376\023\0401\0
en-dash-big \376\377\040\023\0001
en-dash-cp1251 \2261
minus \342\210\2221
minus-little \377\376\022\0421\0
minus-big \376\377\042\022\0001
zero-width \342\200\213-\342\200\2131\342\200\213
zero-width-little \377\376\013\040\023\040\013\0401\0\013\040
zero-width-big \376\377\040\013\040\023\040\013\0001\040\013
END
try "$runner" bus_race && check 'expected files as people save them' gave 0 '^15 passed, 0 failed$'

fresh_cases elevator
stairs='78 1 0 0 0 0\n'
pair other.out "$stairs" '78\n'
pair extra.out "$stairs" ''
pair missing.out "$stairs" '77\n77\n'
pair split.out "$stairs" '7 7\n'
pair wide-split.out "$stairs" '\377\3767\0 \0\013\0407\0'
pair long.out "$stairs" "$(awk 'BEGIN { printf "%0500d\n", 0; for (i = 100; i < 999; i++) print i }')"
pair heading.out "$stairs" 'Ответ\n77\n'
save alone.in 1
save broken.out 1 && ln -s nowhere "$cases/broken.in"
mkdir "$work/bin"
for utility in awk cat cmp diff dirname find fold grep head ln mkdir printf rm sed sort tail tr wc; do
    link_utility "$utility" "$work/bin"
done
try env PATH="$PWD/$work/bin" "$runner" elevator
check 'only POSIX utilities are called' gave 1 '!not found' '!No such' '!^note'
check 'a wrong answer and its diff' gave 1 '^WRONG ANSWER +elevator/other' '^ +-78$' '^ +\+77$'
check 'extra, missing and split output' gave 1 '^WRONG.*/extra' '^WRONG.*/missing' '^WRONG.*/split' \
    '^WRONG.*/wide-split'
check 'a long diff is cut short' gave 1 'and [0-9]+ more lines' '!-200$' '!0{200}'
check 'cases that cannot be judged' gave 1 '^0 passed, 9 failed$' '^BAD CASE +elevator/heading' \
    '^BAD CASE +elevator/alone: no expected file' '^BAD CASE +elevator/broken: cannot read'

rm "$work/bin/diff"
try env PATH="$PWD/$work/bin" "$runner" elevator
check 'a missing utility is named' gave 1 '^ERROR +the runner needs diff' '!WRONG'

fresh_cases hiring && cp samples/hiring/checker.c "$cases"
pair tie.out '3 3\n3 1\n3 1\n4 1\n' '1\n2\n'
pair beaten.out '2 6\n3 1\n3 1\n' '1\n2\n'
try "$runner" hiring
check 'the checker accepts another best crew' gave 1 '^PASS +hiring/tie'
check 'a beaten expected file' gave 1 '^BAD CASE +hiring/beaten' 'expected file is at fault'
pair half.out '7 7\n1 1 1 1 1 1 1 1 1 1 1 1 1 1\n' '7 1 2 3 4 5 6 7'
pair limit.out tell_limit 7
try "$runner" -s "$misbehave" hiring
check 'half credit is shown and not passed' gave 1 '^HALF CREDIT' 'H is right' '^0 passed, 4 failed$'
check 'hiring has 3 s, and is stopped a second later' gave 1 'stopped at 4 s'

# ---- An attempt of one's own, and programs that misbehave ----

cases="$copy/my cases" && mkdir "$cases"
orders tell_limit
cp "$copy/build/bus_race" "$work/ours"
cp "$misbehave" "$cases/-mine.c"
try within "$cases" "$runner" bus_race -d . -s -mine.c
check '-s and -d take paths from where the user stands' gave 0 '^1 passed' 'stopped at 3 s' '!not used'
check 'an attempt does not replace our program' cmp "$work/ours" "$copy/build/bus_race"

rm "$cases/-mine.c"
orders abort exit_3 flood chatter take_48_mb take_65_mb descend use_a_file zero_byte
pair en_dash.out en_dash '\342\200\2237\n'
pair silence.out silence ''
try "$runner" -s "$misbehave" -d "$cases" elevator
check 'elevator has 1 s' gave 1 'stopped at 2 s'
check 'the core limit is the one that stops piped dumps' gave 1 'core limit 1$'
check 'a crash, with what was printed before it' gave 1 '^CRASH +elevator/abort' SIGABRT
check 'a non-zero exit with the right output' gave 1 '^CRASH +elevator/exit_3' 'exit code 3'
check 'both show their output' test "$(awk '/^[A-Z]/ { verdict = $1; name = $2 }
    verdict == "CRASH" && /^ +stdout: 7$/ { print name }' "$work/said" | xargs)" = 'elevator/abort elevator/exit_3'
check 'runaway output' gave 1 '^OUTPUT LIMIT +elevator/flood'
check 'text on standard error is shown and passes' gave 1 '^PASS.*/chatter' 'just chatting'
check 'a million frames of recursion' gave 1 '^PASS.*/descend'
check 'an output is not forgiven' gave 1 '^WRONG.*/en_dash' '^WRONG.*/zero_byte' '^WRONG.*/silence'
check 'an answer in a file' gave 1 '^WRONG.*/use_a_file' 'nothing was printed' 'wrote output.txt'
check 'which is blamed on no later case' said_once 'wrote output.txt'
check 'and is not left behind' test -z "$(find "$copy" -name output.txt)"
if [ -z "$("$TOOLS/limit" 1 64 0)" ]; then
    check 'the memory limit' gave 1 '^PASS.*/take_48_mb' '^CRASH.*/take_65_mb' '!^note'
else
    skip 'the memory limit: this system cannot cap memory'
fi

# This program prints its input on one line, in which every byte shows.
cat >"$work/spell.c" <<'END'
#include <stdio.h>
int main(void) {
    for (int c = getchar(); c != EOF; c = getchar()) printf(c > ' ' && c < 127 ? "%c" : "(%d)", c);
}
END
fresh_cases bus_race
while read -r name text; do pair "$name.out" "$text" '1(32)2(10)3(10)'; done <<'END'
mark \357\273\2771 2\n3\n
crlf 1 2\r\n3\r\n
no-break 1\302\2402\n3\240\n
zero-width 1\342\200\2132\n3\n
padded 1 2\n3\032\0\0
heading Входные данные\n1 2\n3\n
little \377\3761\0\240\0002\0\r\0\n\0003\0
big \0001\040\013\0002\0\n\0003
little-heading \377\3762\0044\004\n\0001\0 \0002\0\n\0003\0
END
pair plain.out '1  2\n\n3' '1(32)(32)2(10)(10)3'
try "$runner" -s "$work/spell.c" bus_race
check 'an attempt gets clean text, and a plain file as it is' gave 0 '^10 passed'
cp "$work/spell.c" "$copy/bus_race.c"
try "$runner" -d "$cases/mark.in" bus_race
check 'our own solution gets any file as it is' gave 1 '^ +\+\(239\)\(187\)\(191\)1'
cp bus_race.c "$copy"

fresh_cases elevator && orders nothing
cases=$copy/samples/.mine && mkdir "$cases"
save answer.h '#ifdef ONLINE_JUDGE\n#define ANSWER "7"\n#endif\n'
save mine.c '#warning look here\n#include <stdio.h>\n#include "answer.h"\nint main() { puts(ANSWER); }\n'
save mine.cpp '#include <iostream>\n#include "answer.h"\nint main() { std::cout << ANSWER; }\n'
try within "$cases" "$runner" -s mine.c elevator
check 'an attempt in C, with ONLINE_JUDGE and its warnings' gave 0 '^1 passed' 'look here'
save answer.h '#define ANSWER "8"\n'
try within "$cases" "$runner" -s mine.c elevator
check 'an edited header counts' gave 1 '^WRONG ANSWER' '^ +\+8$'
if installed "${CXX:-c++}"; then
    try "$runner" -s "$cases/mine.cpp" elevator && check 'an attempt in C++' gave 1 '^ +\+8$'
    save year.cpp '#include <cstdio>\n#define YEAR (__cplusplus - 201703)
        int main() { std::puts(YEAR < 0 ? "older" : YEAR ? "newer" : "17"); }\n'
    for standard in 98:17 14:17 2a:newer; do
        try env CXX="${CXX:-c++} -std=c++${standard%:*}" "$runner" -s "$cases/year.cpp" elevator
        check "a default of C++${standard%:*} gives ${standard#*:}" gave 1 "^ +\+${standard#*:}$"
    done
    try env CXX="${CXX:-c++} -std=c++14" CXXFLAGS= "$runner" -s "$cases/year.cpp" elevator
    check 'unless CXXFLAGS is set' gave 1 '^ +\+older$'
    # A stand-in for MinGW's g++, whose version is in its environment.
    cat >"$copy/build/g++" <<END
#!/bin/sh
for word; do
    shift
    case \$word in
    -dumpmachine) exec echo x86_64-w64-mingw32 ;;
    -dumpversion) exec echo "\$VERSION" ;;
    -static | -Wl,--stack,*) ;;
    *) set -- "\$@" "\$word" ;;
    esac
done
exec ${CXX:-c++} -std=c++14 "\$@"
END
    chmod +x "$copy/build/g++"
    for version in 8.1.0:older 8.2.0:older 8.3.0:17; do
        export VERSION="${version%:*}"
        try within "$copy" env CXX=build/g++ "$runner" -s "$cases/year.cpp" elevator
        check "MinGW ${version%:*} gives ${version#*:}" gave 1 "^ +\+${version#*:}$"
    done
else
    skip 'an attempt in C++: there is no C++ compiler'
fi
try env CXX=false "$runner" -s "$cases/mine.cpp" elevator
check 'CXX is honoured' gave 1 '^COMPILE ERROR mine.cpp'
try env LDLIBS=-lnone "$runner" elevator && check 'LDLIBS is honoured' gave 1 '^COMPILE ERROR' none
echo 'not C' >>"$copy/bus_race.c"
touch -t 200001010000 "$copy/bus_race.c"
try "$runner" bus_race
check 'a compile error, though the file looks old' gave 1 '^COMPILE ERROR' 'error' '^0 passed'
check 'the old program is gone' test ! -e "$copy/build/bus_race"

# As a terminal does, this signals the runner's process group, which `limit` gives it. Every process
# inherits one end of a pipe, so the other end sees an end of file only when all of them are gone.
interrupt_leaves_nothing() {
    mkfifo "$work/alive" || return
    # shellcheck disable=SC2016 # for the inner shell
    "$TOOLS/limit" 60 0 0 "$work/outcome" sh -c 'echo $$ >&9 && exec sh "$@"' sh \
        "$runner" -s "$misbehave" bus_race 9>"$work/alive" &
    {
        read -r group <&8 && read -r _ <&8 && kill -INT "-$group" &&
            run_program /dev/null sh -c 'cat <&8'
    } 8<"$work/alive" || return
    cat "$work/outcome" "$work/report" && ls "$copy/build"
    [ "$ending" = exit ] && grep -q '^exit 130 ' "$work/outcome" &&
        [ -z "$(find "$copy/build" -name 'work.*')" ]
}
fresh_cases bus_race && orders linger
check 'Ctrl-C leaves no process and no file' interrupt_leaves_nothing

# ---- Systems that can do less ----

# macOS allows a stack of one page, of up to 16 KB, under 64 MB.
fresh_cases elevator && orders nothing
# shellcheck disable=SC2016 # for the inner shell
with_stack() { try sh -c 'ulimit -s "$0" && exec "$@"' "$1" "$runner" -s "$misbehave" elevator; }
with_stack 65520 && check "macOS's stack gets no note" gave 0 '^1 passed' '!^note.*stack'
with_stack 8192 && check 'a small one does' gave 0 '^1 passed' '^note.*limit on stack'
orders own_stack
if sh -c 'ulimit -s 65536' 2>/dev/null; then
    with_stack 65536 && check 'a program may set its own stack to 64 MB' gave 0 '^2 passed'
else
    skip 'a program that sets its own stack: this system does not allow 64 MB'
fi

# A gcc older than 5, set as the manual says.
standard=$(sed -n "s/.*CC='gcc \(-std=[a-z0-9]*\)'.*/\1/p" docs/usage.md)
try env CC="$real_cc -std=gnu89 $standard" "$runner" -d samples/hiring hiring
check 'a compiler that defaults to C89' gave 0 '^3 passed' '!^note: no limits'

# A stand-in for MinGW: it lacks the process headers, and adds .exe to a program's name.
mkdir -p "$copy/build/include/sys"
echo '#error no such header' | tee "$copy/build/include/spawn.h" >"$copy/build/include/sys/wait.h"
cat >"$copy/$CC" <<END
#!/bin/sh
$real_cc -Ibuild/include "\$@" || exit
while [ \$# -gt 0 ] && [ "\$1" != -o ]; do shift; done
mv "\$2" "\$2.exe"
END
fresh_cases elevator && orders crlf exit_3 en_dash
try "$runner" -s "$misbehave" elevator
check 'without the helper, answers are still judged' \
    gave 1 '^PASS +elevator/crlf$' '^CRASH +elevator/exit_3' '^WRONG ANSWER +elevator/en_dash'
try "$runner" hiring
check 'by the checker too' gave 1 '^PASS +hiring/tie$' '^BAD CASE +hiring/beaten'
check 'and the runner says so once' said_once '^note: no limits'
if timeout --version 2>/dev/null | grep -q GNU; then
    fresh_cases elevator && orders linger exit_124 chatter
    sed 's/fork() == 0/0/' "$misbehave" >"$work/alone.c" # timeout stops just one process
    try "$runner" -s "$work/alone.c" elevator
    check 'timeout stops a hang' gave 1 '^TIME LIMIT +elevator/linger$' 'after 4 s' '!sending'
    check "but its exit code is any program's" gave 1 '^CRASH +elevator/exit_124' 'just chatting'
else
    skip 'a hang without the helper: there is no GNU timeout'
fi
mkdir "$work/windows"
printf '#!/bin/sh\nexit 1\n' >"$work/windows/timeout" && chmod +x "$work/windows/timeout"
try env PATH="$PWD/$work/windows:$PATH" "$runner" -d samples/elevator elevator
check "Windows's timeout is not used" gave 0 '^3 passed' '^note: .*hangs with Ctrl-C'

# Only Linux can trace a program for its address space.
CC=$real_cc
echo '#error not Linux' >"$copy/samples/runner/peak.c"
if [ -z "$("$TOOLS/limit" 1 64 0)" ]; then
    fresh_cases elevator && orders fill_300_mb
    try "$runner" -s "$misbehave" elevator
    check 'without tracing, touched memory is still measured' gave 1 'took 30[0-5] MB'
else
    skip 'memory without tracing: this system cannot cap it'
fi

# Cygwin refuses two limits; macOS takes a third and ignores it.
sed 's/RLIMIT_CPU/99/; s/RLIMIT_FSIZE/99/; s/RLIMIT_AS/RLIMIT_RSS/' samples/runner/limit.c \
    >"$copy/samples/runner/limit.c"
fresh_cases elevator && orders take_65_mb chatter
try "$runner" -s "$misbehave" elevator
check 'without some limits it goes on' gave 0 '^2 passed' '^note: .* CPU time, output, memory$'
check 'and says so once' said_once '^note'

# ---- make ----

for problem in $PROBLEMS; do echo 'int main(void) { return 0; }' >"$copy/$problem.c"; done
try within "$copy" make && check 'make, with CFLAGS from the environment' gave 0 ' -O0 -o build/hiring'
try within "$copy" make hiring CFLAGS=-O1 LDLIBS=-lc
check 'make builds one problem, afresh' gave 0 ' -O1 -o build/hiring hiring.c -lc -lm$' '!elevator'
unset CFLAGS
echo 'CFLAGS = -g' >"$copy/build/bsd.mk"
try within "$copy" make -f build/bsd.mk -f Makefile hiring
check "make's own CFLAGS do not replace -O2" gave 0 ' -O2 -o build/hiring'
try within "$copy" make CC=false && check 'make honours CC' gave 2 '^false '
printf '#!/bin/sh\nPATH="%s"\nexec %s "$@"\n' "$PATH" "$real_cc" >"$work/bin/gcc"
chmod +x "$work/bin/gcc"
for utility in diff make; do link_utility "$utility" "$work/bin"; done
unset CC
try within "$copy" env PATH="$PWD/$work/bin" make hiring
check 'without cc, make takes gcc' gave 0 '^gcc -O2'
try env PATH="$PWD/$work/bin" "$runner" elevator
check 'and so does the runner' gave 1 '^WRONG ANSWER' '!COMPILE|no limits'
try within "$copy" make clean && check 'make clean' test ! -e "$copy/build"
summary
