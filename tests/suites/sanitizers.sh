#!/bin/sh
# Attempts under the real $CC and $CXX, with the recipe that docs/judges.md gives.
. tests/lib/check.sh
unset ASAN_OPTIONS CFLAGS
recipe=$(sed -n "s/.*\`\(.*CXX='g++ .*-fsanitize.*'\)\`.*/\1/p" docs/judges.md)
[ -n "$recipe" ] || fail 'docs/judges.md gives no recipe for the sanitizers'
real_cxx=$CXX
eval "export $recipe"
flags=${CXX#g++ }
export CC="$CC $flags" CXX="$real_cxx $flags"

# judge ATTEMPT LINE...: on a case whose input starts with 10, and whose answer is 7.
judge() {
    attempt=$work/$1
    shift
    printf '%s\n' "$@" >"$attempt"
    try ./run_samples.sh -s "$attempt" -d samples/elevator/1.in elevator
}

# judge_main STATEMENT...: they stand in main, from line 5 on.
judge_main() {
    judge mine.cpp '#include <bits/stdc++.h>' 'using namespace std;' 'int main() {' \
        'int n; cin >> n;' "$@" '}'
}

judge_leak() {
    judge leak.c '#include <stdio.h>' '#include <stdlib.h>' 'void *volatile block;' \
        'int main(void) { for (int i = 0; i < 9; i++) block = malloc(40); puts("7"); }'
}

STEPS='for (int i = 1; i <= 100; i++) cerr << "step " << i << endl;'

judge_empty_queue() { judge_main 'priority_queue<int> queue;' 'cout << queue.top();'; }

judge_leak
check 'a leak is no fault' gave 0 '^PASS' '!stderr'

judge_main 'vector<vector<int>> g(n);' 'g[n].push_back(1);'
check 'a write past a vector names its line' gave 1 '^CRASH' 'ERROR: AddressSanitizer' \
    'mine\.cpp:6' 'SUMMARY' '!Shadow|more lines'

judge_main 'vector<int> d(n);' 'cout << min(n, d[n]);'
check 'as does a read within the library' gave 1 '^CRASH' 'mine\.cpp:6'

judge_empty_queue
check 'and the top of an empty queue' gave 1 '^CRASH' 'runtime error' 'mine\.cpp:6'

judge_main 'vector<int> d(n);' 'cout << d.at(n);'
check 'and an exception that nothing catches' gave 1 '^CRASH' out_of_range 'mine\.cpp:6'

judge checked.cpp '#define _GLIBCXX_DEBUG' '#include <bits/stdc++.h>' 'int main() {' \
    'std::vector<int> d(10);' 'std::cout << d[10];' '}'
check "and a check of the library's" gave 1 '^CRASH' 'Error: attempt to subscript' 'checked\.cpp:5'

judge_main "$STEPS" 'assert(n == 7);'
check "an assertion's words stay above its stack" gave 1 '^CRASH' 'Assertion .n == 7. failed' \
    '#[0-9]+ .*mine\.cpp:6'

judge_main "$STEPS" 'vector<int> d(n);' 'cout << min(n, d[n]);'
check "the program's own last words stay above the report" gave 1 'step 100$' '!step 80$' \
    'mine\.cpp:7'

judge_main 'static int a[3000];' 'for (int i = 0; i <= 3000; i++) { cerr << i << " "; a[i] = i; }'
check 'so do those of an unfinished line' gave 1 '^CRASH' 'stderr: 0 1 2' '! 1000 ' ' 2900 ' \
    'mine\.cpp:6:[0-9]+: runtime error'

judge deep.c 'int down(int n) { volatile int kept = n; return down(n + 1) * 3 + kept; }' \
    'int main(void) { return down(0); }'
check 'a long report is shown at both ends' gave 1 'ERROR: .*stack-overflow' '#0 .*deep\.c:1' \
    '^ +\.\.\. and [0-9]+ more lines$' 'SUMMARY: .*stack-overflow' '!ABORTING'
check 'for 60 lines and 12' same "$(grep -c '^    stderr: ' "$work/said")" 72

# The array ends the stack before the printing ends the time.
judge deep.cpp '#include <iostream>' 'int down(int v) {' 'volatile int kept[2000]; kept[0] = v;' \
    "std::cerr << v << ' ';" 'return down(v + 1) * 3 + kept[0]; }' 'int main() { return down(0); }'
check 'also below a line that the recursion printed' gave 1 'ERROR: .*stack-overflow' \
    '#[0-9]+ .*deep\.cpp:5' 'SUMMARY: .*stack-overflow' 'stderr: 0 1 2' '! 1000 '

export ASAN_OPTIONS=detect_leaks=1 UBSAN_OPTIONS=print_stacktrace=0
judge_leak
check "the caller's ASAN_OPTIONS win" gave 1 '^CRASH' LeakSanitizer
judge_empty_queue
check "and so do the caller's UBSAN_OPTIONS" gave 1 'runtime error' '!#0 '

# Without the recipe: the runner's own options, and a sanitizer that lets the program go on.
unset ASAN_OPTIONS UBSAN_OPTIONS
CXX="$CXX -fsanitize-recover=undefined"
judge_main 'volatile int x = n * 1000000000;' 'x = n * 1000000001;' 'x = n * 1000000002;' \
    'cout << 7;'
check 'a program that may go on shows each report' gave 0 '^PASS' 'cpp:5:' 'cpp:6:' 'cpp:7:'

# overflow_then STATEMENT: it stands on line 7, after a report and much debug text.
overflow_then() { judge_main 'volatile int x = n * 1000000000;' "$STEPS" "$1"; }
overflow_then 'assert(x == 7);'
check 'and the assertion that ends it' gave 1 '^CRASH' 'cpp:5:.*runtime error' 'cpp:7:' Assertion
overflow_then 'vector<int> d(n); d[n] = x;'
check 'or the write past a vector' gave 1 '^CRASH' 'cpp:5:.*runtime error' \
    'SUMMARY: .*heap-buffer-overflow' '!Shadow'
summary
