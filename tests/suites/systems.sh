#!/bin/sh
# The runner and make on other systems than ours, by stand-ins.
. tests/lib/scenario.sh

# ---- Systems that can set fewer limits ----

# judge_with_stack KILOBYTES ORDER
judge_with_stack() {
    use_real_helper
    orders "$2"
    # shellcheck disable=SC2016 # for the inner shell
    try sh -c 'ulimit -s "$0" && exec "$@"' "$1" "$runner" -s "$misbehave" elevator
}

scenario "macOS's stack, a page of 16 KB under 64 MB, gets no note"
judge_with_stack 65520 nothing
expect 0 '^1 passed' '!^note.*stack'

scenario 'a small stack gets a note'
judge_with_stack 8192 nothing
expect 0 '^1 passed' '^note.*limit on stack'

if sh -c 'ulimit -s 65536' 2>/dev/null; then
    scenario 'a program may set its own stack to 64 MB'
    judge_with_stack 65536 own_stack
    expect 0 '^1 passed'
else
    skip 'a program that sets its own stack: this system does not allow 64 MB'
fi

# Cygwin refuses two limits; macOS takes a third and ignores it.
scenario 'without some limits it goes on'
sed 's/RLIMIT_CPU/99/; s/RLIMIT_FSIZE/99/; s/RLIMIT_AS/RLIMIT_RSS/' samples/runner/limit.c \
    >"$copy/samples/runner/limit.c"
orders take_65_mb chatter burn_1050_ms sleep_10_s abort
try env CC="$real_cc" CFLAGS=-DGLOBAL_MB=100 "$runner" -s "$misbehave" elevator
expect 1 '^2 passed' '^note: .* CPU time, output, memory$'
also 'and says so once' said_once '^note'
expect_of abort CRASH '!memory'
expect_of burn_1050_ms 'TIME LIMIT'
expect_of sleep_10_s 'TIME LIMIT' 'after 4 s' # only the deadline could stop an endless loop

# ---- Without the helper ----

