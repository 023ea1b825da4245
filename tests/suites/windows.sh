#!/bin/sh
# The runner and the hard cases as in Git Bash: MinGW with gcc but no cc, no make, and a user whose
# name is Cyrillic. Wine stands in for Windows.
. tests/lib/check.sh
unset CC CXX
copy=$PWD/$work/Вася/olympiad
bin=$PWD/$work/bin
mkdir -p "$copy"
cp -R ./*.c run_samples.sh samples tests "$copy"

link_utilities "$bin" awk basename cat cmp cp diff dirname find fold grep head ln mkdir mv printf \
    rm sed sh sort tail timeout tr wc

# Git Bash runs NAME.exe when asked for NAME. Here both are scripts that start wine.
script "$work/start" <<EOF
PATH="$PATH" LC_ALL=C.UTF-8 exec wine "\${0%.exe}.wine" "\$@"
EOF
for compiler in gcc g++; do
    script "$bin/$compiler" <<EOF
PATH="$PATH"
x86_64-w64-mingw32-$compiler "\$@" || exit
while [ \$# -gt 0 ] && [ "\$1" != -o ]; do shift; done
[ \$# -gt 0 ] || exit 0
mv "\$2.exe" "\$2.wine"
cp "$PWD/$work/start" "\$2"
cp "$PWD/$work/start" "\$2.exe"
EOF
done
in_git_bash() { try within "$copy" env PATH="$bin" sh "$@"; }

in_git_bash run_samples.sh
check 'the examples pass' gave 0 '^9 passed' '^note: no limits'
mkdir "$copy/мои"
for ending in in out; do cp "samples/hiring/1.$ending" "$copy/мои/тест.$ending"; done
in_git_bash run_samples.sh -d мои hiring
check 'the checker judges a case with a Cyrillic name' gave 0 '^PASS +hiring/тест$'

cat >"$copy/deep.cpp" <<'EOF'
#include <iostream>
int descend(int depth) {
    volatile char frame[200] = {};
    return depth == 0 ? 7 : descend(depth - 1) + frame[9];
}
int main() { std::cout << descend(100000) << '\n'; }
EOF
in_git_bash run_samples.sh -s deep.cpp elevator
check 'C++ starts without its libraries, and recurses 100000 deep' \
    gave 1 '^PASS +elevator/1$' '!CRASH'

cat >"$copy/overrun.c" <<'EOF'
int all[9];
int main(void) { for (volatile int *at = all;; at++) *at = 1; }
EOF
in_git_bash run_samples.sh -x -s overrun.c elevator
check 'an overrun global array ends in a verdict' gave 1 '^(CRASH|TIME LIMIT) ' ' 1 failed'

for name in $PROBLEMS; do
    CC=cc sh tests/cases.sh "$name" "$work/cases/$name" "$work/groups/$name" >/dev/null
done
in_git_bash tests/cases.sh
check 'the hard cases are written without make' gave 0 'hiring: [0-9]+ cases'
check 'and are the very same as here' diff -rq "$work/cases" "$copy/build/cases"
check 'as are the groups' diff -rq "$work/groups" "$copy/build/groups"
in_git_bash tests/test.sh
check 'the tests say what they need' gave 1 'need a POSIX system, such as WSL.*run_samples.sh works'
summary
