/* Inputs for elevator.c. A full-size one has 500 lifts of 200 stops. */
#include "../lib/generator.h"

enum { FLOORS = 1000000, LIFTS = 500, STOPS_EACH = 200, PRICE = 1000, PILES = 1024 };

/* ---- Random buildings ---- */

static int64_t height;

/* A lift that serves some stretch of floors. */
static void put_tiny_lift(const int64_t stretch) {
    const int64_t bottom = between(1, height - stretch + 1), top = bottom + stretch - 1;
    const int64_t stops = sloppy_one_in(8) ? between(0, 1) : between(2, 4);
    const bool any_order = stops > stretch || sloppy_one_in(2);
    put(stops);
    for (int64_t left = stops, floor = bottom - 1; left > 0; left--) {
        floor = any_order ? between(bottom, top) : between(floor + 1, top - left + 1);
        put(floor);
    }
    end_line();
}

static void tiny(void) {
    height = sloppy_one_in(8) ? between(1, 4) : between(5, 40);
    const int64_t dearest = any_scale(PRICE), lifts = between(0, 8);
    const int64_t stretch = one_in(2) ? height : clamp(any_scale(height), legal ? 4 : 1, height);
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

/* ---- Full-size shapes ---- */

static void put_head(const int64_t goal, const int64_t up, const int64_t down, const int64_t door) {
    put(goal);
    put(up);
    put(down);
    put(door);
    put(door);
    put_last(scaled(LIFTS));
}

/* Rising stops: one somewhere in each 200th of the floors from `low` to `high`. */
static void put_lift(const int64_t low, const int64_t high) {
    const int64_t step = (high - low + 1) / STOPS_EACH;
    put(STOPS_EACH);
    for (int64_t i = 0; i < STOPS_EACH; i++) put(low + i * step + between(0, step - 1));
    end_line();
}

static void put_lifts(const int64_t low, const int64_t high) {
    for (int64_t lift = 0; lift < scaled(LIFTS); lift++) put_lift(low, high);
}

static void random_stops(void) {
    put_head(scaled(FLOORS), 700, 300, 850);
    put_lifts(1, scaled(FLOORS));
}

/* Each lift serves its own 2000 floors, so the way up needs them all. */
static void bands(void) {
    put_head(scaled(LIFTS) * 2000, PRICE, PRICE, 3);
    for (int64_t lift = 0; lift < scaled(LIFTS); lift++)
        put_lift(lift * 2000 + 1, lift * 2000 + 2000);
}

/* Every value at its largest: costs come as near to 2^31 as they can. */
static void extreme(void) {
    put_head(FLOORS, PRICE, PRICE, PRICE);
    put_lifts(FLOORS - STOPS_EACH + 1, FLOORS);
}

static void free_stairs(void) {
    put_head(scaled(FLOORS), 0, 0, 1);
    put_lifts(1, scaled(FLOORS));
}

/* The goal is far above every lift, so all are ridden, each all over the list. */
static void all_ridden(void) {
    put_head(scaled(FLOORS), PRICE, 1, 0);
    put_lifts(1, scaled(FLOORS) / 2);
}

/* The textbook's best case: short numbers, and only 200 different floors. */
static void same_floors(void) {
    put_head(FLOORS, PRICE, PRICE, 3);
    put_lifts(1, STOPS_EACH);
}

int main(const int count, char **const arguments) {
    static const Shape SHAPES[] = {{"tiny", NULL, tiny},
                                   {"legal", NULL, tiny},
                                   {"edges", NULL, edges},
                                   {"mixed", NULL, mixed},
                                   {"random", "typical", random_stops},
                                   {"bands", "typical", bands},
                                   {"extreme", "hard", extreme},
                                   {"free_stairs", "hard", free_stairs},
                                   {"all_ridden", "hard", all_ridden},
                                   {"same_floors", "hard", same_floors},
                                   {NULL, NULL, NULL}};
    return generate(SHAPES, count, arguments);
}