# A stand-in for MinGW: it lacks the process headers, and adds .exe to a program's name. The large
# global shows whether memory is blamed where it is not limited.
add_mingw() {
    mkdir -p "$kit/include/sys"
    echo '#error no such header' | tee "$kit/include/spawn.h" >"$kit/include/sys/wait.h"
    script "$kit/cc" <<END
$real_cc -I.kit/include -DGLOBAL_MB=100 "\$@" || exit
while [ \$# -gt 0 ] && [ "\$1" != -o ]; do shift; done
[ \$# -eq 0 ] || mv "\$2" "\$2.exe"
END
}

# as_on_windows ARGUMENT...: runs the runner with MinGW, and with Windows's unrelated timeout.
as_on_windows() {
    add_mingw
    mkdir "$kit/windows"
    echo 'exit 1' | script "$kit/windows/timeout"
    try env PATH="$kit/windows:$PATH" "$runner" "$@"
}

scenario 'without the helper, the examples pass'
as_on_windows bus_race
expect 0 '^3 passed' '^note: no limits'

scenario 'without the helper, answers are still judged'
orders untidy exit_3 exit_255 en_dash
as_on_windows -s "$misbehave" elevator
expect 1 '^note: .*hangs with Ctrl-C' '! ms\)'
expect_of untidy PASS
expect_of exit_3 CRASH 'exit code 3$'
expect_of exit_255 CRASH 'exit code 255$'
expect_of en_dash 'WRONG ANSWER'

# shell_is_silent VERDICTS: a line that is not indented is one of them, a note or the count.
shell_is_silent() { ! grep -vE "^( |($1) |note: |[0-9]+ passed)" "$work/said"; }

scenario 'without the helper, a crash names its signal, and the shell adds nothing'
orders fault abort
as_on_windows -s "$misbehave" elevator
expect_of fault CRASH 'exit code 139, which usually means signal 11, SIGSEGV$' '!stderr'
expect_of abort CRASH 'exit code 134, .*SIGABRT$' 'stdout: 7$' '!memory'
also 'no stray line' shell_is_silent CRASH

scenario 'without the helper, ours still checks the files'
pair mistyped "$SEVEN" 70
pair crashed "$SEVEN exit_3" 70
as_on_windows -s "$misbehave" elevator
expect_of mistyped 'BAD CASE' 'elevator.c refutes' 'elevator.c answers: 7$'
expect_of crashed CRASH 'fails this case too' 'it answers: 7$'

scenario 'without the helper, the checker still decides'
add_checker_cases
as_on_windows -d "$cases" hiring
expect_of tie PASS
expect_of beaten 'BAD CASE'
also 'and the runner says so once' said_once '^note: no limits'

if timeout --version 2>/dev/null | grep -q GNU; then
    scenario "GNU timeout stops a hang, but its exit code is any program's"
    add_mingw
    judge_orders sleep_10_s exit_124 chatter fault
    expect_of sleep_10_s 'TIME LIMIT' 'after 4 s' '!sending'
    expect_of exit_124 CRASH 'exit code 124$'
    expect_of chatter PASS 'just chatting'
    expect_of fault CRASH 'exit code 139, .*SIGSEGV$' '!stderr'
    also 'no stray line' shell_is_silent 'PASS|CRASH|TIME LIMIT'
else
    skip 'a hang without the helper: there is no GNU timeout'
fi

# ---- Other tools ----

scenario 'a missing utility is named'
orders nothing
link_posix_utilities
rm "$kit/bin/diff"
try env PATH="$kit/bin" "$runner" elevator
expect 1 '^ERROR +the runner needs diff' '!WRONG'

scenario 'a compiler that defaults to C89, set as the manual says'
standard=$(sed -n "s/.*CC='gcc \(-std=[a-z0-9]*\)'.*/\1/p" docs/rare.md)
try env CC="$real_cc -std=gnu89 $standard" "$runner" hiring
expect 0 '^3 passed' '!^note: no limits'

# without_cc COMMAND...: runs it in the copy, with gcc and g++ on the path and no variable set.
without_cc() (
    link_posix_utilities
    link_utilities "$kit/bin" make
    script "$kit/bin/gcc" <<END
PATH="$PATH"
exec $real_cc "\$@"
END
    echo 'echo "this is g++" && exit 1' | script "$kit/bin/g++"
    unset CC CXX CFLAGS
    within "$copy" env PATH="$kit/bin" "$@"
)

scenario 'the runner prefers cc and c++ to gcc and g++'
echo 'echo "the one for C" && exit 1' | script "$kit/cc"
echo 'echo "the other one" && exit 1' | script "$kit/c++"
write_source mine.cpp ''
try env PATH="$kit:$PATH" CC= "$runner" bus_race
expect 1 'the one for C'
try env PATH="$kit:$PATH" CXX= "$runner" -s "$copy/mine.cpp" bus_race
expect 1 'the other one'

scenario 'without cc, the runner takes gcc'
try without_cc "$runner" bus_race
expect 0 '^3 passed' '!no limits'

scenario 'without cc, the runner takes g++'
write_source mine.cpp ''
try without_cc "$runner" -s mine.cpp bus_race
expect 1 '^COMPILE ERROR' 'this is g\+\+'

# ---- make ----

# Programs that are quick to build.
empty_solutions() {
    for name in $PROBLEMS; do write_source "$name.c" 'int main(void) { return 0; }'; done
}

scenario 'make takes CFLAGS from the environment, and then builds one problem afresh'
empty_solutions
try within "$copy" make
expect 0 ' -O0 -o build/elevator' ' -O0 -o build/bus_race' ' -O0 -o build/hiring'
try within "$copy" make hiring CFLAGS=-O1 LDLIBS=-lc
expect 0 ' -O1 -o build/hiring hiring.c -lc -lm$' '!elevator'

scenario "make's own CFLAGS do not replace -O2"
empty_solutions
echo 'CFLAGS = -g' >"$kit/bsd.mk"
try within "$copy" without_flags make -f .kit/bsd.mk -f Makefile hiring
expect 0 ' -O2 -o build/hiring'

scenario 'make honours CC'
try within "$copy" make CC=false
expect 2 '^false '

scenario 'without cc, make takes gcc'
empty_solutions
try without_cc make hiring
expect 0 '^gcc -O2'

scenario 'make clean'
mkdir -p "$copy/build/cases"
try within "$copy" make clean
also 'build/ is gone' test ! -e "$copy/build"
summary
