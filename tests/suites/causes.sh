#!/bin/sh
# The limits, and the true cause when an attempt crashes or goes over one.
. tests/lib/scenario.sh

# judge_source NAME LINE...
judge_source() {
    orders nothing
    write_source "$@"
    try "$runner" -s "$copy/$1" elevator
}

# ---- Time and output ----

for limit in elevator:1 bus_race:2 hiring:3; do
    scenario "${limit%:*} has ${limit#*:} s, and is stopped a second later"
    use_real_helper
    pair limits '7 7 1 1 1 1 1 1 1 1 1 1 1 1 1 1 tell_limits' 8
    try "$runner" -s "$misbehave" -d "$cases" "${limit%:*}"
    expect 1 "seconds of CPU: $((${limit#*:} + 1))$"
done

scenario 'CPU time'
use_real_helper
judge_orders burn_900_ms burn_1050_ms spin stopped_early
expect_of burn_900_ms PASS '\(9[0-9][0-9]\.[0-9]+ ms\)'
expect_of burn_1050_ms 'TIME LIMIT' 'finished late; the limit is 1 s'
expect_of spin 'TIME LIMIT' 'stopped while computing'
expect_of stopped_early 'TIME LIMIT' 'stopped while computing' # as by a busy kernel

scenario 'output, and core dumps'
judge_orders tell_limits flood flood_stderr
expect_of tell_limits PASS 'MB of output: 16$'
expect_of flood 'OUTPUT LIMIT' 'after 16 MB'
expect_of flood_stderr 'OUTPUT LIMIT' 'after 16 MB'
if sh -c 'ulimit -c 1' 2>/dev/null; then
    expect_of tell_limits PASS 'bytes of core: 1$' # 1 stops piped dumps too
else
    skip 'the limit on core dumps: this system holds it at 0'
fi

if unshare -rm true 2>/dev/null; then
    scenario 'a disk that fills up in the build, the run or the check, or that runs no program'
    echo 'char ballast[1000 << 10] = {1};' >>"$copy/hiring.c" # a failed link frees all this
    awk 'BEGIN { print 100000, 100000; while (i++ < 100000) print 1, 1 }' >"$cases/1.in"
    awk 'BEGIN { print 100000; while (i++ < 100000) print i }' >"$cases/1.out"
    for option in size=500k size=1300k size=1900k size=2300k noexec; do
        try within "$copy" env CC="$real_cc" unshare -rm sh -c "mkdir -p build &&
            mount -t tmpfs -o $option none build && ./run_samples.sh -d samples/elevator hiring"
        also "$option" gave 1 '^ERROR .*(disk|cannot execute)' '!^[^En]' # no other line but a note
    done
else
    skip 'a disk that fills up: it needs unshare -rm'
fi

# ---- Crashes ----

scenario 'a crash that has nothing to do with memory'
judge_orders abort exit_125 exit_139 fault kill_itself crash_by_turns babble send_0
expect_of abort CRASH 'SIGABRT' 'stdout: 7$' '!memory'
expect_of exit_125 CRASH 'exit code 125$' 'stdout: 7$' '!memory' # also the helper's own code
expect_of exit_139 CRASH 'exit code 139$'
expect_of fault CRASH 'signal 11, SIGSEGV' 'input: .* fault$' '!memory'
expect_of kill_itself CRASH 'signal 9, SIGKILL' '!memory'
expect_of crash_by_turns CRASH '!memory'
expect_of babble CRASH 'the last words$' 'stderr: line 1$' 'stdout: answer 1$' '!answer 13'
expect_of send_0 CRASH SIGABRT # it refuses, as this session is the user's

scenario 'crashes by the clock or by an address: no word of memory'
for number in 1 2 3 4 5 6 7 8 9 10 11 12; do
    pair "clock$number" "$SEVEN crash_by_clock" 7
    pair "address$number" "$SEVEN crash_by_address" 7
done
try "$runner" -s "$misbehave" elevator
expect 1 '^CRASH' '!memory'

scenario 'our solution refuses an input'
pair refused 0 0
try "$runner" elevator
expect_of refused CRASH 'exit code 1$' 'stderr: elevator: line 1: N must be' '!memory'

# ---- Memory ----

scenario 'a million frames of recursion'
judge_orders descend
expect 0 '^1 passed'

if fault=$(CC=$real_cc && try_sanitizers); then
    scenario 'a sanitizer loosens the limits for ours too'
    try env CFLAGS=-fsanitize=address "$runner" bus_race
    expect 0 '^3 passed' '^note: memory is not limited, and the time limit is 5 times as long'
