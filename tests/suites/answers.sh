#!/bin/sh
# answers.sh PROBLEM: the solution against the examples, the brute force and the reference.
. tests/lib/answer.sh
prepare_problem "$1"
prepare_watched

# The checker takes any order; a plain diff with the examples must work too.
for file in "samples/$problem"/[123].in; do
    check "$file" handles_case "$file" "$solution"
    check "$file, byte for byte" cmp "$work/stdout" "${file%.in}.out"
done

for file in "tests/$problem"/*/*.in; do
    check "$file" handles_case "$file" "$solution"
done

check "$problem: 1000 tiny cases" matches_batch tiny 1 1000
check "$problem: 300 cases on the edges" matches_batch edges 1 300

seed=1
while [ "$seed" -le 30 ]; do
    check "$problem: middle size, seed $seed" matches_reference mixed "$seed" 1
    seed=$((seed + 1))
done

# The other full-size shapes are among the cases that cases.sh judges.
for shape in $("$generate" | sed -n 's/ sloppy$//p'); do
    check "$problem: $shape at full size" matches_reference "$shape" 1 100
done
summary
