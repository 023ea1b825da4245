/* The textbook: a node for each floor in use and for each lift, and Dijkstra with a heap. */
#include "../lib/textbook.h"

enum { LIFTS = 500, STOPS = 100002, NODES = STOPS + LIFTS };
typedef struct {
    int32_t floor, lift;
} Stop;
typedef struct {
    int32_t to, price, previous; /* previous: the node's edge before this one, or 0 */
} Edge;

static int32_t goal, up_price, down_price, in_price, out_price;
static Stop stops[STOPS];
static int32_t stop_count, floors[STOPS], floor_count;
static Edge edges[4 * STOPS + 1];
static int32_t last_edge[NODES], edge_count;

static void read_building(void) {
    goal = (int32_t)scan();
    up_price = (int32_t)scan();
    down_price = (int32_t)scan();
    in_price = (int32_t)scan();
    out_price = (int32_t)scan();
    const int64_t lift_count = scan();
    for (int32_t lift = 0; lift < lift_count; lift++)
        for (int64_t left = scan(); left > 0; left--) {
            const int32_t floor = (int32_t)scan();
            stops[stop_count] = (Stop){floor, lift};
            stop_count++;
        }
}

static int compare_floors(const void *const a, const void *const b) {
    return *(const int32_t *)a - *(const int32_t *)b;
}

/* The floors in use, rising and without repeats. */
static void list_floors(void) {
    for (int32_t i = 0; i < stop_count; i++) floors[i] = stops[i].floor;
    floors[stop_count] = 1;
    floors[stop_count + 1] = goal;
    qsort(floors, (size_t)stop_count + 2, sizeof *floors, compare_floors);
    floor_count = 1;
    for (int32_t i = 1; i < stop_count + 2; i++) {
        if (floors[i] == floors[floor_count - 1]) continue;
        floors[floor_count] = floors[i];
        floor_count++;
    }
}

static int32_t node_of(const int32_t floor) {
    const int32_t *const found =
        bsearch(&floor, floors, (size_t)floor_count, sizeof floor, compare_floors);
    return (int32_t)(found - floors);
}

static void add_edge(const int32_t from, const int32_t to, const int32_t price) {
    edge_count++;
    edges[edge_count] = (Edge){to, price, last_edge[from]};
    last_edge[from] = edge_count;
}

/* The floors' nodes come first, then the lifts'. */
static void build_graph(void) {
    for (int32_t i = 1; i < floor_count; i++) {
        add_edge(i - 1, i, (floors[i] - floors[i - 1]) * up_price);
        add_edge(i, i - 1, (floors[i] - floors[i - 1]) * down_price);
    }
    for (int32_t i = 0; i < stop_count; i++) {
        const int32_t landing = node_of(stops[i].floor), cabin = floor_count + stops[i].lift;
        add_edge(landing, cabin, in_price);
        add_edge(cabin, landing, out_price);
    }
}

static int64_t shortest_path(const int32_t start, const int32_t finish) {
    static int64_t cost[NODES];
    for (int32_t node = 0; node < floor_count + LIFTS; node++) cost[node] = INT64_MAX;
    cost[start] = 0;
    heap_push(0, start);
    while (heap_size > 0) {
        const HeapEntry at = heap_pop();
        if (at.item == finish) break;
        if (at.key > cost[at.item]) continue;
        for (int32_t e = last_edge[at.item]; e != 0; e = edges[e].previous) {
            const int64_t total = at.key + edges[e].price;
            if (total >= cost[edges[e].to]) continue;
            cost[edges[e].to] = total;
            heap_push(total, edges[e].to);
        }
    }
    return cost[finish];
}

int main(void) {
    read_building();
    list_floors();
    build_graph();
    printf("%" PRId64 "\n", shortest_path(node_of(1), node_of(goal)));
    return 0;
}
