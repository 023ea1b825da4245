#!/bin/sh
# How the runner builds a program, and what it shows of the compiler's messages.
. tests/lib/scenario.sh

# ---- Compile lines ----

# A compiler that builds nothing, and prints its arguments. It claims to be C++17 for $MACHINE.
add_echoing_compiler() {
    script "$kit/echo" <<'END'
case $* in
*-dumpmachine) echo "$MACHINE" ;;
*'-E -') echo 201703L ;;
*) echo "line: $*" && exit 1 ;;
esac
END
}

# compile_line SOURCE [NAME=VALUE...]: judges an attempt with only these flags set.
compile_line() {
    source_name=$1
    shift
    add_echoing_compiler
    write_source "$source_name" ''
    within "$copy" without_flags CC='.kit/echo C' CXX='.kit/echo C++' "$@" \
        "$runner" -s "$source_name" elevator
}
SLIPS='-Wuninitialized -Wformat -Wreturn-type -Wsequence-point -Wmain -Wno-unused-result'
DEFAULTS="-O2 $SLIPS -DONLINE_JUDGE"

scenario 'the compile line for C'
try compile_line mine.c
expect 1 "line: C $DEFAULTS -o [^ ]* ./mine.c -lm$"

for ending in cpp cc cxx c++ C CPP; do
    scenario "the compile line for .$ending"
    try compile_line "x.$ending"
    expect 1 "line: C\+\+ $DEFAULTS -o " "^COMPILE ERROR x\."
done

scenario 'CFLAGS and LDLIBS replace the defaults, for C++ too'
try compile_line mine.cpp CFLAGS=-O1 LDLIBS=-lextra
expect 1 'line: C\+\+ -O1 -DONLINE_JUDGE -o .* -lextra -lm$'

SANITIZER=-fsanitize=address

scenario "a sanitizer in the attempt's own line makes the default -O1"
try compile_line mine.c CC=".kit/echo $SANITIZER"
also 'in CC' gave 1 "line: $SANITIZER -O1 $SLIPS -DONLINE_JUDGE -o "
try compile_line mine.cpp CXX=".kit/echo $SANITIZER"
also 'in CXX' gave 1 "line: $SANITIZER -O1 $SLIPS -DONLINE_JUDGE -o "
try compile_line mine.c LDLIBS=$SANITIZER
also 'in LDLIBS' gave 1 "line: C -O1 $SLIPS -DONLINE_JUDGE -o "

scenario "but not one in the other language's compiler"
try compile_line mine.c CXX=".kit/echo $SANITIZER"
also 'for C' gave 1 "line: C $DEFAULTS -o "
try compile_line mine.cpp CC=".kit/echo $SANITIZER"
also 'for C++' gave 1 "line: C\+\+ $DEFAULTS -o "

scenario "the caller's flags replace that default too"
for flags in CFLAGS CXXFLAGS; do
    try compile_line mine.cpp CXX=".kit/echo $SANITIZER" $flags=-O3
    also $flags gave 1 "line: $SANITIZER -O3 -DONLINE_JUDGE -o "
done

for machine in x86_64-w64-mingw32 x86_64-pc-cygwin; do
    scenario "$machine links statically, with a 64 MB stack"
    try compile_line mine.c CFLAGS=-O2 MACHINE=$machine
    expect 1 'mine.c -static -Wl,--stack,67108864 -lm$'
done

scenario 'the compile line for our own solution'
add_echoing_compiler
try without_flags CC=.kit/echo "$runner" elevator
expect 1 'line: -O2 -o [^ ]* elevator.c -lm$'
try env CC=.kit/echo CFLAGS=-O1 LDLIBS=-lextra "$runner" elevator
expect 1 'line: -O1 -o [^ ]* elevator.c -lextra -lm$'
try without_flags CC=".kit/echo $SANITIZER" "$runner" elevator
expect 1 "line: $SANITIZER -O2 -o "

# ---- Real builds ----

