#!/bin/sh
# make portability: each solution, alone in a folder, under every toolchain that judges use; and
# the runner's suites that need more of the system than make test may ask.
. tests/lib/answer.sh
WARNINGS='-O2 -Wall -Wextra -Werror'
STRICT="$WARNINGS -pedantic"
CXX98='-x c++ -std=gnu++98'
export WINEPREFIX="$PWD/$work/wine" WINEDEBUG=-all

for name in $PROBLEMS; do
    prepare_problem "$name"
    # The ring takes the bus race's clock past 2^32.
    if [ "$name" = bus_race ]; then make_case ring 1 100; else make_case random 1 100; fi || exit
    mv "$work/in" "$work/$name.in"
    mv "$work/out" "$work/$name.out"
done

# check_suite NAME COMMAND...: a whole suite as one check. What it skipped is shown too.
check_suite() {
    suite_name=$1
    shift
    "$@" >"$work/log" 2>&1
    close_log "$work/log"
    check "$suite_name" holds "$work/log" '!^FAIL'
    grep '^SKIP' "$work/log"
}

# check_warnings NAME CC CXX
check_warnings() {
    can_use "${3#wine }" "the warnings of $1" || return
    check_suite "the warnings of $1" env CC="$2" CXX="$3" sh tests/suites/warnings.sh
    check_suite "the messages of $1" env CC="$2" CXX="$3" sh tests/suites/messages.sh
}

