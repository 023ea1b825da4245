/* Inputs for elevator.c. A full-size one has 100000 stops, mostly on 500 lifts. */
#include "../lib/generator.h"

enum {
    FLOORS = 1000000,
    LIFTS = 500,
    STOPS_EACH = 200,
    MOST_STOPS = 1000,
    PRICE = 1000,
    PILES = 1024
};

static int64_t height = FLOORS;

/* ---- Random buildings, as untidy as the solution allows ---- */

/* A lift that serves some stretch of floors. */
static void put_tiny_lift(const int64_t stretch) {
    const int64_t bottom = between(1, height - stretch + 1), top = bottom + stretch - 1;
    const int64_t stops = one_in(8) ? between(0, 1) : between(2, 4);
    const bool any_order = stops > stretch || one_in(2);
    put(stops);
    for (int64_t left = stops, floor = bottom - 1; left > 0; left--) {
        floor = any_order ? between(bottom, top) : between(floor + 1, top - left + 1);
        put(floor);
    }
    end_line();
}

static void tiny(void) {
    height = one_in(8) ? between(1, 4) : between(5, 40);
    const int64_t dearest = any_scale(PRICE), lifts = between(0, 8);
    const int64_t stretch = one_in(2) ? height : any_scale(height);
    put(between(one_in(2) ? 1 : height / 2 + 1, height));
    for (int32_t i = 0; i < 4; i++) put(one_in(i == 0 ? 16 : 6) ? 0 : any_scale(dearest));
    put_last(lifts);
    for (int64_t lift = 0; lift < lifts; lift++) put_tiny_lift(stretch);
}

static int64_t edge_floor(void) { return edge(1, height, PILES); }

/* Each lift's stops lie around one floor, so the way up takes several lifts and some stairs. */
static void put_building(const int64_t lifts, const int64_t most_stops) {
    height = one_in(3) ? FLOORS : any_scale(FLOORS);
    const int64_t kinds = 1 + any_scale(lifts * most_stops), reach = any_scale(height);
    put(one_in(2) ? height : edge_floor());
    put(one_in(2) ? PRICE : edge(0, PRICE, 1));
    for (int32_t i = 0; i < 3; i++) put(edge(0, PRICE, 1));
    put_last(lifts);
    for (int64_t lift = 0; lift < lifts; lift++) {
        const int64_t middle = one_of(kinds, edge_floor), stops = edge(1, most_stops, 1);
        const int64_t bottom = clamp(middle - reach, 1, height);
        const int64_t top = clamp(middle + reach, 1, height);
        put(stops);
        for (int64_t i = 0; i < stops; i++) put(clamp(one_of(kinds, edge_floor), bottom, top));
        end_line();
    }
}

static void edges(void) { put_building(between(1, 12), 5); }

static void mixed(void) {
    const int64_t lifts = one_in(3) ? LIFTS : any_scale(LIFTS);
    put_building(lifts, any_scale(STOPS_EACH));
}

/* ---- Strictly legal buildings: collected first, then listed in a random order ---- */

static int64_t lift_count, stop_count[LIFTS], stops_of[LIFTS][MOST_STOPS];
static bool listed_backward; /* from last to first instead */

/* Keeps the lift's stops rising, and ignores one that it has. */
static void add_stop(const int64_t lift, const int64_t floor) {
    int64_t *const stops = stops_of[lift];
    int64_t at = stop_count[lift];
    while (at > 0 && stops[at - 1] > floor) at--;
    if (at > 0 && stops[at - 1] == floor) return;
    memmove(stops + at + 1, stops + at, (size_t)(stop_count[lift] - at) * sizeof *stops);
    stops[at] = floor;
    stop_count[lift]++;
    if (lift >= lift_count) lift_count = lift + 1;
}

/* A new lift, with one stop somewhere in each of `count` equal parts of the floors. */
static void add_lift(const int64_t low, const int64_t high, const int64_t count) {
    const int64_t lift = lift_count, step = (high - low + 1) / count;
    for (int64_t i = 0; i < count; i++) add_stop(lift, low + i * step + between(0, step - 1));
}

static void add_lifts(const int64_t low, const int64_t high) {
    while (lift_count < scaled(LIFTS)) add_lift(low, high, STOPS_EACH);
}

static void put_all(const int64_t goal, const int64_t up, const int64_t down, const int64_t in,
                    const int64_t out) {
    put(goal);
    put(up);
    put(down);
    put(in);
    put(out);
    put_last(lift_count);
    int64_t order[LIFTS];
    shuffle(order, lift_count);
    for (int64_t i = 0; i < lift_count; i++) {
        const int64_t lift = listed_backward ? lift_count - 1 - i : order[i];
        put(stop_count[lift]);
        for (int64_t stop = 0; stop < stop_count[lift]; stop++) put(stops_of[lift][stop]);
        end_line();
    }
}