# answer_in_header NUMBER: mine.c prints it.
answer_in_header() {
    write_source answer.h '#ifdef ONLINE_JUDGE' "#define ANSWER \"$1\"" '#endif'
    write_source mine.c '#warning look here' '#include <stdio.h>' '#include "answer.h"' \
        'int main() { puts(ANSWER); }'
}

scenario 'an attempt in C, with its warnings, and then with an edited header'
orders nothing
answer_in_header 7
try "$runner" -s "$copy/mine.c" elevator
expect 0 '^1 passed' 'look here' '!^note: .*warnings'
answer_in_header 8
try "$runner" -s "$copy/mine.c" elevator
expect 1 '^WRONG ANSWER' '^ +\+8$' '^note: .*warnings stand at the top$'

scenario 'an attempt leaves our program alone'
orders nothing
mkdir "$copy/build"
echo ours >"$copy/build/elevator"
try "$runner" -s "$misbehave" elevator
expect 0 '^1 passed'
also 'it is still there' holds "$copy/build/elevator" '^ours$'

scenario 'a compile error in ours, though the file looks older than its program'
mkdir "$copy/build"
echo ours >"$copy/build/bus_race"
echo 'not C' >>"$copy/bus_race.c"
touch -t 200001010000 "$copy/bus_race.c"
try "$runner" bus_race
expect 1 '^COMPILE ERROR bus_race.c' 'error' '^0 passed'
also 'the old program is gone' test ! -e "$copy/build/bus_race"

scenario 'a sanitizer in CC is for the program under test alone'
script "$kit/cc" <<END
[ "\$1" != $SANITIZER ] || { shift && echo "\$*" >>.kit/sanitized; }
exec $real_cc "\$@"
END
try env CC=".kit/cc $SANITIZER" "$runner" -x -s "$misbehave" hiring
expect 1 '^WRONG ANSWER' '!does not build'
also 'not for the helper, the checker or ours' holds "$kit/sanitized" misbehave \
    '!(limit|checker|hiring)\.c'

scenario 'a checker that does not build'
echo 'not C' >>"$copy/samples/hiring/checker.c"
try "$runner" hiring
expect 1 '^ERROR +hiring: its checker does not build' 'error' '^0 passed, 1 failed$'

# ---- Messages ----

DEEP=$(printf '%0170d' 0) # a folder whose name alone is longer than a line of an excerpt
WARNINGS=$(printf '#warning kind %s\n' a b c d e f g h i j k l)

# judge_deep NAME LINE...: judges that source, from the folder with the long name.
judge_deep() {
    deep_name=$DEEP/$1
    shift
    mkdir -p "$copy/$DEEP"
    write_source "$deep_name" "$@"
    try "$runner" -s "$copy/$deep_name" elevator
}

scenario 'an error after many warnings'
judge_deep typo.c "$WARNINGS" 'int main(void) { retrun; }'
expect 1 '^COMPILE ERROR' '^ +typo.c:13:.*error.*retrun' '!kind a'

scenario "the linker's error after many warnings"
judge_deep link.c "$WARNINGS" 'int absent(void);' 'int main(void) { return absent(); }'
expect 1 '^COMPILE ERROR' '[Uu]ndefined' absent 'link.c:12:.*kind l'

scenario 'a failed link without warnings gets no note of them'
echo 'echo "ld: no such function" >&2; exit 1' | script "$kit/c++"
write_source mine.cpp ''
try env CXX=.kit/c++ CXXFLAGS= "$runner" -s "$copy/mine.cpp" elevator
expect 1 '^COMPILE ERROR' 'no such function' '!^note: .*warnings'

scenario 'quoted code keeps what looks like a path, and is not taken for the error'
judge_deep quote.c '#include <stdio.h>' 'int main(void) {' 'printf("a.c:1: error: %d", 0.5);' \
    'printf("a/b.c:1: note: \n%d\n", absent); }'