# works_with COMPILER EMULATOR: any message at all from the compiler is a failure.
# shellcheck disable=SC2086 # both are lists of words
works_with() {
    rm -rf "$work/alone"
    mkdir "$work/alone"
    cp "$problem.c" "$work/alone"
    try within "$work/alone" $1 -o program.exe "$problem.c"
    gave 0 '!^'
    for file in "samples/$problem"/[123].in "tests/$problem"/*/*.in "$work/$problem.in"; do
        handles_case "$file" $2 "$work/alone/program.exe" || fail "on $file"
    done
}

# toolchain NAME COMPILER [EMULATOR]. It is missing if it cannot run even the floor program.
toolchain() {
    # shellcheck disable=SC2086 # lists of words
    if ! $2 -w -o "$work/floor.exe" tests/tools/floor.c >/dev/null 2>&1 ||
        ! ${3:-} "$work/floor.exe" </dev/null >/dev/null 2>&1; then
        skip "$1: missing; it needs a working ${2%% -O2*}${3:+ and $3}"
        return
    fi
    for name in $PROBLEMS; do
        prepare_problem "$name"
        check "$problem.c with $1" works_with "$2" "${3:-}"
    done
}

toolchain 'gcc as C99' "gcc -std=c99 -fno-asm $STRICT -Wvla"
toolchain 'gcc as C11' "gcc -std=c11 $STRICT"
toolchain 'gcc as C23' "gcc -std=c2x $STRICT"
toolchain 'unsigned char' "gcc -funsigned-char $STRICT"
toolchain clang "clang -std=c99 $STRICT"
toolchain 'g++ as C++11' "g++ -x c++ -std=c++11 $STRICT"
toolchain 'g++ as C++98, as old ones are' "g++ $CXX98 $STRICT"
toolchain 'g++ as C++20' "g++ -x c++ -std=c++20 $STRICT"
toolchain 'g++ as C++23' "g++ -x c++ -std=c++23 $STRICT"
toolchain 'clang as C++26' "clang++-19 -x c++ -std=c++26 $STRICT"
toolchain tcc 'tcc -Wall -Werror'
toolchain '32 bits' "gcc -m32 -static -std=c99 $STRICT" qemu-i386

# The compilers that .ci/run installs. If the variable is not set, each SKIP shows its name.
installed_in=${TOOLCHAIN_DIR:-\$TOOLCHAIN_DIR}
old_linux=$installed_in/gcc-7/bin/x86_64-conda-linux-gnu
new_linux=$installed_in/gcc-16/bin/x86_64-conda-linux-gnu
old_windows=$installed_in/mingw-5/Library/mingw-w64/bin

toolchain 'gcc 16' "$new_linux-gcc $STRICT"
toolchain 'g++ 16' "$new_linux-g++ -x c++ $STRICT"
# Without -static, these programs would run on this machine's glibc.
toolchain 'gcc 7.5 on glibc 2.12' "$old_linux-gcc -static $STRICT"
toolchain 'g++ 7.5 on glibc 2.12' "$old_linux-g++ -x c++ -static $STRICT"
toolchain 'g++ 7.5 on glibc 2.12, as C++98' "$old_linux-g++ $CXX98 -static $STRICT"

# needs_each_request SOURCE: it compiles there as C++98, but not without any one of them.
# shellcheck disable=SC2086 # a list of words
needs_each_request() {
    "$old_linux-g++" $CXX98 -fsyntax-only "$1" || return
    requests=$(grep -o '__STDC_[A-Z]*_MACROS' "$1") || fail 'it makes no request'
    for request in $requests; do
        grep -v "$request" "$1" >"$work/dropped.c"
        try within "$work" "$old_linux-g++" $CXX98 -fsyntax-only dropped.c
        gave 1 '^dropped.c.*error'
    done
}
if can_use "$old_linux-g++" 'the requests to glibc 2.12'; then
    for name in $PROBLEMS; do
        check "$name.c needs each of its requests" needs_each_request "$name.c"
    done
fi

# Left alone, wine's server stops every few seconds, and a program that starts then may lose it.
# The services that wineboot starts keep its output open, so that must be no pipe.
if installed wine; then mkdir "$WINEPREFIX" && wineserver -p && wineboot >/dev/null 2>&1; fi
toolchain Windows "x86_64-w64-mingw32-gcc -std=c99 $STRICT" wine
if can_use x86_64-w64-mingw32-g++ windows.sh && can_use wine windows.sh; then
    check_suite 'the runner and the hard cases under MinGW' sh tests/suites/windows.sh
    check_warnings MinGW x86_64-w64-mingw32-gcc x86_64-w64-mingw32-g++
fi
# This gcc finds its libraries by WINEPATH. With -pedantic it objects to its own PRId64, "I64d".
export WINEPATH="Z:$old_windows"
toolchain 'MinGW gcc 5.3' "wine $old_windows/gcc.exe -static $WARNINGS" wine
toolchain 'MinGW g++ 5.3' "wine $old_windows/g++.exe -x c++ -static $WARNINGS" wine
check_warnings 'MinGW 5.3' "wine $old_windows/gcc.exe" "wine $old_windows/g++.exe"
if [ -d "$WINEPREFIX" ]; then
    wineserver -k
    wineserver -w
fi

# tcc works out #if in 32 bits, so a limit's guard must not overflow.
if can_use tcc 'the guards in 32 bits'; then
    for name in $PROBLEMS; do
        check_suite "$name.c's guards with tcc" env CC=tcc sh tests/suites/sources.sh "$name"
    done
fi

if can_use gcc 'the mistakes under UBSan, and with x87 floating point'; then
    for name in $PROBLEMS; do
        check_suite "$name's mistakes under UBSan" \
            env CC='gcc -fsanitize=undefined -fno-sanitize-recover=all' \
            sh tests/suites/mistakes.sh "$name"
        check 'and each check names its mistake' holds "$work/log" '!: Likewise'
    done
    check_suite 'SSE replaces x87' env CC='gcc -mfpmath=387' sh tests/suites/mistakes.sh hiring
fi
if installed gcc && grep -qw fma /proc/cpuinfo; then
    check_suite 'no product is fused' env CC='gcc -mfma' sh tests/suites/mistakes.sh hiring
else
    skip 'fused products: that needs gcc, and a processor with FMA'
fi

# A stand-in for Visual C: its dialect and Wine's copy of its headers, less what it lacks, and with
# the names that /sdl forbids made errors. Nothing is linked or run.
wine_headers=/usr/include/wine/wine
if installed clang-19 && [ -d "$wine_headers/msvcrt" ]; then
    cp -R "$wine_headers/msvcrt" "$work/msvc"
    rm "$work/msvc/unistd.h"
    for header in sal pshpack8 poppack; do cp "$wine_headers/windows/$header.h" "$work/msvc"; done
    {
        printf '#include <%s.h>\n' fcntl inttypes io stdio stdlib string sys/stat
        printf '#undef %s\n' S_ISREG read setmode fileno
        echo '#pragma GCC poison S_ISREG ssize_t read setmode fileno'
        echo '#pragma GCC poison sprintf scanf strcpy strcat fopen'
    } >"$work/msvc/sdl.h"
    visual="--target=x86_64-pc-windows-msvc -nostdlibinc -isystem $work/msvc -include sdl.h"
    for name in $PROBLEMS; do
        for language in c c++; do
            # shellcheck disable=SC2086 # a list of words
            check "$name.c as Visual $language, by a stand-in" \
                clang-19 $visual -x "$language" $STRICT -fsyntax-only "$name.c"
        done
    done
    # shellcheck disable=SC2086 # a list of words
    check 'the checker as C++26' \
        clang-19 -x c++ -std=c++26 $STRICT -fsyntax-only samples/hiring/checker.c
else
    skip 'the stand-in for Visual C, and the checker as C++26: they need clang-19 and libwine-dev'
fi

check_warnings 'gcc as on Ubuntu' 'gcc -D_FORTIFY_SOURCE=2' g++
check_warnings clang clang clang++
check_warnings 'gcc 16' "$new_linux-gcc" "$new_linux-g++"
for pair in gcc:g++ clang:clang++; do
    can_use "${pair#*:}" "the sanitizers of ${pair%:*}" || continue
    for suite in sanitizers slips; do
        check_suite "$suite.sh with ${pair%:*}" \
            env CC="${pair%:*}" CXX="${pair#*:}" sh "tests/suites/$suite.sh"
    done
done
if can_use "$new_linux-g++" 'the sanitizers of gcc 16'; then
    check_suite 'slips.sh with gcc 16' env CXX="$new_linux-g++" sh tests/suites/slips.sh
fi
check_suite deadline.sh sh tests/suites/deadline.sh
for shell in dash 'bash --posix' 'busybox sh' zsh; do
    can_use "${shell% *}" "the runner under $shell" || continue
    path=$(command -v "${shell% *}")
    for suite in runner building finding rivals verdicts stderr opinion \
        systems causes interrupt signals; do
        check_suite "$suite.sh under $shell" sh "tests/suites/$suite.sh" "${path%/*}/$shell"
    done
done
if can_use zsh 'the hard cases under zsh'; then
    for shell in sh zsh; do
        "$shell" tests/cases.sh elevator "$work/$shell/cases" "$work/$shell/groups" >/dev/null
    done
    check 'zsh writes the same cases and groups' diff -rq "$work/sh" "$work/zsh"
fi
if can_use clang++ "clang's messages"; then
    for suite in building systems causes; do
        check_suite "$suite.sh with clang" env CC=clang CXX=clang++ sh "tests/suites/$suite.sh"
    done
fi
if can_use busybox 'a poor machine'; then
    check_suite 'make test on a poor machine' sh tests/suites/poor.sh
fi
if can_use bmake 'BSD make'; then
    try env -u CFLAGS bmake
    check 'BSD make builds with -O2' gave 0 ' -O2 -o build/hiring'
fi
summary
