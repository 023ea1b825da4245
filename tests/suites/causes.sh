#!/bin/sh
# When an attempt fails, the runner names the true cause and shows what helps.
. tests/lib/check.sh
build limit samples/runner/limit.c -O0
unset CXXFLAGS
export CC CFLAGS=-O0
cases=$work/cases misbehave=tests/tools/misbehave.c
mkdir "$cases"

# judge SOURCE [PROBLEM]
judge() {
    # shellcheck disable=SC2086 # a list of words
    try ${RUNNER_SHELL:-sh} run_samples.sh -s "$1" -d "$cases" "${2:-elevator}"
    cp "$work/said" "$work/whole"
}

# about CASE PATTERN...: as `gave`, for what the last run said of that case.
about() {
    awk -v name="/$1" '/^[^ ]/ { ours = index($0 " ", name " ") } ours' "$work/whole" >"$work/said"
    shift
    gave 1 "$@"
}

# ---- Time and crashes ----

orders burn_900_ms burn_1200_ms spin stopped_early linger fault abort babble crash_once
printf 'exit_3 %0300d\n' 0 >"$cases/long.in" && echo 7 >"$cases/long.out"
judge "$misbehave"
check 'close to the limit' about burn_900_ms '^PASS'
check 'finished late' about burn_1200_ms '^TIME LIMIT' 'finished late; the limit is 1 s'
check 'stopped while computing' about spin '^TIME LIMIT' 'stopped while computing'
check 'or early, by a busy kernel' about stopped_early '^TIME LIMIT' 'stopped while computing'
check 'still waiting' about linger '^TIME LIMIT' 'after 4 s, most of it waiting' '!limit is'
for order in fault abort long crash_once; do
    check "$order: no word of memory" about "$order" '^CRASH' '!memory'
done
check 'the last words before a crash' about babble '^CRASH' 'the last words$' '!line 1$'
check 'a short input is shown' about fault '^ +input: fault$'
check 'a long input is named' about long 'the input is .*/cases/long.in$' '!input:'

# ---- Memory ----

if [ -z "$("$TOOLS/limit" 1 64 0)" ]; then
    rm "$cases"/* && orders fill_67_mb fill_300_mb take_65_mb local_200_mb descend_forever
    judge "$misbehave"
    check 'a little too much' about fill_67_mb '^CRASH' 'out of memory: .* about (6[7-9]|7[0-2]) MB$'
    check 'far too much' about fill_300_mb '^CRASH' 'out of memory: .* about 30[0-5] MB$'
    check 'memory that is only reserved' about take_65_mb 'out of memory: .* reserves 64 to 128 MB'
    check 'a large local array' about local_200_mb 'out of memory: .* (128 to 256|about 20[0-5]) MB'
    check 'a stack without end' about descend_forever 'out of memory: .* at least [0-9]{3,} MB$'
    rm "$cases"/* && orders nothing
    CFLAGS=-DGLOBAL_MB=700 && judge "$misbehave" && CFLAGS=-O0
    check 'an untouched global array' about nothing '^CRASH' 'out of memory: .* 512 to 1024 MB'
else
    skip 'memory as a cause: this system cannot cap it'
fi

# ---- Hiring ----

rm "$cases"/*
awk 'BEGIN { print 21, 29; for (i = 0; i < 19; i++) print 1, 1; print 5, 4; print 6, 5 }' >"$cases/1.in"
awk 'BEGIN { print 20; for (i = 1; i <= 20; i++) print i }' >"$cases/1.out"
cat >"$work/dearer.c" <<'EOF'
#include <stdio.h>
int main(void) { puts("20 21"); for (int i = 1; i < 20; i++) printf("%d\n", i); }
EOF
judge "$work/dearer.c" hiring
check 'half credit says by how much, and shows no list' \
    gave 1 '^HALF CREDIT' 'dearer by 0.05: it costs 144/5' '!diff|stdout'

# ---- Compiling ----

# The folder's name alone is longer than a line of an excerpt.
deep=$work/$(printf '%0170d' 0)
mkdir "$deep"
warnings() { for i in 1 2 3 4 5 6 7 8 9 10 11 12; do echo "#warning number $i"; done; }
{ warnings && echo 'int main(void) { retrun; }'; } >"$deep/typo.c"
{ warnings && echo 'int absent(void); int main(void) { return absent(); }'; } >"$deep/link.c"
judge "$deep/typo.c"
check 'an error after many warnings' gave 1 '^COMPILE ERROR' '^ +typo.c:13:.*error.*retrun'
judge "$deep/link.c"
check "the linker's error likewise" gave 1 '^COMPILE ERROR' '[Uu]ndefined' absent '!#warning'

cat >"$deep/queue.cpp" <<'EOF'
#include <queue>
struct Item {};
int main() {
    std::priority_queue<Item> queue;
    queue.push(Item());
}
EOF
if installed "${CXX:-c++}"; then
    judge "$deep/queue.cpp"
    check "an error in a library's header, and the line that led there" \
        gave 1 'error: (no match for .operator<|invalid operands)' '^ +queue.cpp:5: +queue.push'
else
    skip 'an error in a C++ header: there is no C++ compiler'
fi
summary
