/* Inputs for elevator.c. A full-size one has 500 lifts of 200 stops. */
#include "../lib/generator.h"

enum { FLOORS = 1000000, LIFTS = 500, STOPS_EACH = 200, PRICE = 1000 };

static void put_head(const int64_t goal, const int64_t up, const int64_t down, const int64_t door) {
    put(goal), put(up), put(down), put(door), put(door);
    put_last(scaled(LIFTS));
}

/* Rising stops: one somewhere in each 200th of the floors from `low` to `high`. */
static void put_lift(const int64_t low, const int64_t high) {
    const int64_t step = (high - low + 1) / STOPS_EACH;
    put(STOPS_EACH);
    for (int64_t i = 0; i < STOPS_EACH; i++)
        (i + 1 < STOPS_EACH ? put : put_last)(low + i * step + between(0, step - 1));
}

static void put_lifts(const int64_t low, const int64_t high) {
    for (int64_t lift = 0; lift < scaled(LIFTS); lift++) put_lift(low, high);
}

/* Any prices, zeros included, and lifts that each serve some stretch, in any order. */
static void put_building(const int64_t height, const int64_t lifts, const int64_t most_stops) {
    const int64_t dearest = any_scale(PRICE), stretch = one_in(2) ? height : any_scale(height);
    put(between(one_in(2) ? 1 : height / 2 + 1, height));
    for (int32_t i = 0; i < 4; i++) put(one_in(i == 0 ? 16 : 6) ? 0 : any_scale(dearest));
    put_last(lifts);
    for (int64_t lift = 0; lift < lifts; lift++) {
        const int64_t low = between(0, height - stretch);
        const int64_t stops = one_in(8) ? between(0, 1) : between(2, most_stops);
        put(stops);
        for (int64_t i = 0; i < stops; i++) put(low + between(1, stretch));
        putchar(row_end);
    }
}

static void tiny(void) {
    const int64_t height = one_in(8) ? between(1, 4) : between(5, 40);
    put_building(height, between(0, 8), 4);
}

static void mixed(void) {
    const int64_t height = any_scale(FLOORS), lifts = any_scale(LIFTS);
    put_building(height, lifts, 1 + any_scale(STOPS_EACH - 1));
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
