#!/bin/sh
# answers.sh PROBLEM: the solution against the examples, the brute force and the reference.
. tests/lib/check.sh
prepare_judge >/dev/null
prepare_problem "$1"
prepare_watched

# The checker takes any order; a plain diff with the examples must work too.
for file in "samples/$problem"/[123].in; do
    check "$file" handles_case "$file" "$solution"
    check "$file, byte for byte" cmp "$work/stdout" "${file%.in}.out"
done

for file in "tests/$problem/cases"/*.in; do
    check "$file" handles_case "$file" "$solution"
done

for seed in 1 251 501 751; do
    check "$problem: 250 tiny cases from seed $seed" matches_brute "$seed" 250
done

seed=1
while [ "$seed" -le 30 ]; do
    check "$problem: middle size, seed $seed" matches_reference mixed "$seed" 100
    seed=$((seed + 1))
done

shapes=$("$generate") || exit 1
while read -r shape _; do
    check "$problem: $shape at full size" matches_reference "$shape" 1 100
done <<END
$shapes
END
summary
