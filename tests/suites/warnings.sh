#!/bin/sh
# The warnings that an attempt gets from the real $CC and $CXX. Its verdict does not matter here.
. tests/lib/check.sh
unset CFLAGS
export CC CXX

# judge STATEMENT...: they stand in main, from line 5 on.
judge() {
    printf '%s\n' '#include <stdio.h>' '#include "own.h"' 'int main(void) {' \
        'long long n; int i = getchar(), unset; char text[8];' "$@" '}' >"$work/$attempt"
    try ./run_samples.sh -x -s "$work/$attempt" elevator
}

# Only on Windows is %I64d right.
wide=lld
case $($CC -dumpmachine) in *mingw*) wide=I64d ;; esac
echo "#define WIDE \"%$wide\"" >"$work/own.h"

for attempt in mine.c mine.cpp; do
    judge 'scanf("%d", &n); scanf("%d", &n); scanf("%d", &n);' 'scanf("%d", i);' \
        'putchar(i++ + i);' 'return unset; }' 'int sign(int x) { if (x) return 1;'
    check "$attempt: each kind of slip is named, with its line" holds "$work/said" \
        ':5:.*-Wformat' '^ +\.\.\. and 2 more' ':6:.*-Wformat' 'unset.* uninitialized' \
        ':7:.*-W(sequence-point|unsequenced)' ':(9|10):.*-Wreturn-type' ' putchar' '!^COMPILE'

    judge 'scanf("%lld %d", &n, &i);' 'scanf("%d " WIDE, &i, &n);' 'printf(WIDE, n);'
    check "$attempt: a right one stays silent" holds "$work/said" '^[A-Z]' '!warning|^COMPILE'
done

attempt=mine.c
judge 'scanf("%lld", &n);' 'printf("%f", i);' 'printf("%llld %zu", n, sizeof n);' 'scanf(WIDE, n);'
check 'slips are named beside a right format' holds "$work/said" '!:5:' ':6:.*-Wformat' \
    "warning: format.*\*'.* but .*'long long( int)?'"
[ "$wide" = I64d ] || check 'and so is an unknown conversion' holds "$work/said" ':7:.*-Wformat'
case $wide:$($CC -dumpversion) in I64d:5*) check 'as is %zu' holds "$work/said" ":7:.*'z'" ;; esac

# keeps_the_words_of COMPILER: no line is made up, and none that names the attempt's code is lost.
keeps_the_words_of() {
    $1 -O2 -Wall -o "$work/program" "./$work/$attempt" 2>&1 | tr -d '\r' |
        sed 's,[^ ]*[/\\]\([^ ]*:\),\1,g; s/^/    /' | cut -b -164 >"$work/printed"
    sed '/^note/d; /^[A-Z]/,$d' "$work/said" >"$work/shown"
    holds "$work/shown" 'own\.h:.*warning' 'mine.*: note: ' '!included from|_ptr\.h:.* here$'
    ! grep -vxFf "$work/printed" "$work/shown" || fail 'the compiler did not print that'
    ! grep -E '(^ +| at )(mine\.c|own\.h)' "$work/printed" | grep -vxFf "$work/shown"
}
export CFLAGS='-O2 -Wall' CXXFLAGS='-O2 -Wall'
printf '%s\n' '#define READ(x) scanf("%d", x)' 'int odd(int x) { if (x) return 1; }' >"$work/own.h"
judge 'READ(i);' 'sprintf(text, "the answer is %d", unset);'
check "C's warnings are in the compiler's words" keeps_the_words_of "$CC"

attempt=mine.cpp
printf '%s\n' '#include <memory>' '#include <vector>' 'struct Shape { virtual int area() = 0; };' \
    'template <class T> void put(T x) { printf("%s", x); }' >>"$work/own.h"
judge 'READ(i); put(1.5);' 'std::auto_ptr<Shape> shape;' 'std::vector<int> v; v.push_back(unset);' \
    'return v[i];'
check "and so are C++'s" keeps_the_words_of "$CXX"
summary
