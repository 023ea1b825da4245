# shellcheck shell=sh
# Finding the cases: all in a folder, or the one that -d names.

LINE_END=$(printf '\036') # stands for a line end within a file's name

# Reads paths that each end in a zero byte, and prints the lines of pair.awk in order. Of two names
# that differ only in letter case, the one in lower case reaches it first, and wins.
pair_files() {
    tr '\n\000' '\036\n' | sort -r | awk -v OFS="$FIELD" -f "$HELPERS/pair.awk" | sort
}

# Prints the files in $folder that could be partners of $within, which is a path in it: those beside
# it, and those whose paths differ from theirs in the first folder.
list_neighbours() (
    cd "$folder/" || exit
    below=${within#*/}
    case $within in
    */*) set -- ./*/"${below%"${below##*/}"}"* ;;
    *) set -- ./* ;;
    esac
    for neighbour; do
        [ -d "$neighbour" ] || printf '%s\0' "$neighbour"
    done
)

# Lists the one case that -d names, and sets its $folder. Its partner may lie in another, as
# output/1 does for input/1, so the search moves up a folder at a time.
find_only_case() {
    folder=$only_input
    : >"$work/list"
    while [ ! -s "$work/list" ]; do
        [ -n "$folder" ] || misuse "-d $only_input: not an input that has an expected file"
        folder=${folder%/*}
        within=${only_input#"$folder"/}
        wanted=$(printf '%s' "$within" | tr '\n' '\036')
        list_neighbours | pair_files |
            WANTED=$wanted awk -F "$FIELD" '$2 "" == ENVIRON["WANTED"] && $3 != ""' >"$work/list"
    done
}

# Sets $cases to the folder of the problem's cases, and lists them in a file.
find_cases() {
    if [ -n "$only_input" ]; then
        cases=$folder
        return
    fi
    cases=${folder:-samples/$problem}
    : >"$work/list"
    [ -d "$cases" ] || return 0
    (cd "$cases" && find -L . -name '.?*' -prune -o ! -type d -exec printf '%s\0' {} +) \
        >"$work/paths" || report ERROR "$problem: cannot list all of $cases"
    pair_files <"$work/paths" >"$work/list"
}

# choose_case INPUT EXPECTED: sets the case's $name, and $input and $expected to its files.
choose_case() {
    name=$problem/${1%.in}
    input=$cases/$1
    expected=$cases/$2
    case $input$expected in
    *"$LINE_END"*)
        input=$(printf '%s' "$input" | tr '\036' '\n')
        expected=$(printf '%s' "$expected" | tr '\036' '\n')
        ;;
    esac
}
