/* Inputs for bus_race.c. A full-size one has 10000 checkpoints, 50000 routes and 50 marks. */
#include "../lib/generator.h"

enum { CHECKPOINTS = 10000, ROUTES = 50000, MINUTES = 10000, MARKS = 50 };

/* A shape speaks of places 0..places-1, which get their checkpoint numbers at random. */
static int64_t checkpoints, places, index_of[CHECKPOINTS];
static int64_t routes[ROUTES][4], route_count, routes_left, sheet[MARKS];
static int64_t shortest = 1, longest = MINUTES; /* the range of periods and rides */

static void begin(const int64_t place_count, const int64_t route_total) {
    checkpoints = place_count;
    places = place_count;
    route_count = 0;
    routes_left = route_total;
    shuffle(index_of, places);
}

static void begin_full(void) { begin(scaled(CHECKPOINTS), scaled(ROUTES)); }
static int64_t any_place(void) { return between(0, places - 1); }
static int64_t number(const int64_t place) { return index_of[place % places] + 1; }

static void timed_route(const int64_t from, const int64_t to, const int64_t period,
                        const int64_t ride) {
    if (routes_left == 0) return;
    const int64_t line[4] = {number(from), number(to), period > 0 ? period : 1, ride};
    memcpy(routes[route_count], line, sizeof line);
    route_count++;
    routes_left--;
}

static void route(const int64_t from, const int64_t to) {
    const int64_t period = between(shortest, longest);
    timed_route(from, to, period, between(shortest, longest));
}

static void two_way_route(const int64_t a, const int64_t b) {
    route(a, b);
    route(b, a);
}

/* The remaining routes, each up to `reach` places long either way. */
static void scatter_routes(const int64_t reach) {
    while (routes_left > 0) {
        const int64_t from = any_place();
        route(from, from + places + between(-reach, reach));
    }
}

/* A sheet that goes `stride` places on with each leg, or anywhere if that is 0. */
static void fill_sheet(const int64_t marks, const int64_t stride) {
    for (int64_t m = 0; m < marks; m++) sheet[m] = number(stride ? m * stride : any_place());
}

/* Lists the routes in a random order, but for the first and the last, which a shape can thus make
 * ones that the answer needs. */
static void put_all(const int64_t marks) {
    static int64_t order[ROUTES];
    shuffle(order + 1, route_count - 2);
    put(checkpoints);
    put_last(route_count);
    for (int64_t i = 0; i < route_count; i++) {
        const int64_t *const line = routes[i == 0 || i == route_count - 1 ? i : order[i] + 1];
        for (int32_t field = 0; field < 4; field++) put(line[field]);
        end_line();
    }
    put_last(marks);
    for (int64_t m = 0; m < marks; m++) put(sheet[m]);
    end_line();
}

static void put_race(const int64_t marks, const int64_t stride) {
    fill_sheet(marks, stride);
    put_all(marks);
}

/* ---- Random cities, as untidy as the solution allows ---- */

static void tiny(void) {
    const int64_t place_count = one_in(30) ? 1 : between(3, 8);
    begin(place_count, between(place_count, 16));
    longest = one_in(8) ? MINUTES : between(1, 8);
    shortest = one_in(4) ? longest - longest / 100 : 1;
    if (one_in(5)) shortest = 0;
    if (!one_in(5))
        for (int64_t i = 0; i < places; i++) route(i, i + 1);
    scatter_routes(one_in(2) ? places : any_scale(places));
    put_race(one_in(30) ? 1 : between(2, 6), 0);
}

/* The dial's words hold 64 minutes, and its sectors 4096. */
static int64_t edge_minutes(void) { return edge(shortest, longest, one_in(2) ? 64 : 4096); }

/* Long waits with rides of either extreme stretch the dial most. No waits make estimates exact. */
typedef enum { ANY_TIMES, LONG_WAITS, NO_WAITS } Timing;

