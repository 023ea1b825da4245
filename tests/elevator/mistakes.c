/* The mistakes that take more than a line. This file goes into reference.c just before main, and
 * an edit in mistakes.txt calls one of its functions. */

/* ---- Before the graph is built ---- */

static int32_t lowest[LIFTS], highest[LIFTS];

static void find_ends(void) {
    for (int32_t i = 0; i < stop_count; i++) {
        const Stop stop = stops[i];
        if (lowest[stop.lift] == 0) lowest[stop.lift] = stop.floor;
        highest[stop.lift] = stop.floor;
    }
}

static void drop_lifts_no_cheaper_than_climbing(void) {
    find_ends();
    int32_t kept = 0;
    for (int32_t i = 0; i < stop_count; i++) {
        const int32_t span = highest[stops[i].lift] - lowest[stops[i].lift];
        if (span * up_price <= in_price + out_price) continue;
        stops[kept] = stops[i];
        kept++;
    }
    stop_count = kept;
}

static void merge_lifts_with_the_same_ends(void) {
    find_ends();
    for (int32_t i = 0; i < stop_count; i++) {
        const int32_t lift = stops[i].lift;
        int32_t twin = 0;
        while (lowest[twin] != lowest[lift] || highest[twin] != highest[lift]) twin++;
        stops[i].lift = twin;
    }
}

/* ---- After it is built ---- */

static void close_stairs_where_a_lift_goes_up(void) {
    for (int32_t i = 0; i + 1 < stop_count; i++) {
        if (stops[i + 1].lift != stops[i].lift) continue;
        const int32_t landing = node_of(stops[i].floor);
        for (int32_t e = last_edge[landing]; e != 0; e = edges[e].previous)
            if (edges[e].to == landing + 1) edges[e].to = landing;
    }
}

static void join_lifts_on_one_floor(void) {
    for (int32_t i = 1; i < stop_count; i++)
        if (stops[i - 1].floor == stops[i].floor)
            add_edge(floor_count + stops[i - 1].lift, floor_count + stops[i].lift, 0);
}

/* The lifts are numbered on from the highest floor that there can be. */
static void extend_the_top_stairs(void) {
    const int32_t top = floor_count - 1;
    if (floors[top] == 1000000) add_edge(top, top + 1, up_price);
}

/* As if each lift had one more stop, which is reached at this price. */
static void board_any_lift_for(const int32_t price) {
    for (int32_t cabin = floor_count; cabin < NODES && last_edge[cabin] != 0; cabin++)
        add_edge(node_of(1), cabin, price + in_price);
}

/* No mistake, but the usual order of a vector: each node tries the stairs first. */
static void reverse_the_edges(void) {
    for (int32_t node = 0; node < NODES; node++) {
        int32_t e = last_edge[node];
        last_edge[node] = 0;
        while (e != 0) {
            const int32_t next = edges[e].previous;
            edges[e].previous = last_edge[node];
            last_edge[node] = e;
            e = next;
        }
    }
}

/* Only the memory that these edges would take is modelled. */
static void allocate_an_edge_for_every_two_stops(void) {
    static Edge *volatile edge;
    for (int32_t i = 0; i < stop_count; i++)
        for (int32_t j = i + 1; j < stop_count && stops[j].lift == stops[i].lift; j++) {
            edge = malloc(sizeof(Edge));
            if (!edge) abort();
        }
}

/* ---- Other searches ---- */

static int64_t paid[NODES];

static void start_at(const int32_t start) {
    for (int32_t node = 0; node < NODES; node++) paid[node] = INT64_MAX / 2;
    paid[start] = 0;
}

static bool improves(const int32_t node, const int64_t total) {
    if (total >= paid[node]) return false;
    paid[node] = total;
    return true;
}

static void walk_the_stairs(void) {
    for (int32_t i = 1; i < floor_count; i++)
        improves(i, paid[i - 1] + (int64_t)(floors[i] - floors[i - 1]) * up_price);
    for (int32_t i = floor_count - 1; i > 0; i--)
        improves(i - 1, paid[i] + (int64_t)(floors[i] - floors[i - 1]) * down_price);
}

static void try_each_lift(void) {
    for (int32_t cabin = floor_count; cabin < NODES && last_edge[cabin] != 0; cabin++) {
        for (int32_t e = last_edge[cabin]; e != 0; e = edges[e].previous)
            improves(cabin, paid[edges[e].to] + in_price);
        for (int32_t e = last_edge[cabin]; e != 0; e = edges[e].previous)
            improves(edges[e].to, paid[cabin] + out_price);
        walk_the_stairs();
    }
}

