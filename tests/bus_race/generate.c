/* Inputs for bus_race.c. A full-size one has 10000 checkpoints, 50000 routes and 50 marks. */
#include "../lib/generator.h"

enum { CHECKPOINTS = 10000, ROUTES = 50000, MINUTES = 10000, MARKS = 50 };

/* A shape speaks of places 0..places-1, which get their checkpoint numbers at random. */
static int64_t places, routes_left, number[CHECKPOINTS];
static int64_t shortest = 1, longest = MINUTES; /* the range of periods and rides */

static void begin(const int64_t place_count, const int64_t route_count) {
    places = place_count;
    routes_left = route_count;
    put(places);
    put_last(routes_left);
    for (int64_t i = 0; i < places; i++) {
        const int64_t other = between(0, i);
        number[i] = number[other];
        number[other] = i + 1;
    }
}

static void begin_full(void) { begin(scaled(CHECKPOINTS), scaled(ROUTES)); }
static int64_t any_place(void) { return between(0, places - 1); }

static void timed_route(const int64_t from, const int64_t to, const int64_t period,
                        const int64_t ride) {
    if (routes_left == 0) return;
    routes_left--;
    put(number[from % places]);
    put(number[to % places]);
    put(period > 0 ? period : 1);
    put_last(ride);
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
static void put_sheet(const int64_t marks, const int64_t stride) {
    put_last(marks);
    for (int64_t m = 0; m < marks; m++) put(number[stride ? m * stride % places : any_place()]);
    end_line();
}

/* ---- Random cities ---- */

static void tiny(void) {
    const int64_t place_count = sloppy_one_in(30) ? 1 : between(3, 8);
    begin(place_count, between(place_count, 16));
    longest = one_in(8) ? MINUTES : between(1, 8);
    shortest = one_in(4) ? longest - longest / 100 : 1;
    if (sloppy_one_in(5)) shortest = 0;
    if (!one_in(5))
        for (int64_t i = 0; i < places; i++) route(i, i + 1);
    scatter_routes(one_in(2) ? places : any_scale(places));
    put_sheet(sloppy_one_in(30) ? 1 : between(2, 6), 0);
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
static void put_city(const int64_t place_count, const int64_t route_count) {
    const int64_t checkpoints = one_in(2) ? place_count : CHECKPOINTS, half = place_count / 2;
    begin(checkpoints, route_count);
    places = place_count;
    number[0] = 1;
    number[half] = checkpoints;
    shortest = one_in(5) ? 0 : 1;
    longest = one_in(2) ? MINUTES : any_scale(MINUTES);
    const Timing timing = (Timing)between(ANY_TIMES, NO_WAITS);
    const int64_t kinds = 1 + any_scale(2 * route_count), ring = one_in(10) ? 0 : places;
    const int64_t reach = one_in(2) ? places : any_scale(places);
    for (int64_t i = 0; i < ring; i++) edge_route(i, i + 1, timing, kinds);
    while (routes_left > 0) {
        const int64_t from = any_place();
        const int64_t to =
            one_in(4) ? between(0, 1) * half : from + places + between(-reach, reach);
        edge_route(from, to, timing, kinds);
    }
    put_sheet(one_in(4) ? between(1, MARKS) : MARKS, 0);
}

static void edges(void) {
    const int64_t place_count = between(3, 80);
    put_city(place_count, between(place_count, 6 * place_count));
}

/* Mostly more routes than the survey takes. */
static void mixed(void) {
    const int64_t place_count = one_in(3) ? any_scale(CHECKPOINTS) : between(300, 2000);
    put_city(place_count, place_count * between(1, 5));
}

/* ---- Full-size shapes ---- */

static void random_routes(void) {
    begin_full();
    for (int64_t i = 0; i < places; i++) route(i, i + 1);
    scatter_routes(places);
    put_sheet(MARKS, 0);
}

/* From corner to corner and back, so each leg searches everything. */
static void put_grid(const int64_t width) {
    begin_full();
    for (int64_t i = 0; routes_left > 0; i = (i + 1) % places) {
        if ((i + 1) % width != 0) two_way_route(i, i + 1);
        if (i + width < places) two_way_route(i, i + width);
    }
    put_last(MARKS);
    for (int64_t m = 0; m < MARKS; m++) put(number[m % 2 ? places - 1 : 0]);
    end_line();
}

static void grid(void) { put_grid(100); }
static void ladder(void) { put_grid(2); }

/* Every leg goes nearly all the way round, and the clock passes 2^32. */
static void ring(void) {
    begin_full();
    shortest = 9000;
    for (int64_t i = 0; routes_left > 0; i++) route(i, i + 1);
    put_sheet(MARKS, places - 1);
}

/* Each bus is missed by a minute or two: the longest waits, and a clock near 1e10. */
static void extreme(void) {
    begin_full();
    for (int64_t i = 0; routes_left > 0; i++) timed_route(i, i + 1, MINUTES - 1, MINUTES);
    put_sheet(MARKS, places - 1);
}

/* The textbook's best case: its heap holds two visits, and most routes are short idle loops. */
static void two_fronts(void) {
    begin_full();
    const int64_t idle = places - 1;
    for (int64_t i = 0; i < idle; i++) two_way_route(i, (i + 1) % idle);
    while (routes_left > 0) timed_route(idle, idle, 1, 1);
    places = idle;
    put_sheet(MARKS, places / 2);
}

/* Everything leads to the two goals, which makes searching back from them a waste. */
static void funnel(void) {
    begin_full();
    two_way_route(0, 1);
    for (int64_t i = 0; routes_left > 0; i++) route(between(2, places - 1), i % 2);
    places = 2;
    put_sheet(MARKS, 1);
}

/* Nearly all routes leave one hub, which each leg reaches while its goal is still pending. */
static void hub(void) {
    begin_full();
    for (int64_t end = 0; end < 2; end++) {
        timed_route(end, 1 - end, MINUTES, MINUTES);
        timed_route(end, 2, 1, 1);
    }
    while (routes_left > 0) route(2, between(3, places - 1));
    places = 2;
    put_sheet(MARKS, 1);
}

/* Rides are instant, so estimates tell nothing; and all visits crowd into a few slots. */
static void instant(void) {
    begin_full();
    for (int64_t i = 0; routes_left > 0; i++) {
        const int64_t to = i < places ? i + 1 : any_place();
        timed_route(i, to, between(1, 9), 0);
    }
    put_sheet(MARKS, 0);
}

int main(const int count, char **const arguments) {
    static const Shape SHAPES[] = {{"tiny", NULL, tiny},
                                   {"legal", NULL, tiny},
                                   {"edges", NULL, edges},
                                   {"mixed", NULL, mixed},
                                   {"random", "typical", random_routes},
                                   {"grid", "typical", grid},
                                   {"ring", "typical", ring},
                                   {"extreme", "hard", extreme},
                                   {"ladder", "hard", ladder},
                                   {"two_fronts", "hard", two_fronts},
                                   {"funnel", "hard", funnel},
                                   {"hub", "hard", hub},
                                   {"instant", "sloppy", instant},
                                   {NULL, NULL, NULL}};
    return generate(SHAPES, count, arguments);
}
