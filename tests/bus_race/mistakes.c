/* The mistakes that take more than a line. This file goes into reference.c just before main, and
 * an edit in mistakes.txt calls one of its functions. */

/* ---- Dropping and reordering routes ---- */

static bool rides_shorter(const Route *const a, const Route *const b) { return a->ride < b->ride; }

static bool comes_more_often(const Route *const a, const Route *const b) {
    return a->period < b->period && a->ride <= b->ride;
}

static bool is_first_of_its_period(const Route *const a, const Route *const b) {
    return a->period == b->period && a > b; /* a group is in the input's order, backward */
}

/* A route that a parallel one beats becomes a loop, which leads nowhere. */
static void keep_the_route_that(bool (*const beats)(const Route *, const Route *)) {
    for (Route *r = routes; r < routes + first[checkpoints + 1]; r++)
        for (int32_t other = first[r->from]; other < first[r->from + 1]; other++)
            if (routes[other].to == r->to && beats(&routes[other], r)) r->to = r->from;
}

/* No mistake, but the usual order of a vector: a checkpoint's routes are tried as listed. */
static void reverse_the_routes(void) {
    static int32_t placed[CHECKPOINTS + 1];
    for (const Route *r = listed; r < listed + first[checkpoints + 1]; r++) {
        routes[first[r->from] + placed[r->from]] = *r;
        placed[r->from]++;
    }
}

/* ---- Legs that are put together wrongly ---- */

static int64_t arrival_by(const Route *const r, const int64_t now) {
    return (now + r->period - 1) / r->period * r->period + r->ride;
}

static int64_t leg_from_minute_0(const int32_t start, const int32_t goal, const int64_t clock) {
    const int64_t minutes = run_leg(start, goal, 0);
    return minutes < 0 ? -1 : clock + minutes;
}

static int64_t remembered_leg(const int32_t start, const int32_t goal, const int64_t clock) {
    static int64_t last_goal[CHECKPOINTS + 1], minutes[CHECKPOINTS + 1];
    if (last_goal[start] != goal) minutes[start] = run_leg(start, goal, clock) - clock;
    last_goal[start] = goal;
    return clock + minutes[start];
}

static int64_t leg_with_a_ride(const int32_t start, const int32_t goal, const int64_t clock) {
    int64_t best = -1;
    for (const Route *r = routes + first[start]; r < routes + first[start + 1]; r++) {
        const int64_t arrival = run_leg(r->to, goal, arrival_by(r, clock));
        if (arrival >= 0 && (best < 0 || arrival < best)) best = arrival;
    }
    return best;
}

static int64_t leg_skipped_if(const bool may_skip, const int32_t start, const int32_t goal,
                              const int64_t clock) {
    const int64_t arrival = run_leg(start, goal, clock);
    return arrival < 0 && may_skip ? clock : arrival;
}

/* ---- Other searches ---- */

#define NEVER INT64_MAX
static int64_t reached_at[CHECKPOINTS + 1];

static void start_at(const int32_t start, const int64_t clock) {
    for (int32_t c = 1; c <= checkpoints; c++) reached_at[c] = NEVER;
    reached_at[start] = clock;
}

static bool improves(const Route *const r) {
    if (reached_at[r->from] == NEVER) return false;
    const int64_t arrival = arrival_by(r, reached_at[r->from]);
    if (arrival >= reached_at[r->to]) return false;
    reached_at[r->to] = arrival;
    return true;
}

static int64_t clock_at(const int32_t goal) {
    return reached_at[goal] == NEVER ? -1 : reached_at[goal];
}

static int64_t exact(const int64_t time) { return time; }
static int64_t signed_32_bits(const int64_t time) { return (int32_t)time; }
static int64_t unsigned_32_bits(const int64_t time) { return (uint32_t)time; }

/* Dijkstra's algorithm, with the heap in the order of `key`. */
static int64_t leg_with_keys(int64_t (*const key)(int64_t), const int32_t start, const int32_t goal,
                             const int64_t clock) {
    start_at(start, clock);
    heap_size = 0;
    heap_push(key(clock), start);
    while (heap_size > 0) {
        const HeapEntry at = heap_pop();
        if (at.key != key(reached_at[at.item])) continue;
        if (at.item == goal) break;
        for (const Route *r = routes + first[at.item]; r < routes + first[at.item + 1]; r++)
            if (improves(r)) heap_push(key(reached_at[r->to]), r->to);
    }
    return clock_at(goal);
}

/* Another style: a visited array, and no stop at the goal. */
static int64_t leg_with_visited(int64_t (*const key)(int64_t), const int32_t start,
                                const int32_t goal, const int64_t clock) {
    bool visited[CHECKPOINTS + 1] = {false};
    start_at(start, clock);
    heap_push(key(clock), start);
    while (heap_size > 0) {
        const int32_t at = heap_pop().item;
        if (visited[at]) continue;
        visited[at] = true;
        for (const Route *r = routes + first[at]; r < routes + first[at + 1]; r++)
            if (improves(r)) heap_push(key(reached_at[r->to]), r->to);
    }
    return clock_at(goal);
}

static int64_t leg_marking_all(const int32_t start, const int32_t goal, const int64_t clock) {
    static bool marked[CHECKPOINTS + 1];
    if (marked[goal]) return clock;
    const int64_t arrival = leg_with_keys(exact, start, goal, clock);
    for (int32_t c = 1; c <= checkpoints; c++)
        if (clock < reached_at[c] && reached_at[c] < arrival) marked[c] = true;
    return arrival;
}

static int64_t leg_with_old_marks(const int32_t start, const int32_t goal, const int64_t clock) {
    static bool reachable[CHECKPOINTS + 1];
    const int64_t arrival = leg_with_keys(exact, start, goal, clock);
    for (int32_t c = 1; c <= checkpoints; c++)
        if (reached_at[c] != NEVER) reachable[c] = true;
    return arrival < 0 && reachable[goal] ? clock : arrival;
}

static int64_t leg_in_100_passes(const int32_t start, const int32_t goal, const int64_t clock) {
    start_at(start, clock);
    for (int32_t pass = 0; pass < 100; pass++)
        for (const Route *r = listed; r < listed + first[checkpoints + 1]; r++) improves(r);
    return clock_at(goal);
}

static int64_t leg_by_plain_queue(const int32_t start, const int32_t goal, const int64_t clock) {
    static int32_t queue[CHECKPOINTS];
    static bool queued[CHECKPOINTS + 1];
    start_at(start, clock);
    queue[0] = start;
    for (int64_t head = 0, tail = 1; head < tail; head++) {
        const int32_t at = queue[head % CHECKPOINTS];
        queued[at] = false;
        for (const Route *r = routes + first[at]; r < routes + first[at + 1]; r++) {
            if (!improves(r) || queued[r->to]) continue;
            queued[r->to] = true;
            queue[tail % CHECKPOINTS] = r->to;
            tail++;
        }
    }
    return clock_at(goal);
}
