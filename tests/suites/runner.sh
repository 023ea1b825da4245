#!/bin/sh
# run_samples.sh as people use it: its arguments, its builds and its verdicts.
. tests/lib/copy.sh

# ---- Where and how it is started ----

try "$runner"
check 'the nine examples pass, with CPU times and no colour' \
    gave 0 '^9 passed, 0 failed$' '^PASS +hiring/3 \([0-9.]+ ms\)$' "!$escape" '!not used'
check 'the programs are left in build/' \
    test "$(within "$copy/build" ls | xargs)" = 'bus_race elevator hiring'

reuse_helper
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
link_posix_utilities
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

checker_cases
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
summary