expect 1 '^ +quote.c:4:.*error' '!a\.c:1'
also 'any quote of it is whole' same "$(grep 'b\.c:1' "$work/said" | grep -vF '("a/b.c:1')" ''

# compiler_says STATUS LINE...: judges with a compiler that prints these after many warnings.
compiler_says() {
    echo "cat .kit/says >&2; exit $1" | script "$kit/c++"
    shift
    echo "$WARNINGS" | sed 's/^/mine.cpp:1:2: warning: /' >"$kit/says"
    printf '%s\n' "$@" >>"$kit/says"
    write_source mine.cpp ''
    try env CXX=.kit/c++ CXXFLAGS= "$runner" -s "$copy/mine.cpp" elevator
}

for start in /Applications/Xcode.app 'C:/Users/Some One' 'C:\WinLibs'; do
    scenario "a header's long path from $start"
    compiler_says 1 "$start/$DEEP/bits/stl_function.h:408:20: error: no match for a/b"
    expect 1 '^ +stl_function.h:408:20: error: .* a/b$'
done

scenario "a folder is cut from the place of a nested note, and from no message's words"
compiler_says 1 '/a/b.h:1:2: error: no: /c/d (lambda at ./mine.cpp:3:4)' '    /e/f.h:5:6:' \
    './mine.cpp:1:1: note: requested here'
expect 1 '^    b.h:1:2: error: no: /c/d \(lambda at \./mine' '^ {8}f.h:5:6:$' '^    mine.cpp:1: $'

scenario "gcc's and clang's forced colours, and links with either ending"
compiler_says 1 "$(printf '\033[01m\033[Kmine.cpp:7:8:\033[m\033[K \033[0;1;31merror: \033[0mno')" \
    "$(printf '[\033]8;;a:b\007-Wone\033]8;;\007] [\033]8;;a:b\033\\-Wtwo\033]8;;\033\\]')"
expect 1 '^ +mine.cpp:7:8: error: no$' '^ +\[-Wone] \[-Wtwo]$' '!#warning' "!$ESCAPE"

scenario 'a long line is cut between two characters of UTF-8'
compiler_says 1 'mine.cpp:1:1: error: no' "$(printf '%0159dя\n%0158dяя' 1 2)"
expect 1 '^ +0{158}1\.\.\.$' '^ +0{157}2я\.\.\.$'

scenario "an error in a header's macro, and the line that uses it"
write_source own.h '#define WARN 1 / 0' '#define FAIL undeclared'
judge_deep use.c '#include "../own.h"' 'int main(void) {' 'int x = WARN;' 'return FAIL; }'
expect 1 '^ +use.c:4:' '!use.c:3: '

scenario 'an include is the line that led there, if nothing else names the attempt'
write_source own.h 'int twice(void) { return absent; }'
judge_deep use.c 'int half(void) { return 1 / 0; }' '#include "../own.h"'
expect 1 '^ +use.c:2: #include' '^ +own.h:1:.*error' '!included from'

scenario 'but a note on the error comes before it'
compiler_says 1 'In file included from ./mine.cpp:2:' 'a.h:1:1: error: declared again' \
    './mine.cpp:1:1: note: first declared here'
expect 1 '^    mine.cpp:1: $'

scenario "the use that led to an earlier or a later warning did not lead to the error"
compiler_says 1 './mine.cpp:5:1:   required from here' 'a.h:1:1: warning: earlier' \
    'In file included from ./mine.cpp:1:' 'a.h:2:1: warning: too' './mine.cpp:6:1: note: its own' \
    'b.h:1:1: error: no' 'b.h:2:1: warning: later' './mine.cpp:7:1: note: in expansion of macro M'
expect 1 '^    mine.cpp:1: $'

scenario "the outermost use of a template led there, and not a lambda's place or a candidate"
compiler_says 1 'a.h:1:1: error: no' './mine.cpp:2:1: note: requested here' \
    './mine.cpp:1:1: note: requested here' 'a.h:2:1: note: (at ./mine.cpp:3:1) requested here' \
    './mine.cpp:4:1: note: candidate'
