/* The textbook: a node for each floor in use and for each lift, and Dijkstra with a heap. */
#include "../lib/textbook.h"

enum { LIFTS = 500, STOPS = 100002, NODES = STOPS + LIFTS };
static int32_t stop_floor[STOPS], stop_lift[STOPS], floors[STOPS], floor_count;
static int32_t last_edge[NODES], edge_count;
static struct { int32_t to, price, previous; } edges[4 * STOPS + 1];

static int compare_floors(const void *const a, const void *const b) {
    return *(const int32_t *)a - *(const int32_t *)b;
}

static int32_t node_of(const int32_t floor) {
    const int32_t *const found =
        bsearch(&floor, floors, (size_t)floor_count, sizeof floor, compare_floors);
    return (int32_t)(found - floors);
}

static void add_edge(const int32_t from, const int32_t to, const int64_t price) {
    edges[++edge_count].to = to;
    edges[edge_count].price = (int32_t)price;
    edges[edge_count].previous = last_edge[from];
    last_edge[from] = edge_count;
}

static int64_t shortest_path(const int32_t start, const int32_t goal) {
    static int64_t cost[NODES];
    for (int32_t node = 0; node < floor_count + LIFTS; node++) cost[node] = INT64_MAX;
    heap_push(cost[start] = 0, start);
    for (HeapEntry at = heap_pop(); at.item != goal; at = heap_pop()) {
        if (at.key > cost[at.item]) continue;
        for (int32_t e = last_edge[at.item]; e; e = edges[e].previous)
            if (at.key + edges[e].price < cost[edges[e].to])
                heap_push(cost[edges[e].to] = at.key + edges[e].price, edges[e].to);
    }
    return cost[goal];
}

int main(void) {
    const int64_t goal = scan(), up = scan(), down = scan(), in = scan(), out = scan();
    int32_t stops = 0;
    for (int64_t lift = scan(); lift > 0; lift--)
        for (int64_t count = scan(); count > 0; count--, stops++) {
            floors[stops] = stop_floor[stops] = (int32_t)scan();
            stop_lift[stops] = (int32_t)lift - 1;
        }
    floors[stops] = 1;
    floors[stops + 1] = (int32_t)goal;
    qsort(floors, (size_t)stops + 2, sizeof *floors, compare_floors);
    for (int32_t i = 0; i < stops + 2; i++)
        if (i == 0 || floors[i] != floors[floor_count - 1]) floors[floor_count++] = floors[i];

    for (int32_t i = 1; i < floor_count; i++) {
        add_edge(i - 1, i, (floors[i] - floors[i - 1]) * up);
        add_edge(i, i - 1, (floors[i] - floors[i - 1]) * down);
    }
    for (int32_t i = 0; i < stops; i++) {
        const int32_t node = node_of(stop_floor[i]);
        add_edge(node, floor_count + stop_lift[i], in);
        add_edge(floor_count + stop_lift[i], node, out);
    }
    printf("%" PRId64 "\n", shortest_path(node_of(1), node_of((int32_t)goal)));
    return 0;
}
