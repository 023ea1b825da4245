#!/bin/sh
# When an attempt fails, the runner names the true cause and shows what helps.
. tests/lib/check.sh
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

# judge_text FILE LINE...: judges that source.
judge_text() {
    text_file=$work/$1
    shift
    printf '%s\n' "$@" >"$text_file"
    judge "$text_file"
}

# only ORDER...: these cases and no others.
only() { rm -f "$cases"/* && orders "$@"; }

# about CASE PATTERN...: as `gave`, for what the last run said of that case.
about() {
    awk -v name="/$1" '/^[^ ]/ { ours = index($0 " ", name " ") } ours' "$work/whole" >"$work/said"
    shift
    gave 1 "$@"
}

# ---- Time and crashes ----

orders burn_900_ms burn_1200_ms spin stopped_early linger fault abort babble crash_by_turns
printf 'exit_3 %0300d\n' 0 >"$cases/long.in" && echo 7 >"$cases/long.out"
judge "$misbehave"
check 'close to the limit' about burn_900_ms '^PASS'
check 'finished late' about burn_1200_ms '^TIME LIMIT' 'finished late; the limit is 1 s'
check 'stopped while computing' about spin '^TIME LIMIT' 'stopped while computing'
check 'or early, by a busy kernel' about stopped_early '^TIME LIMIT' 'stopped while computing'
check 'still waiting' about linger '^TIME LIMIT' 'after 4 s, most of it waiting' '!limit is'
for order in fault abort long crash_by_turns; do
    check "$order: no word of memory" about "$order" '^CRASH' '!memory'
done
check 'the last words before a crash' about babble '^CRASH' 'the last words$' '!line 1$'
check 'a short input is shown' about fault '^ +input: fault$'
check 'a long input is named' about long 'the input is .*/cases/long.in$' '!input:'

# ---- Memory ----

only
for copy in 1 2 3 4 5 6 7 8 9 10 11 12; do
    for coin in clock address; do
        echo "crash_by_$coin" >"$cases/$coin$copy.in" && echo 7 >"$cases/$coin$copy.out"
    done
done
judge "$misbehave"
check 'crashes by the clock or by an address: no word of memory' gave 1 '^CRASH' '!memory'

OVER='over the memory limit of 64 MB:'
memory_in_c() {
    only fill_67_mb fill_300_mb take_100_mb local_200_mb descend_forever
    judge "$misbehave"
    check 'a little too much' about fill_67_mb '^CRASH' "$OVER .* took (6[7-9]|7[0-2]) MB" '!stack'
    check 'far too much' about fill_300_mb '^CRASH' "$OVER .* took 30[0-5] MB"
    check 'memory that is only reserved' about take_100_mb "$OVER .* took 10[0-5] MB"
    check 'a large local array' about local_200_mb "$OVER .* 20[0-5] MB" '20[01] MB .* stack'
    check 'a stack without end, stopped at 512 MB' \
        about descend_forever "$OVER .* at least 51[0-2] MB" 'is stack: deep recursion'

    only nothing
    for size in '62 took 6[5-9]' '700 globals alone take 70[01]'; do
        CFLAGS=-DGLOBAL_MB=${size%% *} && judge "$misbehave" && CFLAGS=-O0
        check "${size%% *} MB of untouched globals" gave 1 '^CRASH' "$OVER .* ${size#* } MB"
    done
    judge_text over.c 'char global[(64 << 20) + 4096];' 'int main(void) { return global[0]; }'
    check 'just over the limit is rounded up' gave 1 "$OVER .* 65 MB"
    judge_text huge.c 'long long global[501][1000001];' 'int main(void) { return global[0][0]; }'
    check 'globals of 4 GB' gave 1 '^CRASH' "$OVER .* 3823 MB"
}

memory_in_cxx() {
    judge_text huge.cpp '#include <iostream>' 'long long a[501][1000001], b[501][1000001];' \
        'int main() { std::cout << a[0][0] + b[0][0]; }'
    check 'globals that may not even link' gave 1 'globals.*memory limit|memory limit.*globals'
    judge_text vector.cpp '#include <vector>' \
        'int main() { std::vector<long long> all(5000000000); return all[7]; }'
    check 'a vector of 40 GB' gave 1 '^CRASH' 'memory was refused .*the limit is 64 MB' '!took'
    export LDLIBS=-pthread
    judge_text thread.cpp '#include <thread>' 'int main() { std::thread([] {}).join(); return 1; }'
    check 'no amount is invented for a thread' gave 1 '^CRASH' '![0-9] MB'
    LDLIBS=''
}

if [ "$(uname)" = Linux ] && installed size; then
    memory_in_c
    if installed "${CXX:-c++}"; then memory_in_cxx; else skip 'memory in C++: no compiler'; fi
else
    skip 'memory as a cause: it is measured on Linux, and with size'
fi

# ---- Hiring ----

only
awk 'BEGIN { print 21, 29; for (i = 0; i < 19; i++) print 1, 1; print 5, 4; print 6, 5 }' >"$cases/1.in"
awk 'BEGIN { print 20; for (i = 1; i <= 20; i++) print i }' >"$cases/1.out"
cat >"$work/dearer.c" <<'EOF'
#include <stdio.h>
int main(void) { puts("20 21"); for (int i = 1; i < 20; i++) printf("%d\n", i); }
EOF
judge "$work/dearer.c" hiring
check 'half credit says by how much, and shows no list' \
    gave 1 '^HALF CREDIT' 'dearer by 0.05: it costs 144/5' '!diff|stdout'

only
cp tests/hiring/traps/cost-equals-budget-3.* "$cases"
printf '#include <stdio.h>\nint main(void) { puts("1\\n2"); }\n' >"$work/one.c"
judge "$work/one.c" hiring
check 'two short crews are shown whole, in place of a diff' \
    test "$(grep -E '^ +(expected|stdout|diff)' "$work/said" | xargs)" = \
    'expected: 2 expected: 1 expected: 2 stdout: 1 stdout: 2'

# ---- Compiling ----

only nothing
unset CFLAGS
judge_text unset.c 'int twice(void) { int half; return 2 * half; }' 'int main(void) { return 1; }'
check 'an unset variable is named' gave 1 'half.* uninitialized'
export CFLAGS=-O0
judge "$work/unset.c"
check 'unless the user sets the flags' gave 1 '!uninitialized'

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

# compiler_says STATUS LINE...: judges with a compiler that prints these after many warnings.
compiler_says() {
    printf '#!/bin/sh\ncat "%s" >&2\nexit %d\n' "$work/says" "$1" >"$work/c++"
    chmod +x "$work/c++"
    shift
    { warnings | sed 's/^/queue.cpp:1:2: warning: /' && printf '%s\n' "$@"; } >"$work/says"
    # shellcheck disable=SC2086 # a list of words
    try env CXX="$work/c++" CXXFLAGS= ${RUNNER_SHELL:-sh} run_samples.sh -s "$deep/queue.cpp" \
        -d "$cases" elevator
}

for start in /Applications/Xcode.app 'C:/Users/Some One' 'C:\WinLibs'; do
    compiler_says 1 "$start/${deep##*/}/bits/stl_function.h:408:20: error: no match for a/b"
    check "a header's long path from $start" gave 1 '^ +stl_function.h:408:20: error: .* a/b$'
done
for linker in /usr/bin/ld.bfd x86_64-w64-mingw32-ld "C:/${deep##*/}/bin/ld.exe"; do
    compiler_says 1 "$linker: cannot find -lnone" 'collect2: error: ld returned 1 exit status'
    check "an error of ${linker##*/}" gave 1 "^ +${linker##*/}: cannot find -lnone" '!#warning'
done
set -- '/usr/bin/ld: /tmp/a.o: in function main:' 'queue.cpp:(.text+0x8): warning: gets is unsafe'
compiler_says 0 "$@"
check "a linker's warning does not hide the compiler's" gave 1 '#warning number 1$'
compiler_says 1 "$@" '/usr/bin/ld: queue.cpp:(.text+0xf): undefined reference to absent'
check 'nor is it taken for the error' gave 1 'undefined reference' '!unsafe'
summary
