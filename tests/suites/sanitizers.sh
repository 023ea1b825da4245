#!/bin/sh
# Attempts under the real $CC and $CXX, with the two commands that docs/judges.md prints.
. tests/lib/printed.sh

# judge_main STATEMENT...: they stand in main, from line 5 on.
judge_main() {
    judge mine.cpp '#include <bits/stdc++.h>' 'using namespace std;' 'int main() {' \
        'int n; cin >> n;' "$@" '}'
}

judge_leak() {
    judge mine.c '#include <stdio.h>' '#include <stdlib.h>' 'void *volatile block;' \
        'int main(void) { for (int i = 0; i < 9; i++) block = malloc(40); puts("7"); }'
}

# ---- The limits ----

# judge_hungry COMMAND ATTEMPT SECONDS: the attempt takes so much CPU time, and then 100 MB.
judge_hungry() {
    printf '%s\n' '#include <stdio.h>' '#include <stdlib.h>' '#include <time.h>' \
        'void *volatile block;' 'int main(void) {' \
        "while (clock() < $3 * CLOCKS_PER_SEC) continue;" \
        'block = malloc(100 << 20);' 'if (!block) abort();' 'puts("7"); }' >"$copy/$2"
    run_command "${1%% -s *} -s $2 elevator"
}

# check_limits ATTEMPT ITS_COMMAND OTHER_COMMAND
check_limits() {
    judge_hungry "$2" "$1" 1.2
    check "$1 may take more time and memory" gave 0 '^PASS' \
        '^note: memory is not limited, and the time limit is 5 times as long'
    check 'which one note says' said_once '^note'
    judge_hungry "$3" "$1" 1.2
    check "the other language's sanitizers leave $1 its time" gave 1 '^TIME LIMIT' ' 1 s' '!^note'
    judge_hungry "$3" "$1" 0
    check 'and its memory' gave 1 '^CRASH' 'over the memory limit .* took 1[0-9][0-9] MB' '!^note'
}

check_limits mine.c "$for_c" "$for_cxx"
check_limits mine.cpp "$for_cxx" "$for_c"
judge_hungry "$for_c" mine.c 1000.0
check 'an endless loop is still stopped' gave 1 '^TIME LIMIT' 'while computing; the limit is 5 s$'

# ---- Each kind of report ----

STEPS='for (int i = 1; i <= 100; i++) cerr << "step " << i << endl;'

judge_leak
check 'a leak is no fault' gave 0 '^PASS' '!stderr'

judge mine.c '#include <stdio.h>' 'int seen[10], n;' 'int main(void) { scanf("%d", &n);' \
    'seen[n] = 1;' 'puts("7"); }'
check 'a write past an array in C names its line' gave 1 '^CRASH' 'mine\.c:4'

judge_main 'vector<vector<int>> g(n);' 'g[n].push_back(1);'
check 'as does one past a vector' gave 1 '^CRASH' 'ERROR: AddressSanitizer' \
    'mine\.cpp:6' 'SUMMARY' '!Shadow|more lines'

judge_main 'vector<int> v; while (n--) v.push_back(n);' 'v[10] = 7;' 'cout << 7;'
check 'also within its capacity' gave 1 '^CRASH' 'mine\.cpp:6'

judge_main 'vector<int> d(n);' 'cout << min(n, *d.end());'
check 'and a read within the library' gave 1 '^CRASH' 'heap-buffer-overflow' 'mine\.cpp:6'

judge_main 'priority_queue<int> queue;' 'cout << queue.top();'
check 'and the top of an empty queue' gave 1 '^CRASH' 'Assertion .*empty' 'mine\.cpp:6'

judge_null() { judge_main 'vector<int> none;' 'cout << *none.begin();'; }
judge_null
check 'and undefined behaviour within the library' gave 1 '^CRASH' 'runtime error' 'mine\.cpp:6'

