# shellcheck shell=sh disable=SC2034 # the suites that source this file read its variables
# For the runner's suites, which take the shell to run it under as their argument.
#
# Each scenario starts from a fresh copy of the product alone, at a path with a space and Cyrillic
# letters. It sets no variable that another reads, and no check sees another scenario's output.
. tests/lib/build.sh
shell=${1:-sh}
build_limit
build_tools terminal

readonly copy="$PWD/$work/мои задачи"
readonly runner="$copy/run_samples.sh"
readonly cases="$copy/samples/elevator" # empty at first; the other problems have their examples
readonly kit="$copy/.kit"               # stand-ins for compilers and utilities
readonly terminal="$PWD/$tools/terminal"
readonly misbehave="$PWD/tests/tools/misbehave.c"
readonly real_cc="$CC"
readonly SEVEN='8 1 0 0 0 0' # an input of elevator's whose answer is 7
ESCAPE=$(printf '\033')
export CC=.kit/cc CXX CFLAGS=-O0 TERM=xterm

# ---- Setting a scene ----

# For limit.c the compiler hands over a lenient helper, which reports no lost limit and gives every
# program a minute. So a scenario sees neither the system's limits nor its speed, unless it asks.
make_product() {
    mkdir -p "$cases" "$copy/samples/bus_race" "$copy/samples/hiring" "$kit"
    cp elevator.c bus_race.c hiring.c run_samples.sh Makefile "$copy"
    cp -R samples/runner "$copy/samples"
    cp samples/bus_race/[123].in samples/bus_race/[123].out "$copy/samples/bus_race"
    cp samples/hiring/[123].in samples/hiring/[123].out "$copy/samples/hiring"
    cp samples/hiring/checker.c "$copy/samples/hiring"
    [ "$shell" = sh ] || sed "1s|.*|#!$shell|" run_samples.sh >"$runner"
    script "$kit/limit" <<END
[ \$# -gt 4 ] || exit 0
shift 2
exec "$PWD/$tools/limit" 60 150 "\$@"
END
    script "$kit/cc" <<END
PATH="$PATH"
[ "\$3" != samples/runner/limit.c ] || exec cp .kit/limit "\$2"
exec $real_cc "\$@"
END
    mv "$copy" "$work/product"
}
make_product

# scenario TITLE
scenario() {
    title=$1
    rm -rf "$copy" "$work/said"
    cp -R "$work/product" "$copy"
}

use_real_helper() { cp "$tools/limit" "$kit/limit"; }

# before_helper COMMAND: the lenient helper runs this first, each time that it starts.
before_helper() {
    mv "$kit/limit" "$kit/sound_limit"
    printf '%s\n' "$1" "exec \"$kit/sound_limit\" \"\$@\"" | script "$kit/limit"
}

# After count_runs, `ran NAMES` checks which programs the helper ran, in their order.
count_runs() { before_helper "echo \"\$*\" >>\"$kit/runs\""; }
ran() { same "$(sed -n 's|.*/||p' "$kit/runs" | xargs)" "$1"; }

# save NAME FORMAT: a file among the cases.
save() {
    case $1 in */*) mkdir -p "$cases/${1%/*}" ;; esac
    # shellcheck disable=SC2059 # it is a format
    printf -- "$2" >"$cases/$1"
}

# pair NAME INPUT EXPECTED: NAME.in and NAME.out.
pair() {
    save "$1.in" "$2"
    save "$1.out" "$3"
}

# orders ORDER...: a sound case for each thing that tools/misbehave.c is to do.
orders() { for order; do pair "$order" "$SEVEN $order\n" '7\n'; done; }

add_examples() { cp samples/elevator/[123].in samples/elevator/[123].out "$cases"; }

# Two cases of hiring's that only a checker judges rightly: another best crew, and a beaten answer.
add_checker_cases() {
    pair tie '3 3\n3 1\n3 1\n4 1\n' '1\n2\n'
    pair beaten '2 6\n3 1\n3 1\n' '1\n2\n'
}

# write_source NAME LINE...: an attempt in the copy's root.
write_source() {
    source_file=$copy/$1
    shift
    printf '%s\n' "$@" >"$source_file"
}

# Fills $kit/bin with the utilities that the runner may need, and no others.
link_posix_utilities() {
    link_utilities "$kit/bin" awk basename cat cmp cp diff dirname find fold grep head ln mkdir \
        printf rm sed sort tail tr wc
}

# can_use_cxx WHAT: succeeds if C++ works here, and otherwise skips what needs it.
can_use_cxx() {
    printf '%s\n' '#include <iostream>' 'int main() { std::cout.flush(); }' >"$work/probe.cpp"
    $CXX -std=c++2a -o "$work/probe" "$work/probe.cpp" >/dev/null 2>&1 &&
        "$work/probe" 2>/dev/null && return
    skip "$1: $CXX cannot build a working C++20 program"
    return 1
}

# ---- Running ----

# judge_orders ORDER...: judges tools/misbehave.c on those orders.
judge_orders() {
    orders "$@"
    try "$runner" -s "$misbehave" elevator
}

# without_flags [NAME=VALUE...] COMMAND...: so that the runner or make takes its defaults.
without_flags() (
    unset CFLAGS LDLIBS
    env "$@"
)

# ---- Looking at a run ----

# expect STATUS PATTERN...: a check on the whole of the last run.
expect() { check "$title" gave "$@"; }

# also WHAT COMMAND...: any other check.
also() {
    what=$1
    shift
    check "$title: $what" "$@"
}

# expect_of CASE VERDICT PATTERN...: a check on what the last run said of that case.
expect_of() { also "$1" case_got "$@"; }

case_got() {
    lines_of "$1" >"$work/part"
    verdict=$2
    shift 2
    holds "$work/part" "^$verdict " "$@"
}

untimed() { sed 's/ ([0-9.]* ms)$//' "$work/said"; }
lines_of() { awk -v name="/$1 " '/^[^ ]/ { wanted = index($0 " ", name) } wanted' "$work/said"; }
