#!/bin/sh
# make stress [DURATION=seconds] [SEED=first]: the random checks of make test, on new seeds.
. tests/lib/answer.sh
now() { awk 'BEGIN { srand(); printf "%d\n", srand() }'; } # POSIX date has no %s
seed=${SEED:-$(now)}
duration=${DURATION:-60}
rounds=0
case $seed$duration in
*[!0-9]*)
    echo 'stress: SEED and DURATION must be whole numbers' >&2
    exit 2
    ;;
esac
echo "from seed $seed, for $duration s"

end=$(($(now) + duration))
while [ "$failed" -eq 0 ] && { [ "$rounds" -eq 0 ] || [ "$(now)" -lt "$end" ]; }; do
    for name in $PROBLEMS; do
        prepare_problem "$name"
        prepare_watched
        shape=$("$generate" | awk -v n="$rounds" '{ all[NR - 1] = $1 } END { print all[n % NR] }')
        check "$problem: tiny cases" matches_batch tiny "$seed" 250
        check "$problem: cases on the edges" matches_batch edges "$seed" 250
        for i in 0 1 2 3 4 5 6 7 8 9; do
            check "$problem: middle size" matches_reference mixed $((seed + i)) 1
        done
        check "$problem: $shape" matches_reference "$shape" "$seed" $((4 + seed / 250 % 97))
    done >"$work/round"
    grep -v '^ok  ' "$work/round"
    seed=$((seed + 250))
    rounds=$((rounds + 1))
done
echo "for each problem: $((rounds * 250)) tiny cases, as many on the edges," \
    "and $((rounds * 11)) larger ones"
summary