else
    skip "the runner with a sanitizer: $fault"
fi

scenario 'ours has no memory limit, as its flags may ask for a sanitizer'
orders abort
write_source elevator.c '#include <stdio.h>' 'char large[100 << 20];' \
    'int main(void) { puts("7"); }'
try "$runner" -s "$misbehave" elevator
expect_of abort CRASH '!elevator.c'

if [ "$(uname)" != Linux ] || ! installed size || ! can_cap memory; then
    skip 'the memory limit, and memory as a cause: they need Linux, size and a cap on memory'
    summary
    exit
fi
OVER='over the memory limit of 64 MB:'

scenario 'the memory limit'
use_real_helper
judge_orders tell_limits take_48_mb take_65_mb
expect 1 '!^note'
expect_of tell_limits PASS 'MB of memory: 64$' 'MB of stack: 64$'
expect_of take_48_mb PASS
expect_of take_65_mb CRASH

if can_use clang Scudo; then
    scenario "Scudo's allocator reserves more than the limit"
    scudo=$(clang -print-file-name=libclang_rt.scudo_standalone-x86_64.so)
    try env CC="$real_cc" LD_PRELOAD="$scudo libstdc++.so.6" "$runner" bus_race
    expect 0 '^3 passed' '^note: .* limit on memory$'
fi

scenario 'the memory that a rerun takes'
judge_orders fill_67_mb fill_300_mb take_100_mb local_200_mb descend_forever
expect_of fill_67_mb CRASH "$OVER .* took (6[7-9]|7[0-2]) MB" '!stack'
expect_of fill_300_mb CRASH "$OVER .* took 30[0-5] MB"
expect_of take_100_mb CRASH "$OVER .* took 10[0-5] MB"
expect_of local_200_mb CRASH "$OVER .* 20[0-5] MB" '20[01] MB .* stack'
expect_of descend_forever CRASH "$OVER .* at least 51[0-2] MB" 'is stack: deep recursion'

for size in '62 took 6[5-9]' '700 globals alone take 70[01]'; do
    scenario "${size%% *} MB of untouched globals"
    orders nothing
    try env CFLAGS="-DGLOBAL_MB=${size%% *}" "$runner" -s "$misbehave" elevator
    expect 1 '^CRASH' "$OVER .* ${size#* } MB"
done

scenario 'memory is blamed only on a sound case'
pair short '10 1 1 1 1 2\n2 3 7\nfill_300_mb' 7
pair sound "$SEVEN fill_300_mb" 7
try "$runner" -s "$misbehave" elevator
expect_of short CRASH 'fails this case too, so check its files$' \
    'it says: elevator: line 3: K ' '!memory'
expect_of sound CRASH "$OVER" '!elevator.c' 'data after the last number' # which is the order

scenario 'without tracing, which only Linux has, touched memory is still measured'
echo '#error not Linux' >"$copy/samples/runner/peak.c"
judge_orders fill_300_mb
expect 1 'took 30[0-5] MB'

scenario 'a wrong answer is not put down to memory'
judge_source wrong.c '#include <stdio.h>' '#include <stdlib.h>' \
    'int main(void) { puts(malloc(100 << 20) ? "7" : "8"); }'
expect 1 '^WRONG ANSWER' '!memory'

scenario 'just over the limit is rounded up'
judge_source over.c 'char global[(64 << 20) + 4096];' 'int main(void) { return global[0]; }'
expect 1 "$OVER .* 65 MB"

scenario 'globals of 4 GB'
judge_source huge.c 'long long global[501][1000001];' 'int main(void) { return global[0][0]; }'
expect 1 '^CRASH' "$OVER .* 3823 MB"

if can_use_cxx 'memory in C++'; then
    scenario 'globals that may not even link'
    judge_source huge.cpp '#include <iostream>' 'long long a[501][1000001], b[501][1000001];' \
        'int main() { std::cout << a[0][0] + b[0][0]; }'
    expect 1 'globals.*memory limit|memory limit.*globals'

    scenario 'a vector of 40 GB'
    judge_source vector.cpp '#include <vector>' \
        'int main() { std::vector<long long> all(5000000000); return all[7]; }'
    expect 1 '^CRASH' 'memory was refused .*the limit is 64 MB' '!took'

    scenario 'no amount is invented for a thread'
    orders nothing
    write_source thread.cpp '#include <thread>' \
        'int main() { std::thread([] {}).join(); return 1; }'
    try env LDLIBS=-pthread "$runner" -s "$copy/thread.cpp" elevator
    expect 1 '^CRASH' '![0-9] MB'
fi
summary
