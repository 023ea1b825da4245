/* The mistakes that take more than a line. This file goes into reference.c just before main, and
 * an edit in mistakes.txt calls one of its functions. */

/* ---- Losing candidates ---- */

/* Returns how many are left. */
static int32_t drop_repeats(const int32_t count) {
    int32_t kept = 1;
    for (int32_t i = 1; i < count; i++) {
        const Candidate next = candidates[i], previous = candidates[kept - 1];
        if (next.wage == previous.wage && next.skill == previous.skill) continue;
        candidates[kept] = next;
        kept++;
    }
    return kept;
}

/* ---- Comparing rates inexactly ---- */

static int compare_as_floats(const void *const left, const void *const right) {
    const Candidate *const a = left, *const b = right;
    const float rate_a = (float)a->wage / (float)a->skill;
    const float rate_b = (float)b->wage / (float)b->skill;
    if (rate_a == rate_b) return a->number - b->number;
    return rate_a < rate_b ? -1 : 1;
}

static int compare_with_a_tolerance(const void *const left, const void *const right) {
    const Candidate *const a = left, *const b = right;
    const double difference = (double)a->wage / a->skill - (double)b->wage / b->skill;
    if (difference < -1e-8) return -1;
    if (difference > 1e-8) return 1;
    return a->number - b->number;
}

static int compare_eight_decimals(const void *const left, const void *const right) {
    const Candidate *const a = left, *const b = right;
    const int64_t rate_a = (int64_t)(1e8 * a->wage / a->skill);
    const int64_t rate_b = (int64_t)(1e8 * b->wage / b->skill);
    if (rate_a == rate_b) return b->number - a->number;
    return rate_a < rate_b ? -1 : 1;
}

/* ---- Wasting time ---- */

/* The sweep comes before this file, so its edit declares this. */
void copy_crew(void) {
    static volatile HeapEntry copy[CANDIDATES + 1];
    for (int32_t i = 1; i <= heap_size; i++) copy[i] = heap[i];
    (void)copy;
}

/* NOLINTNEXTLINE(misc-no-recursion): as students write it */
static void quicksort(const int32_t low, const int32_t high) {
    if (low >= high) return;
    const Candidate pivot = candidates[low];
    int32_t left = low, right = high;
    while (left <= right) {
        while (compare_rates(&candidates[left], &pivot) < 0) left++;
        while (compare_rates(&candidates[right], &pivot) > 0) right--;
        if (left > right) break;
        const Candidate held = candidates[left];
        candidates[left] = candidates[right];
        candidates[right] = held;
        left++;
        right--;
    }
    quicksort(low, right);
    quicksort(left, high);
}
