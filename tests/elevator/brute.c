/* Tries every move from every floor until no cost improves. For floors up to 40. */
#include "../lib/textbook.h"

enum { FLOORS = 40, LIFTS = 8 };
static int64_t cost[FLOORS + 1];
static bool improved;

static void move(const int32_t from, const int32_t to, const int64_t price) {
    if (cost[from] + price >= cost[to]) return;
    cost[to] = cost[from] + price;
    improved = true;
}

static void answer_case(void) {
    const int64_t goal = scan(), up = scan(), down = scan(), in = scan(), out = scan();
    const int64_t lifts = scan();
    bool stops_at[LIFTS][FLOORS + 1] = {{false}};
    for (int64_t lift = 0; lift < lifts; lift++)
        for (int64_t count = scan(); count > 0; count--) stops_at[lift][scan()] = true;

    for (int32_t floor = 1; floor <= FLOORS; floor++) cost[floor] = floor == 1 ? 0 : INT32_MAX;
    do {
        improved = false;
        for (int32_t from = 1; from <= FLOORS; from++) {
            if (from < FLOORS) move(from, from + 1, up);
            if (from > 1) move(from, from - 1, down);
            for (int64_t lift = 0; lift < lifts; lift++)
                for (int32_t to = 1; to <= FLOORS; to++)
                    if (stops_at[lift][from] && stops_at[lift][to]) move(from, to, in + out);
        }
    } while (improved);
    printf("%" PRId64 "\n", cost[goal]);
}

int main(void) {
    for (;;) answer_case();
}
