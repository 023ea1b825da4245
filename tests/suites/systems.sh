#!/bin/sh
# The runner and make on other systems than ours, by stand-ins.
. tests/lib/copy.sh
reuse_helper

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
checker_cases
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
link_posix_utilities
printf '#!/bin/sh\nPATH="%s"\nexec %s "$@"\n' "$PATH" "$real_cc" >"$work/bin/gcc"
chmod +x "$work/bin/gcc"
link_utility make "$work/bin"
unset CC
try within "$copy" env PATH="$PWD/$work/bin" make hiring
check 'without cc, make takes gcc' gave 0 '^gcc -O2'
try env PATH="$PWD/$work/bin" "$runner" elevator
check 'and so does the runner' gave 1 '^WRONG ANSWER' '!COMPILE|no limits'
try within "$copy" make clean && check 'make clean' test ! -e "$copy/build"
summary
