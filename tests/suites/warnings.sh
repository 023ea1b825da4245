#!/bin/sh
# What the default flags draw from the real $CC and $CXX. The attempt's verdict does not matter.
. tests/lib/check.sh
unset CFLAGS
export CC CXX

# judge STATEMENT...: they stand in main, from line 5 on.
judge() {
    printf '%s\n' '#include <stdio.h>' 'typedef long long I64;' 'int main(void) {' \
        'I64 n; int i = getchar(), unset;' "$@" '}' >"$work/$attempt"
    try ./run_samples.sh -x -s "$work/$attempt" elevator
}

is_mingw=0
right_wide_formats='scanf("%lld %d", &n, &i); printf("%lld", n);'
case $($CC -dumpmachine) in
*mingw*)
    is_mingw=1
    right_wide_formats='' # it can take them for slips
    ;;
esac
count_notes() { grep -c '^note: MinGW .*%lld or %I64d' "$work/said"; }

for attempt in mine.c mine.cpp; do
    judge 'scanf("%d", &n);' 'scanf("%d", i);' 'putchar(i++ + i);' 'return unset; }' \
        'int sign(int x) { if (x) return 1;'
    check "$attempt: each kind of slip is named, with its line" holds "$work/said" \
        ':5:.*-Wformat' ':6:.*-Wformat' 'unset.* uninitialized' \
        ':7:.*-W(sequence-point|unsequenced)' ':(9|10):.*-Wreturn-type' ' putchar' '!^COMPILE'
    check "$attempt: only MinGW's formats get a note, and one" same "$(count_notes)" "$is_mingw"

    judge 'scanf("%d", &i);' 'printf("%d", i);' "$right_wide_formats"
    check "$attempt: a right one stays silent" holds "$work/said" '^[A-Z]' '!warning|^COMPILE'
done

attempt=mine.c
judge 'scanf("%lld", &n);' 'printf("%d", n);' 'printf("%llld", n);'
check 'slips are named beside a right format' holds "$work/said" ':6:.*-Wformat' ':7:.*-Wformat'
[ "$is_mingw" -eq 1 ] || check 'and the right one is not' holds "$work/said" '!:5:'

judge 'n = i;' 'scanf("%d", n);'
check 'a long long without its & is named' holds "$work/said" ':6:.*-Wformat'

judge 'return unset;'
check 'a warning of another kind gets no note' holds "$work/said" uninitialized '!^note: MinGW'

export CFLAGS='-O2 -Wformat -Wformat-zero-length'
judge 'printf("", i);' 'return unset;'
check "the user's flags replace ours" holds "$work/said" ':5:.*zero-length' '!uninitialized'
summary