/* Each lift has a stop within `walk` floors of one of the last lift's, and the goal likewise. */
static void put_journey(const int64_t lifts, const int64_t stops, const int64_t walk,
                        const int64_t dearest) {
    int64_t at = 1;
    for (int64_t lift = 0; lift < lifts; lift++) {
        add_stop(lift, clamp(at + between(-walk, walk), 1, height));
        while (stop_count[lift] < stops) {
            at = one_in(3 * lifts * stops) ? height : between(height / 4, height);
            add_stop(lift, at);
        }
    }
    const int64_t goal = clamp(at + between(-walk, walk), 1, height);
    const int64_t up = edge(dearest / 2, dearest, 1), down = edge(0, dearest, 1);
    const int64_t in = edge(0, dearest, 1), out = edge(0, dearest / 2, 1);
    put_all(goal, up, down, in, out);
}

static void legal(void) {
    height = between(30, 60);
    const int64_t lifts = between(2, 4);
    put_journey(lifts, between(2, 3), 3, 9);
}

static void wide(void) {
    const int64_t lifts = between(1, 6), stops = between(2, 4);
    put_journey(lifts, stops, one_in(2) ? FLOORS / 5 : any_scale(FLOORS / 5), PRICE);
}

/* The way needs every lift, up or down, and two stops of each that may be anywhere in its line.
 * Each lift joins two zones. In a zone, the stops of its two lifts alternate 4 floors apart, but
 * for one pair that is `walk` apart. The zones lie too far apart for walking. */
static void put_relay(const int64_t lifts, const int64_t stops, const int64_t walk) {
    int64_t order[LIFTS], base = 1 + 2 * walk, meeting = 0;
    shuffle(order, lifts);
    for (int64_t lift = 0; lift < lifts; lift++) {
        const int64_t next_base = (order[lift] + 1) * (height / (lifts + 1));
        const int64_t step = one_in(2) ? walk : -walk;
        for (int64_t i = 0; i < stops / 2; i++) {
            add_stop(lift, base + 8 * i + (i == meeting ? step : 4));
            add_stop(lift, next_base + 8 * i);
        }
        base = next_base;
        meeting = edge(0, stops / 2 - 1, 1);
    }
    put_all(base + 8 * meeting - walk, PRICE, 701, 170 * walk, 93 * walk);
}

/* All lifts serve the same lowest floors, and one of them goes on nearly to the goal. */
static void put_crowd(const int64_t lifts, const int64_t stops) {
    add_lift(1, stops - 1, stops - 1);
    add_stop(0, height - 2);
    while (lift_count < lifts) add_lift(1, stops, stops);
    put_all(height, PRICE, PRICE, 3, 4);
}

/* The last lift stops on every floor. The others share the remaining stops, from floor 1 up. */
static void put_last_lift(const int64_t floors, const int64_t stops) {
    add_lift(1, floors, floors);
    for (int64_t i = 0; i < stops - floors; i++) add_stop(1 + i % (LIFTS - 1), 1 + i / (LIFTS - 1));
    listed_backward = true;
    put_all(floors, PRICE, PRICE, PRICE, PRICE);
}

/* The way needs every lift, each of two stops, and they are listed from its end back. It swings
 * between low and high floors, so a pass in the order of the floors gets no further than two lifts.
 * All the rides together cost less than one step. */
static void put_chain(const int64_t floors, const int64_t lifts) {
    int64_t at = 1;
    for (int64_t lift = 0; lift < lifts; lift++) {
        add_stop(lift, at);
        at = lift % 2 ? 2 + lift / 2 : floors - 1 - lift / 2;
        if (lift == lifts - 1) at = floors;
        add_stop(lift, at);
    }
    listed_backward = true;
    put_all(floors, PRICE, PRICE, 1, 0);
}

/* ---- The statement's groups, and middle sizes ---- */

static void floors_100_climb(void) { put_all(100, PRICE, 1, 1, 1); }
static void floors_100_last_lift(void) { put_last_lift(100, 100 + 499 * 99); }
static void floors_100_all_stops(void) { put_last_lift(100, 50000); }
static void floors_100_chain(void) { put_chain(100, 99); }
static void floors_1000_chain(void) { put_chain(1000, LIFTS); }
static void floors_1000_climb(void) { put_all(1000, PRICE, 1, 1, 1); }
static void floors_1000_one_lift(void) { put_last_lift(1000, 1000); }
static void floors_1000_last_lift(void) { put_last_lift(1000, 100000); }

