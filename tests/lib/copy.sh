# shellcheck shell=sh disable=SC2034 # the suites that source this file read its variables
# For the runner's suites: a folder that holds only the product, at a path with spaces and Cyrillic.
. tests/lib/check.sh
build limit samples/runner/limit.c -O0
build_tools terminal
unset NO_COLOR CXXFLAGS MAKEFLAGS
export CC CFLAGS=-O0 TERM=xterm

copy="$PWD/$work/мои задачи" escape=$(printf '\033')
runner=$copy/run_samples.sh misbehave=tests/tools/misbehave.c
for problem in $PROBLEMS; do
    mkdir -p "$copy/samples/$problem"
    cp "$problem.c" "$copy"
    cp "samples/$problem"/[123].in "samples/$problem"/[123].out "$copy/samples/$problem"
done
cp run_samples.sh Makefile "$copy"
# make portability names other shells.
[ -z "${RUNNER_SHELL:-}" ] || sed "1s|.*|#!$RUNNER_SHELL|" run_samples.sh >"$runner"
cp -R samples/runner "$copy/samples"
cp samples/hiring/checker.c "$copy/samples/hiring"

# shellcheck disable=SC2059 # the text is a format
save() { printf -- "$2" >"$cases/$1"; }
# pair EXPECTED_FILE INPUT EXPECTED
pair() { save "${1%.*}.in" "$2" && save "$1" "$3"; }
fresh_cases() { cases=$copy/samples/$1 && rm -rf "$cases" && mkdir "$cases"; }

# To save time, the compiler from here on hands over a helper that is already built.
reuse_helper() {
    real_cc=$CC CC=build/cc
    mkdir -p "$copy/build" && cp "$TOOLS/limit" "$copy/build"
    cat >"$copy/$CC" <<END
#!/bin/sh
PATH="$PATH"
[ "\$3" != samples/runner/limit.c ] || exec ln build/limit "\$2"
exec $real_cc "\$@"
END
    chmod +x "$copy/$CC"
}

# Fills $work/bin with the utilities that the runner may need, and no others.
link_posix_utilities() {
    mkdir "$work/bin"
    for utility in awk cat cmp diff dirname find fold grep head ln mkdir printf rm sed sort \
        tail tr wc; do
        link_utility "$utility" "$work/bin"
    done
}

# Two cases that only a checker judges rightly: another best crew, and a beaten expected file.
checker_cases() {
    fresh_cases hiring && cp samples/hiring/checker.c "$cases"
    pair tie.out '3 3\n3 1\n3 1\n4 1\n' '1\n2\n'
    pair beaten.out '2 6\n3 1\n3 1\n' '1\n2\n'
}
