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

static int compare_eight_decimals(const void *const left, const void *const right) {
    const Candidate *const a = left, *const b = right;
    const int64_t rate_a = (int64_t)(1e8 * a->wage / a->skill);
    const int64_t rate_b = (int64_t)(1e8 * b->wage / b->skill);
    if (rate_a == rate_b) return b->number - a->number;
    return rate_a < rate_b ? -1 : 1;
}

/* ---- Counting by skill, as with a tree over Q ---- */

typedef int64_t Width(int64_t);
static int64_t narrow(const int64_t value) { return (int32_t)value; }
static int64_t wide(const int64_t value) { return value; }

/* In place of sweep. The crew is all below a limit of skill, and as many as fit of that skill. The
 * widths are those of how many fit, and of their total skill. */
static int32_t sweep_by_counts(Width *const number, Width *const sum, const int32_t count) {
    static int64_t of_skill[20001];
    int64_t limit = 20000, below = 0, skill_below = 0, best_size = 0, best_pay = 0, best_per = 1;
    int32_t best_count = 0;
    for (int32_t i = 0; i < count; i++) {
        const Candidate last = candidates[i];
        const int64_t room = budget * last.skill / last.wage;
        of_skill[last.skill]++;
        if (last.skill < limit) {
            below++;
            skill_below += last.skill;
        }
        while (skill_below > room) {
            limit--;
            below -= of_skill[limit];
            skill_below -= of_skill[limit] * limit;
        }
        const int64_t fit = number((room - skill_below) / limit);
        const int64_t taken = fit < of_skill[limit] ? fit : of_skill[limit], size = below + taken;
        const int64_t pay = (skill_below + sum(taken * limit)) * last.wage;
        const bool cheaper = pay * best_per < best_pay * last.skill;
        if (size < best_size || (size == best_size && !cheaper)) continue;
        best_size = size;
        best_count = i + 1;
        best_pay = pay;
        best_per = last.skill;
    }
    return best_count;
}

/* ---- Rebuilding the best crew, whose rate the candidate `last` sets ---- */

/* Beside `last`, it takes the least skilled of those who accept. The test may speak of the `rate`,
 * its `inverse`, and a candidate's `wage` and `skill`. */
#define REHIRE_IF(accepts)                                                                         \
    if (best_count > 0) {                                                                          \
        const Candidate last = candidates[best_count - 1];                                         \
        const double rate = 1.0 * last.wage / last.skill, inverse = 1.0 * last.skill / last.wage;  \
        const int32_t size = heap_size;                                                            \
        heap_size = 0;                                                                             \
        heap_push(0, last.number);                                                                 \
        for (int32_t i = 0; i < count; i++) {                                                      \
            const double wage = candidates[i].wage, skill = candidates[i].skill;                   \
            if (i == best_count - 1 || !(accepts)) continue;                                       \
            heap_push(-candidates[i].skill, candidates[i].number);                                 \
            if (heap_size > size) heap_pop();                                                      \
        }                                                                                          \
    }

/* The least skilled are paid first, until the money ends. */
static void pay_one_by_one(const int32_t best_count, const double spare) {
    if (best_count == 0) return;
    const Candidate last = candidates[best_count - 1];
    const int32_t size = heap_size;
    while (heap_size > 0) { /* a heapsort */
        const HeapEntry top = heap_pop();
        heap[heap_size + 1] = top;
    }
    double paid = 0;
    for (; heap_size < size; heap_size++) {
        paid += (double)-heap[heap_size + 1].key * last.wage / last.skill;
        if (paid > (double)budget + spare) break;
    }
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