static int64_t lifts_in_input_order(const int32_t rounds, const int32_t start,
                                    const int32_t finish) {
    start_at(start);
    walk_the_stairs();
    for (int32_t pass = 0; pass < rounds; pass++) try_each_lift();
    return paid[finish];
}

/* Adds the edges of `from`, whose own landings have a cost of 0. */
static void walk_to_the_lifts(const int32_t from, const int32_t *const landings) {
    walk_the_stairs();
    add_edge(from, node_of(goal), (int32_t)paid[node_of(goal)]);
    for (int32_t i = 0; i < stop_count; i++) {
        const int32_t cabin = floor_count + stops[i].lift;
        improves(cabin, paid[landings[i]] + in_price + out_price);
        if (stops[i + 1].lift != stops[i].lift || i + 1 == stop_count)
            add_edge(from, cabin, (int32_t)paid[cabin]);
    }
}

/* In place of build_graph: an edge for the shortest walk from each lift to each other one. Floor 1
 * and the goal are the only floors with edges. */
static void build_graph_of_lifts(void) {
    static int32_t landings[STOPS];
    for (int32_t i = 0; i < stop_count; i++) landings[i] = node_of(stops[i].floor);
    start_at(node_of(1));
    walk_to_the_lifts(node_of(1), landings);
    for (int32_t i = 0; i < stop_count;) {
        const int32_t lift = stops[i].lift;
        start_at(landings[i]);
        for (; i < stop_count && stops[i].lift == lift; i++) paid[landings[i]] = 0;
        walk_to_the_lifts(floor_count + lift, landings);
    }
}

static int64_t search_in_rounds(const int32_t rounds, const int32_t start, const int32_t finish) {
    start_at(start);
    for (int32_t pass = 0; pass < rounds; pass++)
        for (int32_t at = 0; at < floor_count + LIFTS; at++)
            for (int32_t e = last_edge[at]; e != 0; e = edges[e].previous)
                improves(edges[e].to, paid[at] + edges[e].price);
    return paid[finish];
}

static int32_t estimate(const int32_t node) {
    if (node >= floor_count) return 0;
    const int32_t walk = abs(goal - floors[node]) * up_price, ride = in_price + out_price;
    return walk < ride ? walk : ride;
}

/* A* is Dijkstra's algorithm on prices that include the change in the estimate. */
static int64_t search_with_estimates(const int32_t start, const int32_t finish) {
    for (int32_t at = 0; at < floor_count + LIFTS; at++)
        for (int32_t e = last_edge[at]; e != 0; e = edges[e].previous)
            edges[e].price += estimate(edges[e].to) - estimate(at);
    return estimate(start) + shortest_path(start, finish);
}

static int64_t search_without_a_heap(const int32_t start, const int32_t finish) {
    static bool done[NODES];
    start_at(start);
    for (int32_t at = start; at != finish;) {
        done[at] = true;
        for (int32_t e = last_edge[at]; e != 0; e = edges[e].previous)
            improves(edges[e].to, paid[at] + edges[e].price);
        at = finish;
        for (int32_t node = 0; node < floor_count + LIFTS; node++)
            if (!done[node] && paid[node] < paid[at]) at = node;
    }
    return paid[finish];
}

static int64_t search_by_plain_queue(const int32_t start, const int32_t finish) {
    static int32_t queue[NODES];
    static bool queued[NODES];
    start_at(start);
    queue[0] = start;
    for (int64_t head = 0, tail = 1; head < tail; head++) {
        const int32_t at = queue[head % NODES];
        queued[at] = false;
        for (int32_t e = last_edge[at]; e != 0; e = edges[e].previous) {
            const int32_t to = edges[e].to;
            if (!improves(to, paid[at] + edges[e].price) || queued[to]) continue;
            queued[to] = true;
            queue[tail % NODES] = to;
            tail++;
        }
    }
    return paid[finish];
}

static void offer(const int32_t node, const int64_t total) {
    if (improves(node, total)) heap_push(total, node);
}

static void look_up_every_stop(const int32_t cabin, const int64_t total) {
    for (int32_t e = last_edge[cabin]; e != 0; e = edges[e].previous)
        offer(node_of(floors[edges[e].to]), total);
}

/* A lift is no node here, so nothing remembers that it was ridden. */
static int64_t search_floors_alone(const int32_t start, const int32_t finish) {
    start_at(start);
    heap_push(0, start);
    while (heap_size > 0) {
        const HeapEntry at = heap_pop();
        if (at.key > paid[at.item]) continue;
        for (int32_t e = last_edge[at.item]; e != 0; e = edges[e].previous) {
            if (edges[e].to < floor_count) {
                offer(edges[e].to, at.key + edges[e].price);
            } else {
                look_up_every_stop(edges[e].to, at.key + in_price + out_price);
            }
        }
    }
    return paid[finish];
}