static void edge_route(const int64_t from, const int64_t to, const Timing timing,
                       const int64_t kinds) {
    int64_t period = one_of(kinds, edge_minutes), ride = one_of(kinds, edge_minutes);
    if (timing == LONG_WAITS) {
        period = MINUTES - between(0, 999);
        ride = one_in(3) ? between(1, 99) : MINUTES - between(0, 99);
    } else if (timing == NO_WAITS) {
        period = 1;
        ride = between(0, 3);
    }
    timed_route(from, to, period, ride);
}

/* A ring, mostly, with other routes across it. Many lead to the first or the last checkpoint. */
static void put_city(const int64_t place_count, const int64_t route_total) {
    const int64_t half = place_count / 2;
    begin(one_in(2) ? place_count : CHECKPOINTS, route_total);
    places = place_count;
    index_of[0] = 0;
    index_of[half] = checkpoints - 1;
    shortest = one_in(5) ? 0 : 1;
    longest = one_in(2) ? MINUTES : any_scale(MINUTES);
    const Timing timing = (Timing)between(ANY_TIMES, NO_WAITS);
    const int64_t kinds = 1 + any_scale(2 * route_total), ring = one_in(10) ? 0 : places;
    const int64_t reach = one_in(2) ? places : any_scale(places);
    for (int64_t i = 0; i < ring; i++) edge_route(i, i + 1, timing, kinds);
    while (routes_left > 0) {
        const int64_t from = any_place();
        const int64_t to =
            one_in(4) ? between(0, 1) * half : from + places + between(-reach, reach);
        edge_route(from, to, timing, kinds);
    }
    put_race(one_in(4) ? between(1, MARKS) : MARKS, 0);
}

/* A ring of 1 to 12 lanes, so that the pending visits fit the shortlist of 8 or just overflow it.
 * Few different times make ties. Some routes change lanes or are loops, and some links are cut. */
static void put_narrow_city(const int64_t place_count) {
    const int64_t lanes = between(1, 12), most_parallel = between(1, 5);
    const int64_t kinds = any_scale(100), cut_rarity = one_in(4) ? place_count : ROUTES;
    begin(place_count, ROUTES);
    shortest = one_in(3) ? 0 : 1;
    longest = one_in(2) ? MINUTES : any_scale(MINUTES);
    const Timing timing = (Timing)between(ANY_TIMES, NO_WAITS);
    for (int64_t i = 0; i < places; i++) {
        const int64_t parallel_routes = one_in(cut_rarity) ? 0 : between(1, most_parallel);
        for (int64_t r = 0; r < parallel_routes; r++) edge_route(i, i + lanes, timing, kinds);
        if (one_in(3)) edge_route(i, i + between(0, lanes + 1), timing, kinds);
    }
    put_race(between(2, MARKS), 0);
}

static void edges(void) {
    const int64_t place_count = between(3, 80);
    if (one_in(3)) {
        put_narrow_city(place_count);
    } else {
        put_city(place_count, between(place_count, 6 * place_count));
    }
}

/* Mostly more routes than the survey takes. */
static void mixed(void) {
    const int64_t place_count = one_in(3) ? any_scale(CHECKPOINTS) : between(300, 2000);
    if (one_in(4)) {
        put_narrow_city(place_count);
    } else {
        put_city(place_count, place_count * between(1, 5));
    }
}

/* ---- Strictly legal cities of small and middle size ---- */

/* Most direct buses are slower than the way round the ring. */
static void legal(void) {
    const int64_t place_count = between(4, 6);
    begin(place_count, 2 * place_count + 2);
    longest = 5;
    for (int64_t i = 0; i < places; i++) route(i, i + 1);
    longest = 20;
    for (int64_t i = 0; i < places; i++) route(i, i + 2);
    scatter_routes(places);
    const int64_t marks = between(4, 6);
    put_race(marks, one_in(3) ? 0 : between(2, 3));
}

/* A few of many checkpoints, the longest times and a long sheet. Now and then the ring is cut. */
static void wide(void) {
    const int64_t place_count = between(2, 8), cut = between(0, 3 * place_count);
    const int64_t route_total = place_count * between(1, 3);
    begin(one_in(2) ? CHECKPOINTS : place_count, route_total);
    places = place_count;
    if (checkpoints == CHECKPOINTS) index_of[0] = CHECKPOINTS - 1;
    for (int64_t i = 0; routes_left > 0; i++) {
        const int64_t to = i < places && i != cut ? i + 1 : any_place();
        edge_route(i, to, one_in(2) ? ANY_TIMES : LONG_WAITS, ROUTES);
    }
    put_race(one_in(2) ? MARKS : between(2, MARKS), 0);
}