judge_main 'vector<int> d(n);' 'cout << d.at(n);'
check 'and an exception that nothing catches' gave 1 '^CRASH' out_of_range 'mine\.cpp:6'

judge mine.cpp '#define _GLIBCXX_DEBUG' '#include <bits/stdc++.h>' 'int main() {' \
    'std::vector<int> d(10);' 'std::cout << d[10];' '}'
check "and a check of the library's" gave 1 '^CRASH' 'Error: attempt to subscript' 'mine\.cpp:5'

judge_main "$STEPS" 'assert(n == 7);'
check "an assertion's words stay above its stack" gave 1 '^CRASH' 'Assertion .n == 7. failed' \
    '#[0-9]+ .*mine\.cpp:6'

judge_main "$STEPS" 'vector<int> d(n);' 'cout << min(n, *d.end());'
check "the program's own last words stay above the report" gave 1 'step 100$' '!step 80$' \
    'mine\.cpp:7'

judge_main 'static int a[3000];' 'for (int i = 0; i <= 3000; i++) { cerr << i << " "; a[i] = i; }'
check 'so do those of an unfinished line' gave 1 '^CRASH' 'stderr: 0 1 2' '! 1000 ' ' 2900 ' \
    'mine\.cpp:6:[0-9]+: runtime error'

judge mine.c 'int down(int n) { volatile int kept = n; return down(n + 1) * 3 + kept; }' \
    'int main(void) { return down(0); }'
check 'a long report is shown at both ends' gave 1 'ERROR: .*stack-overflow' '#0 .*mine\.c:1' \
    '^ +\.\.\. and [0-9]+ more lines$' 'SUMMARY: .*stack-overflow' '!ABORTING'
check 'for 60 lines and 12' same "$(grep -c '^    stderr: ' "$work/said")" 72

# The array ends the stack before the printing ends the time.
judge mine.cpp '#include <iostream>' 'int down(int v) {' 'volatile int kept[2000]; kept[0] = v;' \
    "std::cerr << v << ' ';" 'return down(v + 1) * 3 + kept[0]; }' 'int main() { return down(0); }'
check 'also below a line that the recursion printed' gave 1 'ERROR: .*stack-overflow' \
    '#[0-9]+ .*mine\.cpp:5' 'SUMMARY: .*stack-overflow' 'stderr: 0 1 2' '! 1000 '

# From here on, without the commands' first line, which sets ASAN_OPTIONS.
for_cxx=$(printed_for mine.cpp | sed 1d)
for_c=$(printed_for mine.c | sed 1d)

export ASAN_OPTIONS=detect_leaks=1 UBSAN_OPTIONS=print_stacktrace=0
judge_leak
check "the caller's ASAN_OPTIONS win" gave 1 '^CRASH' LeakSanitizer
judge_null
check "and so do the caller's UBSAN_OPTIONS" gave 1 'runtime error' '!#0 '

# The runner's own options, and a sanitizer that lets the program go on.
unset ASAN_OPTIONS UBSAN_OPTIONS
MORE_FLAGS=-fsanitize-recover=undefined
judge_main 'volatile int x = n * 1000000000;' 'x = n * 1000000001;' 'x = n * 1000000002;' \
    'cout << 7;'
check 'a program that may go on shows each report' gave 0 '^PASS' 'cpp:5:' 'cpp:6:' 'cpp:7:'

# overflow_then STATEMENT: it stands on line 7, after a report and much debug text.
overflow_then() { judge_main 'volatile int x = n * 1000000000;' "$STEPS" "$1"; }
overflow_then 'assert(x == 7);'
check 'and the assertion that ends it' gave 1 '^CRASH' 'cpp:5:.*runtime error' 'cpp:7:' Assertion
overflow_then 'vector<int> d(n); *d.end() = x;'
check 'or the write past a vector' gave 1 '^CRASH' 'cpp:5:.*runtime error' \
    'SUMMARY: .*heap-buffer-overflow' '!Shadow'
summary
