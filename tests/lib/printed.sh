# shellcheck shell=sh
# For the suites that run the two commands of docs/judges.md, under the real $CC and $CXX.
. tests/lib/check.sh
unset ASAN_OPTIONS CFLAGS

# They run in a copy with one case, whose input starts with 10 and whose answer is 7. There gcc and
# g++ are the compilers under test, with any $MORE_FLAGS last.
copy=$PWD/$work/copy
mkdir -p "$copy/samples/elevator" "$copy/bin"
cp elevator.c run_samples.sh "$copy"
cp -R samples/runner "$copy/samples"
cp samples/elevator/1.in samples/elevator/1.out "$copy/samples/elevator"
echo "PATH='$PATH' exec $CC \"\$@\" \$MORE_FLAGS" | script "$copy/bin/gcc"
echo "PATH='$PATH' exec $CXX \"\$@\" \$MORE_FLAGS" | script "$copy/bin/g++"
unset CC CXX
export MORE_FLAGS=''

# printed_for ATTEMPT: the command that judges it. Empty lines and a code block's fences part them.
printed_for() {
    sed 's/^```.*//' docs/judges.md | awk -v RS= -v option=" -s $1 " 'index($0, option)'
}
for_cxx=$(printed_for mine.cpp)
for_c=$(printed_for mine.c)
[ -n "$for_cxx" ] || fail 'docs/judges.md gives no command for mine.cpp'
[ -n "$for_c" ] || fail 'docs/judges.md gives no command for mine.c'

run_command() { try within "$copy" env PATH="$copy/bin:$PATH" sh -c "$1"; }

# judge ATTEMPT LINE...
judge() {
    attempt=$1
    shift
    printf '%s\n' "$@" >"$copy/$attempt"
    if [ "$attempt" = mine.c ]; then run_command "$for_c"; else run_command "$for_cxx"; fi
}
