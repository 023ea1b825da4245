#!/bin/sh
# make cases, or sh tests/cases.sh: writes build/cases/<problem>/, for judging other programs.
# cases.sh PROBLEM FOLDER writes one problem's cases somewhere else.
. tests/lib/build.sh

# save FILE COMMAND...: keeps what it prints, less the CR that Windows adds to each line.
save() {
    file=$1
    shift
    "$@" >"$work/printed" || exit 1
    tr -d '\r' <"$work/printed" >"$file" || exit 1
}

# by_size FILE...: prints their names, the smallest file's first.
by_size() {
    wc -c "$@" | sort -k 1,1n -k 2r | awk '/\.in$/ { print $2 }'
}

# publish GROUP: moves the inputs in $work/group to $folder, numbered from the smallest up. The
# answers are our solution's, which make test holds against the reference.
publish() {
    for input in $(by_size "$work/group"/*.in); do
        number=$((number + 1))
        case_in=$folder/$((number / 10))$((number % 10))-$1-${input##*/}
        mv "$input" "$case_in" || exit 1
        save "${case_in%.in}.out" "$solution" <"$case_in"
    done
}

# publish_seeds GROUP SHAPE COUNT
publish_seeds() {
    seed=1
    while [ "$seed" -le "$3" ]; do
        save "$work/group/$seed.in" "$generate" "$2" "$seed" 1
        seed=$((seed + 1))
    done
    publish "$1"
}

# publish_shapes GROUP KINDS
publish_shapes() {
    for shape in $("$generate" | awk "\$2 ~ /$2/ { print \$1 }"); do
        save "$work/group/$shape.in" "$generate" "$shape" 1 100
    done
    publish "$1"
}

# write_cases PROBLEM FOLDER
write_cases() {
    choose_problem "$1"
    folder=$2
    number=0
    for group in trap tiny wide group full; do rm -f "$folder"/[0-9][0-9]-"$group"-*; done
    mkdir -p "$folder" "$work/group" || exit 1
    cp "tests/$1/traps"/*.in "$work/group" || exit 1
    publish trap
    publish_seeds tiny legal 20
    publish_seeds wide wide 20
    publish_shapes group group
    publish_shapes full 'typical|hard|narrow'
    echo "$folder: $number cases"
}

if [ $# -eq 2 ]; then
    write_cases "$1" "$2"
else
    for name in $PROBLEMS; do write_cases "$name" "build/cases/$name"; done
fi
