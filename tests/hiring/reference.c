/* The textbook: sort by S/Q, and sweep with a heap that gives up the largest Q. */
#include "../lib/textbook.h"

enum { CANDIDATES = 500000 };
typedef struct {
    int32_t wage, skill, number;
} Candidate;
static Candidate candidates[CANDIDATES];
static int64_t budget;

static int compare_rates(const void *const left, const void *const right) {
    const Candidate *const a = left, *const b = right;
    return a->wage * b->skill - b->wage * a->skill;
}

/* Sweeps the first `count` candidates, leaving the last crew in the heap.
 * Returns how many had been swept when the crew was at its best. */
static int32_t sweep(const int32_t count) {
    int64_t total_skill = 0, best_pay = 0, best_per = 1;
    int32_t best_size = 0, best_count = 0;
    heap_size = 0;
    for (int32_t i = 0; i < count; i++) {
        const Candidate last = candidates[i];
        heap_push(-last.skill, last.number); /* negated, so the most skilled is on top */
        total_skill += last.skill;
        while (total_skill * last.wage > budget * last.skill) total_skill += heap_pop().key;
        const int64_t pay = total_skill * last.wage; /* the crew costs pay / last.skill */
        const bool cheaper = pay * best_per < best_pay * last.skill;
        if (heap_size > best_size || (heap_size == best_size && cheaper)) {
            best_size = heap_size;
            best_count = i + 1;
            best_pay = pay;
            best_per = last.skill;
        }
    }
    return best_count;
}

int main(void) {
    const int32_t count = (int32_t)scan();
    budget = scan();
    for (int32_t i = 0; i < count; i++) {
        const int32_t wage = (int32_t)scan();
        candidates[i] = (Candidate){wage, (int32_t)scan(), i + 1};
    }
    qsort(candidates, (size_t)count, sizeof *candidates, compare_rates);
    const int32_t best_count = sweep(count);
    sweep(best_count);

    static bool hired[CANDIDATES + 1];
    for (int32_t i = 1; i <= heap_size; i++) hired[heap[i].item] = true;
    printf("%" PRId32 "\n", heap_size);
    for (int32_t number = 1; number <= count; number++)
        if (hired[number]) printf("%" PRId32 "\n", number);
    return 0;
}