static void floors_100(void) {
    height = 100;
    put_journey(9, 2, 2, PRICE);
}

static void floors_100_crowded(void) {
    height = 100;
    put_crowd(LIFTS, 90);
}

static void floors_1000(void) {
    height = 1000;
    put_relay(20, 4, 1);
}

static void floors_1000_crowded(void) {
    height = 1000;
    put_crowd(125, 800);
}

static void stops_1000(void) { put_relay(LIFTS, 2, 1); }
static void stops_1000_random(void) { put_journey(250, 4, 100, PRICE); }
static void stops_1000_one_lift(void) { put_relay(1, MOST_STOPS, 1); }

/* A pass over the lifts gets just one lift further. */
static void stops_1000_backward(void) {
    listed_backward = true;
    put_relay(LIFTS, 2, 1);
}

/* The way leads by one lift to the top, and down by many short lifts, with many near ties.
 * So a node that leaves the heap out of turn is likely to matter. The dearer way straight up waits
 * in the heap meanwhile, for a search that stops at the goal. */
static void put_tangle(const int64_t floors, const int64_t reach, const int64_t stops,
                       const int64_t down, const int64_t in, const int64_t out) {
    const int64_t goal = floors * down / PRICE + 2;
    add_stop(0, 1);
    add_stop(0, goal + floors);
    for (int64_t lift = 1; lift < LIFTS; lift++) {
        const int64_t low = between(goal + 1, goal + floors - reach);
        while (stop_count[lift] < stops) add_stop(lift, between(low, low + reach));
    }
    put_all(goal, PRICE, down, in, out);
}

/* These numbers were chosen by search, to fail many faulty heaps at once. */
static void tangle_a(void) { put_tangle(5000, 40, 4, 6, 9, 104); }
static void tangle_b(void) { put_tangle(5000, 30, 2, 1, 2, 0); }
static void tangle_c(void) { put_tangle(2000, 60, 3, 1, 0, 10); }

/* ---- Full-size shapes ---- */

static void random_stops(void) {
    add_lifts(1, scaled(FLOORS));
    put_all(scaled(FLOORS), 700, 300, 850, 850);
}

/* Each lift serves 2000 floors, and starts `rise` floors above the one before. */
static void add_bands(const int64_t rise) {
    for (int64_t lift = 0; lift < scaled(LIFTS); lift++)
        add_lift(lift * rise + 1, lift * rise + 2000, STOPS_EACH);
}

/* Each lift has its own floors, so the way up needs them all. */
static void bands(void) {
    add_bands(2000);
    put_all(scaled(LIFTS) * 2000, PRICE, PRICE, 3, 3);
}

/* Every value at its largest: costs come as near to 2^31 as they can. One lift reaches lower. */
static void extreme(void) {
    add_lift(FLOORS - STOPS_EACH + 2, FLOORS, STOPS_EACH - 1);
    add_stop(0, FLOORS - 2 * STOPS_EACH);
    add_lifts(FLOORS - STOPS_EACH + 1, FLOORS);
    put_all(FLOORS, PRICE, PRICE, PRICE, PRICE);
}

/* Walking down is free, and each lift ends a little above the start of the next. */
static void free_stairs(void) {
    add_bands(1900);
    put_all(scaled(LIFTS) * 1900, PRICE, 0, 1, 0);
}

/* The goal is far above every lift, so all are ridden, each all over the list. */
static void all_ridden(void) {
    add_lifts(1, scaled(FLOORS) / 2);
    put_all(scaled(FLOORS), PRICE, 1, 0, 0);
}

/* One lift goes to the top. The rest lead down from there, and a long walk remains. */
static void descent(void) {
    add_stop(0, 1);
    add_stop(0, FLOORS);
    for (int64_t lift = 1; lift < scaled(LIFTS); lift++)
        add_lift(FLOORS - lift * 600, FLOORS - lift * 600 + 599, STOPS_EACH);
    put_all(FLOORS / 2, PRICE, 999, 8, 5);
}

/* A ride that skips k stops costs k more than the stairs, so a search that is not led by cost
 * finds a better way to each floor again and again. Some lifts may be long enough to pay. */
