#!/bin/sh
# The warnings that an attempt gets from the real $CC and $CXX. Its verdict does not matter here.
. tests/lib/check.sh
unset CFLAGS
export CC CXX

# judge STATEMENT...: they stand in main, from line 5 on.
judge() {
    printf '%s\n' '#include <stdio.h>' 'int sign(int x);' 'int main(void) {' \
        'long long n; int i = getchar(), unset; char text[8];' "$@" '}' >"$work/$attempt"
    try ./run_samples.sh -x -s "$work/$attempt" elevator
}

# Only on Windows is %I64d right.
wide=lld
case $($CC -dumpmachine) in *mingw*) wide=I64d ;; esac

for attempt in mine.c mine.cpp; do
    judge 'scanf("%d", i);' 'scanf("%d", &n);' 'printf("%d %d %d", n, n, n);' \
        'putchar(i++ + i);' 'return unset; }' 'int sign(int x) { if (x) return 1;'
    check "$attempt: each kind of slip is named, with its line" holds "$work/said" \
        ':5:.*-Wformat' ':6:.*-Wformat' ':8:.*-W(sequence-point|unsequenced)' \
        'unset.* uninitialized' ':1[01]:.*-Wreturn-type' ' 8 \| putchar' '!^COMPILE'

    judge 'scanf("%lld %d", &n, &i);' "printf(\"%$wide\", n);" 'printf("");' \
        'for (; i > 0; i--) sprintf(text, "%d", i);' 'return puts(text);'
    check "$attempt: a right one stays silent" holds "$work/said" '^[A-Z]' '!warning|^COMPILE'
done

attempt=mine.c
judge 'scanf("%lld", &n);' 'printf("%d", n);' 'printf("%llld", n);'
check 'a slip is named beside a right format' holds "$work/said" '!:5:' ':6:.*-Wformat'
[ "$wide" = I64d ] || check 'and so is an unknown conversion' holds "$work/said" ':7:.*-Wformat'

export CFLAGS='-O2 -Wformat -Wformat-zero-length'
judge 'printf("", i);' 'return unset;'
check "the user's flags replace ours" holds "$work/said" ':5:.*zero-length' '!uninitialized'
summary
