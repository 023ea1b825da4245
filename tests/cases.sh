#!/bin/sh
# make cases, or sh tests/cases.sh: writes build/cases/<problem>/, for judging other programs, and
# copies each scoring group's cases to build/groups/<problem>/<group>/.
# cases.sh PROBLEM FOLDER [GROUPS] writes one problem's cases, and its groups, somewhere else.
. tests/lib/build.sh

# save FILE COMMAND...: keeps what it prints, less the CR that Windows adds to each line.
save() {
    file=$1
    shift
    "$@" >"$work/printed" || exit 1
    tr -d '\r' <"$work/printed" >"$file" || exit 1
}

# by_size FILE...: prints their paths without .in, the smallest file's first.
by_size() {
    wc -c "$@" | sort -k 1,1n -k 2r | awk 'sub(/\.in$/, "") { print $2 }'
}

# groups_of INPUT: the scoring groups whose limits it keeps. A lift's last stop is its highest.
groups_of() {
    case $problem in
    elevator) awk '
        NR == 1 { top = $1 }
        NR > 1 { stops += $1 }
        NR > 1 && $NF > top { top = $NF }
        END {
            if (top <= 100) print "floors_100"
            if (top <= 1000) print "floors_1000"
            if (stops <= 1000) print "stops_1000"
        }' "$1" ;;
    hiring) awk '$1 <= 5000 { print "candidates_5000" } { exit }' "$1" ;;
    esac
}

# publish KIND: moves the inputs in $work/inputs to $folder, numbered from the smallest up, and
# copies each to its groups. The answers are our solution's, which make test checks.
publish() {
    for input in $(by_size "$work/inputs"/*.in); do
        number=$((number + 1))
        stem=$(printf %03d "$number")-$1-${input##*/}
        mv "$input.in" "$folder/$stem.in" || exit 1
        save "$folder/$stem.out" "$solution" <"$folder/$stem.in"
        its_groups=$(groups_of "$folder/$stem.in") || exit 1
        for group in $its_groups; do
            mkdir -p "$groups/$group" || exit 1
            cp "$folder/$stem.in" "$folder/$stem.out" "$groups/$group" || exit 1
        done
    done
}

# publish_seeds KIND SHAPE COUNT
publish_seeds() {
    seed=1
    while [ "$seed" -le "$3" ]; do
        save "$work/inputs/$seed.in" "$generate" "$2" "$seed" 1
        seed=$((seed + 1))
    done
    publish "$1"
}

# publish_shapes KIND SHAPE_KINDS
publish_shapes() {
    for shape in $("$generate" | awk "\$2 ~ /$2/ { print \$1 }"); do
        save "$work/inputs/$shape.in" "$generate" "$shape" 1 100
    done
    publish "$1"
}

# Prints the paths that are named as publish names its files. An example lies in every group, and so
# names them all.
list_old_cases() {
    {
        printf '%s\n' "$folder"/*
        for group in $(groups_of "samples/$problem/1.in"); do printf '%s\n' "$groups/$group"/*; done
    } | grep -E '/[0-9][0-9]+-(trap|tiny|wide|group|full)-[^/]*\.(in|out)$'
}

# A folder with such a name is the user's. Then nothing is deleted, so no set is left half written.
remove_old_cases() {
    list_old_cases >"$work/old"
    while IFS= read -r old; do
        [ ! -d "$old" ] || fail "$old is a folder with a case's name; move it and try again" >&2
    done <"$work/old"
    while IFS= read -r old; do rm "$old" || exit 1; done <"$work/old"
}

# write_problem PROBLEM FOLDER [GROUPS]
write_problem() {
    choose_problem "$1"
    folder=$2
    groups=${3:-$work/unwanted}
    number=0
    remove_old_cases
    mkdir -p "$folder" "$work/inputs" || exit 1
    cp "tests/$1/traps"/*.in "$work/inputs" || exit 1
    publish trap
    publish_seeds tiny legal 20
    publish_seeds wide wide 20
    publish_shapes group group
    publish_shapes full 'typical|hard|narrow'
    echo "$folder: $number cases"
}

if [ $# -ge 2 ]; then
    write_problem "$@"
else
    for name in $PROBLEMS; do write_problem "$name" "build/cases/$name" "build/groups/$name"; done
fi