expect 1 '^    mine.cpp:1: $'

scenario 'a source that speaks of a full disk'
orders nothing
FULL='write: No space left on device'
QUOTED="int half(void) { return 1 / 0; } // $FULL: Disk quota exceeded" # it draws a warning
judge_deep disk.c "$QUOTED" "#warning $FULL" 'int puts(const char *);' 'int main() { puts("7"); }'
expect 0 '^1 passed' "$FULL"
judge_deep disk.c "$QUOTED" "#error $FULL"
expect 1 '^COMPILE ERROR' '!^ERROR'

for words in "mine.cpp:5:1: fatal error: $FULL" "as: 'Disk quota exceeded'" 'ld: Quota exceeded'; do
    scenario "the compiler's own words, $words"
    compiler_says 1 "$words" '    5 | }' '      | ^'
    expect 1 '^ERROR +a disk is too full' '!^COMPILE'
done

# ---- C++ ----

# judge_standard NAME=VALUE...: an attempt that prints which standard it was built as.
judge_standard() {
    orders nothing
    write_source year.cpp '#include <cstdio>' '#define YEAR (__cplusplus - 201703)' \
        'int main() { std::puts(YEAR < 0 ? "older" : YEAR ? "newer" : "17"); }'
    try within "$copy" env "$@" "$runner" -s year.cpp elevator
}

# add_mingw VERSION: a stand-in for its g++, which defaults to C++14.
add_mingw() {
    script "$kit/g++" <<END
for word; do
    shift
    case \$word in
    -dumpmachine) exec echo x86_64-w64-mingw32 ;;
    -dumpversion) exec echo $1 ;;
    -static | -Wl,--stack,*) ;;
    *) set -- "\$@" "\$word" ;;
    esac
done
exec $CXX -std=c++14 "\$@"
END
}

if can_use_cxx 'attempts in C++'; then
    scenario 'an attempt in C++'
    orders nothing
    answer_in_header 7
    write_source mine.cpp '#include <iostream>' '#include "answer.h"' \
        'int main() { std::cout << ANSWER; }'
    try "$runner" -s "$copy/mine.cpp" elevator
    expect 0 '^1 passed'

    for standard in 98:17 14:17 2a:newer; do
        scenario "a default of C++${standard%:*} gives ${standard#*:}"
        judge_standard CXX="$CXX -std=c++${standard%:*}"
        expect 1 "^ +\+${standard#*:}$"
    done

    scenario 'a sanitizer keeps C++17'
    echo "shift; exec $CXX -std=c++14 \"\$@\"" | script "$kit/c++" # it drops the sanitizer
    judge_standard CXX=".kit/c++ $SANITIZER"
    expect 1 '^ +\+17$'

    scenario 'CXXFLAGS keeps the default standard'
    judge_standard CXX="$CXX -std=c++14" CXXFLAGS=
    expect 1 '^ +\+older$'

    for version in 8.1.0:older 8.2.0:older 8.3.0:17; do
        scenario "MinGW ${version%:*} gives ${version#*:}"
        add_mingw "${version%:*}"
        judge_standard CXX=.kit/g++
        expect 1 "^ +\+${version#*:}$"
    done

    scenario "an error in a library's header, and the line that led there"
    judge_deep queue.cpp '#include <queue>' 'struct Item {};' 'int main() {' \
        '    std::priority_queue<Item> queue;' '    queue.push(Item());' '}'
    expect 1 'error: (no match for .operator<|invalid operands)' '^ +queue.cpp:5: +queue.push'

    scenario "an error in a template's default argument"
    judge_deep queue.cpp '#include <queue>' 'std::priority_queue<int, std::greater<int> > queue;'
    expect 1 '^ +queue.cpp:2:( std::|.* error)' '!#include'
fi
summary
