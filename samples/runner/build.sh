# shellcheck shell=sh disable=SC2086 # commands and flags are lists of words
# Building the program, the problem's checker and the helper that limits a run.

# Slips only: -Wall would bury them in style, and Ubuntu's gcc warns of every unchecked scanf.
WARNINGS='-Wuninitialized -Wformat -Wreturn-type -Wsequence-point -Wmain -Wno-unused-result'

choose_compilers() {
    if exists cc; then
        CC=${CC:-cc}
        CXX=${CXX:-c++}
    else
        CC=${CC:-gcc}
        CXX=${CXX:-g++}
    fi
    opinion_flags=${CFLAGS--Og} # to check an attempt's cases, -O2 costs more time than it saves
    LDLIBS=${LDLIBS-}
    compiler="$CC ${CFLAGS--O2}"
}

# asks_for_sanitizer COMMAND: it does, or the libraries that end its line do.
asks_for_sanitizer() {
    case "$1 $LDLIBS" in
    *-fsanitize*) return 0 ;;
    *) return 1 ;;
    esac
}

# attempt_flags COMPILER: prints CFLAGS, or what stands in for them. At -O2 gcc merges the calls
# of failed assertions that are alike, so a sanitizer's stack can name an innocent line.
attempt_flags() {
    if asks_for_sanitizer "$1"; then optimization=-O1; else optimization=-O2; fi
    printf '%s' "${CFLAGS-$optimization $WARNINGS}"
}

# has_cxx17 [FLAG]
has_cxx17() {
    echo __cplusplus | $CXX "$@" -x c++ -E - 2>/dev/null | grep -Eq '^20(17|[2-9])'
}

# MinGW's gcc 8.1 and 8.2 cannot compile bits/stdc++.h as C++17.
should_ask_for_cxx17() {
    case $($CXX -dumpmachine 2>/dev/null):$($CXX -dumpversion 2>/dev/null) in
    *mingw*:8.[12]*) return 1 ;;
    esac
    ! has_cxx17 && has_cxx17 -std=gnu++17
}

# Prints what stands in for CXXFLAGS.
cxx_flags() {
    if should_ask_for_cxx17; then printf '%s ' -std=gnu++17; fi
    attempt_flags "$CXX"
}

# The source's words do not count: a line above a caret, an indented one, or a remark on a line.
tells_of_full_disk() {
    printf '%s\n' "$messages" | sed '$!N; /[~^][[:space:]]*$/d; P; D' |
        awk '!/^ / && (!/:[0-9]+:/ || /[Ff]atal error/)' |
        grep -Eq "[:(] ?'?(No space left on device|(Dis[ck] q|Q)uota exceeded)"
}

# Sets $built to the program, or to nothing, and $messages to the compiler's. Those go to no file:
# a linker that fills the disk could not say so there, and then frees the room again.
build() {
    target=$work/$1
    file=$2
    command=$3
    machine=$($command -dumpmachine 2>/dev/null)
    # Windows fixes the stack when linking, and may find another compiler's libraries first.
    link=''
    case $command:$machine in
    *-fsanitize*) ;;
    *mingw* | *cygwin* | *msys* | *windows-gnu*) link="-static -Wl,--stack,$((MEMORY_MB << 20))" ;;
    esac
    built=''
    rm -f "$target" "$target.exe"
    messages=$($command -o "$target" "$file" $link $LDLIBS -lm 2>&1) && built=$target
    if [ -z "$built" ] && tells_of_full_disk; then give_up "a disk is too full to build $file"; fi
    require_room
    [ -z "$built" ] || [ ! -f "$target.exe" ] || built=$target.exe
}

# Without limit.c, GNU timeout can still stop a hang. Sets $timeout to that command, or to nothing.
# Windows has another program of that name, which refuses these options.
do_without_helper() {
    memory_mb=0
    missing='CPU time, output, stack, memory'
    echo "note: no limits and no timing: $HELPERS/limit.c does not build or run with $plain_cc"
    timeout='timeout --verbose --signal=KILL'
    # In the foreground Ctrl-C reaches timeout. So does a hang-up, which it heeds even under nohup.
    is_under_nohup || timeout="$timeout --foreground"
    if ! $timeout 60 sh -c : </dev/null >/dev/null 2>&1; then
        timeout=''
        echo 'note: there is no GNU timeout either, so stop a program that hangs with Ctrl-C'
    fi
}

# Sets $limit to the helper that limits and times a program, or to nothing, and says what is lost.
# $memory_mb is the cap that is in force, or 0. $missing lists the limits that cannot be set.
# $plain_cc builds all but the program under test: a sanitized helper would die of its own cap.
build_helper() {
    limit=''
    memory_mb=$MEMORY_MB
    if asks_for_sanitizer "$compiler"; then memory_mb=0; fi
    plain_cc=$(printf '%s\n' "$CC" | sed 's/[[:space:]]-fsanitize[^[:space:]]*//g')
    build limit "$HELPERS/limit.c" "$plain_cc"
    if [ -z "$built" ] || ! missing=$("$built" 1 0 "$memory_mb" "$STACK_KB" 2>/dev/null); then
        do_without_helper
        return
    fi
    limit=../${built##*/} # as seen from the scratch folder
    if asks_for_sanitizer "$compiler"; then
        echo "note: memory is not limited, and the time limit is $SANITIZER_TIME_FACTOR times" \
            'as long: sanitizers need both'
    fi
    [ -z "$missing" ] || echo "note: this system cannot set a judge's limit on ${missing%, }"
    case $missing in *memory*) memory_mb=0 ;; esac
}

first_error() { printf '%s\n' "$messages" | awk -f "$HELPERS/first_error.awk" "$file" -; }

note_mingw_formats() {
    case $messages in *-Wformat*) echo 'note: MinGW can mistake a right %lld or %I64d' ;; esac
}

# Short of an error at a line, all is shown: any choice among the warnings can hide the true one.
show_messages() {
    [ -n "$messages" ] || return 0
    if [ -z "$built" ] && first_error | excerpt '' | grep .; then return; fi
    printf '%s\n' "$messages" | sed 's/^/    /'
    case $messages in *'warning: '*) warned=$attempt ;; esac
    if printf '%s\n' "$messages" | grep -Eq 'relocation truncated to fit.*(\.bss|COMMON)'; then
        say "the globals are too large to link; the memory limit is $MEMORY_MB MB"
    fi
    case $machine in *mingw*) note_mingw_formats ;; esac
}

# Sets $program, to nothing if it does not build. Our own is also left in build/.
build_program() {
    source=${attempt:-$problem.c}
    case $source in "$PWD"/*) source=.${source#"$PWD"} ;; esac
    [ -n "$attempt" ] || rm -f "build/$problem" "build/$problem.exe"
    build "$problem" "$source" "$compiler"
    program=$built
    [ -n "$program" ] || report 'COMPILE ERROR' "${source##*/}"
    show_messages
    if [ -n "$program" ] && [ -z "$attempt" ]; then
        ln -f "$program" build 2>/dev/null || cp "$program" build
    fi
}

# Sets $checker, to nothing if the problem has none. Fails if it does not build.
build_checker() {
    checker=''
    [ -f "samples/$problem/checker.c" ] || return 0
    build checker "samples/$problem/checker.c" "$plain_cc -O2"
    checker=$built
    [ -z "$checker" ] || return 0
    report ERROR "$problem: its checker does not build"
    show_messages
    return 1
}