/* A ring through all places, and the other routes up to `reach` places long. */
static void put_town(const int64_t place_count, const int64_t reach) {
    begin(place_count, 5 * place_count);
    for (int64_t i = 0; i < places; i++) route(i, i + 1);
    scatter_routes(reach);
    put_race(MARKS, 0);
}

static void checkpoints_100(void) { put_town(100, 100); }
static void checkpoints_1000(void) { put_town(1000, 1000); }
static void checkpoints_1000_thin(void) { put_town(1000, 3); }

/* A long wait forgives a racer who is a little late. Here buses leave every 1 to 3 minutes, so a
 * slip anywhere reaches the answer. */
static void frequent_route(const int64_t from, const int64_t to) {
    const int64_t period = between(1, 3);
    timed_route(from, to, period, between(1, longest));
}

/* A ring with routes to each of the next `reach` places, which sets the size of the heap. Slow
 * buses go straight to each next mark, and to some other places. Their arrivals wait in the heap,
 * and a search that stops at the goal is lost once they hide a better one. */
static void put_frequent_ring(const int64_t reach, const int64_t other_slow_buses) {
    begin(500, 500 * reach + MARKS + other_slow_buses);
    for (int64_t step = 1; step <= reach; step++) {
        longest = 20 * step;
        for (int64_t i = 0; i < places; i++) frequent_route(i, i + step);
    }
    for (int64_t m = 0; routes_left > 0; m++) {
        const int64_t from = m < MARKS ? places - m : any_place();
        timed_route(from, m < MARKS ? from - 1 : any_place(), 1, MINUTES);
    }
    put_race(MARKS, places - 1);
}

static void frequent_ring_a(void) { put_frequent_ring(2, 0); }
static void frequent_ring_b(void) { put_frequent_ring(2, 40); }
static void frequent_ring_c(void) { put_frequent_ring(3, 0); }
static void frequent_ring_d(void) { put_frequent_ring(3, 40); }
static void frequent_ring_e(void) { put_frequent_ring(6, 40); }

static void frequent_town(void) {
    begin(30, 400);
    longest = 1000;
    for (int64_t i = 0; routes_left > 0; i++) frequent_route(i, i < places ? i + 1 : any_place());
    put_race(MARKS, 0);
}

/* A ring with no waits, and a mark after each lap but for one place. The clock passes 2^31 and
 * 2^32 in the fork at its start: there the way round stays below, and the direct bus does not.
 * That is after 24 and 48 laps, the most that 49 legs allow, which keeps the ring short enough. */
static void clock_wraps(void) {
    const int64_t lap = (INT64_C(1) << 31) / 24, long_rides = lap / MINUTES;
    begin(long_rides + 3, long_rides + 4);
    timed_route(0, 2, 1, 100);
    timed_route(0, 1, 1, 1);
    timed_route(1, 2, 1, 1);
    timed_route(2, 3, 1, lap % MINUTES - 2);
    for (int64_t i = 3; i < places; i++) timed_route(i, i + 1, 1, MINUTES);
    put_race(MARKS, places - 1);
}

/* ---- Full-size shapes ---- */

static void random_routes(void) { put_town(scaled(CHECKPOINTS), scaled(CHECKPOINTS)); }

/* No route leads to the last place, which stands on the sheet where the caller says. */
static void put_dead_end(const int64_t first_mark, const int64_t second_mark) {
    begin_full();
    route(places - 1, 0);
    const int64_t unreachable = number(places - 1);
    places--;
    shortest = 9000;
    for (int64_t i = 0; routes_left > 0; i++) route(i, i + 1);
    fill_sheet(MARKS, places - 1);
    sheet[first_mark] = unreachable;
    sheet[second_mark] = unreachable;
    put_all(MARKS);
}

static void dead_end_early(void) { put_dead_end(2, 2); }
static void dead_end_late(void) { put_dead_end(0, MARKS - 1); }

