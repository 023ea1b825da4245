#!/bin/sh
# make test on a poor machine: no cap on memory, a small stack, no core dumps, a faulty sanitizer,
# no mkfifo, no links, a broken C++ compiler, and busybox for the utilities.
. tests/lib/check.sh
unset ASAN_EVERYWHERE NO_SKIPS SLOW_MISTAKES
copy=$work/copy
bin=$PWD/$work/bin
mkdir "$copy" "$bin"
cp -R ./*.c Makefile run_samples.sh docs samples tests "$copy"
sed 's/RLIMIT_AS/RLIMIT_RSS/' samples/runner/limit.c >"$copy/samples/runner/limit.c"
link_utilities "$bin" cksum split # POSIX has them, and Debian's busybox does not
"$(command -v busybox)" --install -s "$bin"
for broken in mkfifo ln c++; do echo 'exit 1' | script "$bin/$broken"; done
script "$bin/cc" <<END
case \$* in *-fsanitize=address*) set -- "\$@" "$bin/start.c" ;; esac
PATH="$PATH" exec $CC "\$@"
END

# run_there STATEMENT SCRIPT: runs it for elevator. A sanitized program starts with the statement.
run_there() {
    printf '%s\n' '#include <stdio.h>' \
        "__attribute__((constructor)) static void start(void) { $1 }" >"$bin/start.c"
    try within "$copy" env PATH="$bin" CC=cc CXX=c++ \
        sh -c "ulimit -c 0 && ulimit -s 8192 && sh $2 elevator"
}

run_there 'fputs("noise\n", stderr);' tests/test.sh
check 'make test passes, and says what it skips' gave 0 '^sh.verdicts ' '^elevator.mistakes ' \
    "^SKIP .*prints 'noise'" '^SKIP .*limit on memory' '^SKIP .*in C\+\+' '^SKIP .*no link'
run_there 'for (;;) continue;' tests/suites/contract.sh
check 'a sanitizer that hangs is skipped' gave 0 '^SKIP .*hangs'
# Like MSYS2's, this ln -s copies its target. The umask keeps the copy of a utility from running.
script "$bin/ln" <<'END'
umask 111 && cd "${3%/*}" && cp -RL "$2" "${3##*/}"
END
run_there '' tests/test.sh
check 'make test passes where ln -s copies' gave 0 '^SKIP .*no link'
summary
