/* The textbook: for each leg, Dijkstra with a heap and a 64-bit clock, stopped at the goal. */
#include "../lib/textbook.h"

enum { CHECKPOINTS = 10000, ROUTES = 50000 };
typedef struct {
    int32_t from, to, period, ride;
} Route;
static Route listed[ROUTES], routes[ROUTES];
static int32_t first[CHECKPOINTS + 2], checkpoints;

/* Groups the routes by where they start: checkpoint c has those from first[c] up to first[c + 1].
 */
static void read_routes(void) {
    checkpoints = (int32_t)scan();
    const int64_t route_count = scan();
    for (Route *r = listed; r < listed + route_count; r++) {
        r->from = (int32_t)scan();
        r->to = (int32_t)scan();
        r->period = (int32_t)scan();
        r->ride = (int32_t)scan();
        first[r->from]++;
    }
    for (int32_t c = 0; c <= checkpoints; c++) first[c + 1] += first[c];
    for (const Route *r = listed; r < listed + route_count; r++) {
        first[r->from]--;
        routes[first[r->from]] = *r;
    }
}

/* The clock on reaching the goal, or -1. */
static int64_t run_leg(const int32_t start, const int32_t goal, const int64_t clock) {
    static int64_t earliest[CHECKPOINTS + 1];
    for (int32_t c = 1; c <= checkpoints; c++) earliest[c] = INT64_MAX;
    heap_size = 0;
    earliest[start] = clock;
    heap_push(clock, start);
    while (heap_size > 0) {
        const HeapEntry at = heap_pop();
        if (at.item == goal) return at.key;
        if (at.key > earliest[at.item]) continue;
        for (const Route *r = routes + first[at.item]; r < routes + first[at.item + 1]; r++) {
            const int64_t arrival = (at.key + r->period - 1) / r->period * r->period + r->ride;
            if (arrival >= earliest[r->to]) continue;
            earliest[r->to] = arrival;
            heap_push(arrival, r->to);
        }
    }
    return -1;
}

int main(void) {
    read_routes();
    int64_t legs = scan() - 1, clock = 0;
    for (int32_t start = (int32_t)scan(); legs > 0 && clock >= 0; legs--) {
        const int32_t goal = (int32_t)scan();
        clock = run_leg(start, goal, clock);
        start = goal;
    }
    printf("%" PRId64 "\n", clock);
    return 0;
}