/* From corner to corner and back, so each leg searches everything. */
static void put_grid(const int64_t width) {
    begin_full();
    for (int64_t i = 0; routes_left > 0; i = (i + 1) % places) {
        if ((i + 1) % width != 0) two_way_route(i, i + 1);
        if (i + width < places) two_way_route(i, i + width);
    }
    for (int64_t m = 0; m < MARKS; m++) sheet[m] = number(m % 2 ? places - 1 : 0);
    put_all(MARKS);
}

static void grid(void) { put_grid(100); }
static void ladder(void) { put_grid(2); }

/* Every leg goes nearly all the way round, and the clock passes 2^32. */
static void ring(void) {
    begin_full();
    shortest = 9000;
    for (int64_t i = 0; routes_left > 0; i++) route(i, i + 1);
    put_race(MARKS, places - 1);
}

/* Each bus is missed by a minute or two: the longest waits, and a clock near 1e10. */
static void extreme(void) {
    begin_full();
    for (int64_t i = 0; routes_left > 0; i++) timed_route(i, i + 1, MINUTES - 1, MINUTES);
    put_race(MARKS, places - 1);
}

/* The textbook's best case: its heap holds two visits, and most routes are short idle loops. */
static void two_fronts(void) {
    begin_full();
    const int64_t idle = places - 1;
    for (int64_t i = 0; i < idle; i++) two_way_route(i, (i + 1) % idle);
    while (routes_left > 0) timed_route(idle, idle, 1, 1);
    places = idle;
    put_race(MARKS, places / 2);
}

/* Everything leads to the two goals, which makes searching back from them a waste. */
static void funnel(void) {
    begin_full();
    for (int64_t i = 0; routes_left > 0; i++) {
        route(between(2, places - 1), i % 2);
        if (i == 0) two_way_route(0, 1);
    }
    places = 2;
    put_race(MARKS, 1);
}

/* Every way leads through one hub, which has four routes to each of the other places. */
static void hub(void) {
    begin_full();
    for (int64_t i = 1; i < places; i++) route(i, 0);
    for (int64_t i = 0; routes_left > 0; i++) route(0, 1 + i % (places - 1));
    put_race(MARKS, 0);
}

/* Two checkpoints, and each leg has another best bus. */
static void parallel(void) {
    begin(2, scaled(ROUTES));
    shortest = 5000;
    while (routes_left > 0) two_way_route(0, 1);
    put_race(MARKS, 1);
}

/* From here to lanes_4, the race runs between places 0 and 1, each time from ENTRY to an exit. */
enum { ENTRY = 2 };

/* Each place on a chain brings the arrival at a hub forward, and the hub has most of the routes.
 * A search that scans them for each of those arrivals takes 10^10 steps. */
static void outdated(void) {
    begin_full();
    const int64_t busy = places / 2, spokes = places - busy - 1;
    for (int64_t end = 0; end < 2; end++) route(end, ENTRY);
    for (int64_t i = ENTRY; i < busy; i++) {
        timed_route(i, i + 1, 1, 1);
        timed_route(i, busy, 1, 2 * (busy - i));
    }
    shortest = MINUTES / 2;
    for (int64_t i = 0; i < spokes; i++) route(busy + 1 + i, i % 2);
    for (int64_t i = 0; routes_left > 0; i++) route(busy, busy + 1 + i % spokes);
    places = 2;
    put_race(MARKS, 1);
}

/* Each place on a chain has a route to every later one, and beats those from the places before.
 * So on each leg, nearly every route improves an arrival. */
static void improving(void) {
    begin_full();
    int64_t last = ENTRY;
    while ((last - ENTRY + 1) * (last - ENTRY + 2) / 2 + 4 <= routes_left) last++;
    for (int64_t end = 0; end < 2; end++) route(end, ENTRY);
    for (int64_t i = ENTRY; i < last; i++) {
        timed_route(i, i + 1, 1, between(1, 9));
        for (int64_t j = i + 2; j <= last; j++) timed_route(i, j, 1, 3000 + 10 * (j - i));
    }
    shortest = MINUTES / 2;
    while (routes_left > 1) route(last, 0);
    route(last, 1);
    places = 2;
    put_race(MARKS, 1);
}

