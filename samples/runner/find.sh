# shellcheck shell=sh
# Finding the cases: all in a folder, or the one that -d names.

LINE_END=$(printf '\036') # stands for a line end within a file's name

# pair_files [ONLY]: reads paths that each end in a zero byte, and prints the lines of pair.awk in
# order. Of two names that differ only in letter case, the one in lower case comes first, and wins.
pair_files() {
    only=$(printf '%s' "${1:-}" | tr '\n' '\036')
    tr '\n\000' '\036\n' | sort -r | ONLY=$only awk -v OFS="$FIELD" -f "$HELPERS/pair.awk" | sort
}

# ---- The one case that -d names ----

# Prints the files in $level that could be partners of $within, which is a path in it: those beside
# it, and those whose paths differ from theirs in the first folder.
list_neighbours() (
    cd "$level/" || exit
    below=${within#*/}
    case $within in
    */*) set -- ./*/"${below%"${below##*/}"}"* ;;
    *) set -- ./* ;;
    esac
    for neighbour; do
        [ -d "$neighbour" ] || printf '%s\0' "$neighbour"
    done
)

# The first partner that is found is $taken, and sets the case's $folder. Any other is a rival.
search_level() {
    list_neighbours | pair_files "$within" 2>/dev/null >"$work/found" || cannot_write
    while IFS=$FIELD read -r _ first second _; do
        [ -n "$second" ] || continue
        if [ -n "$first" ] && [ -z "$taken" ]; then
            folder=$level
            taken=$level/$second
            only_case=$FIELD$first$FIELD$second
        else
            printf '%s\n' "$level/$second" 2>/dev/null >>"$work/rivals" || cannot_write
        fi
    done <"$work/found"
}

# is_role_folder NAME: it is one such as `input`, as a file in it would find its partner in `out`.
is_role_folder() {
    printf '%s\0' "./$1/1.in" ./out/1.out | pair_files "$1/1.in" | grep -q 'out/1.out$'
}

# The partner may lie in another folder, as output/1 does for input/1, so the search moves up a
# level at a time. Once there is a partner, it skips the levels that can hold no rival.
find_only_case() {
    level=$only_input
    taken=''
    make_empty "$work/rivals"
    while [ -n "$level" ]; do
        level=${level%/*}
        within=${only_input#"$level"/}
        if [ -z "$taken" ] || is_role_folder "${within%%/*}"; then search_level; fi
    done
    [ -n "$taken" ] || misuse "-d $only_input: not an input that has an expected file"
    sort -u -o "$work/rivals" "$work/rivals" 2>/dev/null || cannot_write
    while IFS= read -r rival; do
        [ "$rival" != "$taken" ] || continue
        note_unused "$rival"
        only_case=$only_case$FIELD$rival
    done <"$work/rivals"
    printf '%s\n' "$only_case" 2>/dev/null >"$work/list" || cannot_write
}

# ---- The cases of a run ----

# Sets $cases to the folder of the problem's cases, and lists them in a file.
find_cases() {
    if [ -n "$only_input" ]; then
        cases=$folder
        return
    fi
    cases=${folder:-samples/$problem}
    make_empty "$work/list"
    [ -d "$cases" ] || return 0
    (cd "$cases" && find -L . -name '.?*' -prune -o ! -type d -exec printf '%s\0' {} +) \
        >"$work/paths" || { require_room && report ERROR "$problem: cannot list all of $cases"; }
    pair_files <"$work/paths" 2>/dev/null >"$work/list" || cannot_write
}

# choose_case INPUT EXPECTED RIVAL: sets the case's $name, and $input, $expected and $rival to its
# files. A rival that find_only_case found can lie outside $cases, so its path is absolute.
choose_case() {
    name=$problem/${1%.in}
    input=$cases/$1
    expected=$cases/$2
    case $3 in
    '' | /*) rival=$3 ;;
    *) rival=$cases/$3 ;;
    esac
    case $input$expected in
    *"$LINE_END"*)
        input=$(printf '%s' "$input" | tr '\036' '\n')
        expected=$(printf '%s' "$expected" | tr '\036' '\n')
        ;;
    esac
}