static void put_detours(const bool some_pay) {
    const int64_t both = 2 * (int64_t)STOPS_EACH; /* the stops of a pair of lifts */
    for (int64_t lift = 0, low = 1, stops = 0; lift < scaled(LIFTS); lift++) {
        stops = lift % 2 ? both - stops : between(3, both - 3);
        const int64_t span = 2 * (int64_t)PRICE + (some_pay && one_in(4) ? stops : 2 - stops);
        add_lift(low, low + stops - 2, stops - 1);
        add_stop(lift, low + span);
        low += span + 1;
    }
    put_all(FLOORS, 1, 2, PRICE, PRICE);
}

/* Detours on the way down from the top, each by a lift of two stops, past the stops of another.
 * A plain queue that tries a lift's stops from the lowest up is quick on those that lead up. Here
 * any two ways differ by several steps, so a better one does not catch up with a worse one.
 * The first six skip 6, 12, ... 192 stops: their sums fill the gaps between the multiples of 400,
 * which the others skip, and so make 64 times as many different ways. */
static void detours_down(void) {
    int64_t high = FLOORS;
    add_stop(0, 1);
    add_stop(0, high);
    for (int64_t detour = 0; lift_count + 2 <= scaled(LIFTS); detour++) {
        const int64_t skipped = detour < 6 ? 6 << detour : 400, express = lift_count;
        const int64_t low = high - (2 * (int64_t)PRICE - skipped);
        add_stop(express, low);
        add_stop(express, high);
        add_lift(high - skipped + 1, high, skipped);
        high = low;
    }
    put_all(high, PRICE, 1, PRICE, PRICE);
}

static void detours(void) { put_detours(true); }
static void stairs_win(void) { put_detours(false); }
static void relay(void) { put_relay(scaled(LIFTS), STOPS_EACH, 1); }
static void long_lifts(void) { put_relay(scaled(100), MOST_STOPS, 1); }
static void free_rides(void) { put_relay(scaled(LIFTS), STOPS_EACH, 0); }

/* Long lifts with stops anywhere. Doors are dear and stairs cheap, so most floors are walked to. */
static void dear_doors(void) {
    for (int64_t lift = 0; lift < scaled(100); lift++)
        while (stop_count[lift] < MOST_STOPS) add_stop(lift, between(1, scaled(FLOORS)));
    put_all(scaled(FLOORS), 1, 1, PRICE, PRICE);
}

/* The textbook's best case: short numbers, and only about 200 different floors. */
static void same_floors(void) { put_crowd(scaled(LIFTS), STOPS_EACH); }

int main(const int count, char **const arguments) {
    static const Shape SHAPES[] = {{"tiny", NULL, tiny},
                                   {"edges", NULL, edges},
                                   {"mixed", NULL, mixed},
                                   {"legal", NULL, legal},
                                   {"wide", NULL, wide},
                                   {"floors_100", "group", floors_100},
                                   {"floors_100_crowded", "group", floors_100_crowded},
                                   {"floors_100_climb", "group", floors_100_climb},
                                   {"floors_100_last_lift", "group", floors_100_last_lift},
                                   {"floors_100_all_stops", "group", floors_100_all_stops},
                                   {"floors_100_chain", "group", floors_100_chain},
                                   {"floors_1000", "group", floors_1000},
                                   {"floors_1000_crowded", "group", floors_1000_crowded},
                                   {"floors_1000_climb", "group", floors_1000_climb},
                                   {"floors_1000_one_lift", "group", floors_1000_one_lift},
                                   {"floors_1000_last_lift", "group", floors_1000_last_lift},
                                   {"floors_1000_chain", "group", floors_1000_chain},
                                   {"stops_1000", "group", stops_1000},
                                   {"stops_1000_random", "group", stops_1000_random},
                                   {"stops_1000_one_lift", "group", stops_1000_one_lift},
                                   {"stops_1000_backward", "group", stops_1000_backward},
                                   {"tangle_a", "group", tangle_a},
                                   {"tangle_b", "group", tangle_b},
                                   {"tangle_c", "group", tangle_c},
                                   {"random", "typical", random_stops},
                                   {"bands", "typical", bands},
                                   {"extreme", "hard", extreme},
                                   {"free_stairs", "hard", free_stairs},
                                   {"all_ridden", "hard", all_ridden},
                                   {"same_floors", "hard", same_floors},
                                   {"descent", "hard", descent},
                                   {"detours", "hard", detours},
                                   {"detours_down", "hard", detours_down},
                                   {"stairs_win", "hard", stairs_win},
                                   {"relay", "hard", relay},
                                   {"long_lifts", "hard", long_lifts},
                                   {"free_rides", "hard", free_rides},
                                   {"dear_doors", "hard", dear_doors},
                                   {NULL, NULL, NULL}};
    return generate(SHAPES, count, arguments);
}