/* Two lanes, with every bus just missed, so the search has a choice to get right as the clock
 * passes 2^31 and 2^32. The even lane is always a minute ahead, but it takes one bus more. */
static void two_lanes(void) {
    begin_full();
    const int64_t last = places / 2 * 2 - 2;
    for (int64_t end = 0; end < 2; end++) {
        timed_route(end, ENTRY, 1, 1);
        timed_route(last, end, MINUTES - 2, MINUTES);
        timed_route(last - 1, end, MINUTES - 2, MINUTES);
    }
    timed_route(ENTRY, ENTRY + 3, MINUTES - 2, MINUTES);
    while (routes_left > 0)
        for (int64_t i = ENTRY; i + 2 <= last; i++)
            timed_route(i, i + 2, MINUTES - 2, MINUTES - 1 + i % 2);
    places = 2;
    put_race(MARKS, 1);
}

/* Separate lanes, with 3 to 5 different routes on each link: few visits are ever pending. */
static void put_lanes(const int64_t lanes) {
    begin_full();
    shortest = 9000;
    for (int64_t end = 0; end < 2; end++) route(end, ENTRY);
    for (int64_t lane = 1; lane <= lanes; lane++) {
        route(ENTRY, ENTRY + lane);
        for (int64_t end = 0; end < 2; end++) route(places - lane, end);
    }
    for (int64_t i = ENTRY + 1; i + lanes < places; i++)
        for (int64_t left = between(3, 5); left > 0; left--) route(i, i + lanes);
    places = 2;
    put_race(MARKS, 1);
}

static void lanes_2(void) { put_lanes(2); }
static void lanes_3(void) { put_lanes(3); }
static void lanes_4(void) { put_lanes(4); }

/* Rides are instant, so estimates tell nothing; and all visits crowd into a few slots. */
static void instant(void) {
    begin_full();
    for (int64_t i = 0; routes_left > 0; i++) {
        const int64_t to = i < places ? i + 1 : any_place();
        timed_route(i, to, between(1, 9), 0);
    }
    put_race(MARKS, 0);
}

int main(const int count, char **const arguments) {
    static const Shape SHAPES[] = {{"tiny", NULL, tiny},
                                   {"edges", NULL, edges},
                                   {"mixed", NULL, mixed},
                                   {"legal", NULL, legal},
                                   {"wide", NULL, wide},
                                   {"checkpoints_100", "group", checkpoints_100},
                                   {"checkpoints_1000", "group", checkpoints_1000},
                                   {"checkpoints_1000_thin", "group", checkpoints_1000_thin},
                                   {"frequent_ring_a", "group", frequent_ring_a},
                                   {"frequent_ring_b", "group", frequent_ring_b},
                                   {"frequent_ring_c", "group", frequent_ring_c},
                                   {"frequent_ring_d", "group", frequent_ring_d},
                                   {"frequent_ring_e", "group", frequent_ring_e},
                                   {"frequent_town", "group", frequent_town},
                                   {"clock_wraps", "group", clock_wraps},
                                   {"random", "typical", random_routes},
                                   {"grid", "typical", grid},
                                   {"ring", "typical", ring},
                                   {"extreme", "hard", extreme},
                                   {"ladder", "hard", ladder},
                                   {"two_fronts", "hard", two_fronts},
                                   {"funnel", "hard", funnel},
                                   {"hub", "hard", hub},
                                   {"parallel", "hard", parallel},
                                   {"outdated", "hard", outdated},
                                   {"improving", "hard", improving},
                                   {"two_lanes", "hard", two_lanes},
                                   {"lanes_2", "narrow", lanes_2},
                                   {"lanes_3", "narrow", lanes_3},
                                   {"lanes_4", "narrow", lanes_4},
                                   {"dead_end_early", "hard", dead_end_early},
                                   {"dead_end_late", "hard", dead_end_late},
                                   {"instant", "sloppy", instant},
                                   {NULL, NULL, NULL}};
    return generate(SHAPES, count, arguments);
}
