/* What the three generators share: seeded random numbers and the command line.
 *
 * generate                     lists the shapes, each with its kind: typical, hard or narrow at
 *                              full size, sloppy if the statement rules it out, or group for a
 *                              smaller size
 * generate SHAPE SEED PERCENT  prints one input at that share of full size; a group's is fixed
 * generate mixed SEED 1        prints one input of any size
 * generate legal SEED 1        prints one strictly legal input, small enough to work by hand
 * generate wide SEED 1         likewise, with few values but of any size
 * generate tiny SEED COUNT     prints COUNT inputs for the brute force, a line for each seed
 * generate edges SEED COUNT    likewise, small inputs whose values lie on the design's edges
 *
 * No expression draws twice where C leaves the order open, so a seed means one input anywhere. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name, *kind; /* no kind: a shape that picks its own size */
    void (*print)(void);
} Shape;

static uint64_t seed, random_state;
static int64_t percent;
static bool in_batch, line_begun;

/* ---- Drawing ---- */

/* A number from low to high inclusive, by SplitMix64. */
static inline int64_t between(const int64_t low, const int64_t high) {
    random_state += UINT64_C(0x9E3779B97F4A7C15);
    uint64_t bits = random_state;
    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return low + (int64_t)((bits ^ bits >> 31) % (uint64_t)(high - low + 1));
}

static inline bool one_in(const int64_t count) { return between(1, count) == 1; }
static inline int64_t scaled(const int64_t full) { return (full * percent + 99) / 100; }

static inline int64_t clamp(const int64_t value, const int64_t low, const int64_t high) {
    if (value < low) return low;
    return value > high ? high : value;
}

/* From 1 to `high`, with every order of magnitude about as likely. */
static inline int64_t any_scale(int64_t high) {
    int64_t bits = 0;
    while (high >> (bits + 1)) bits++;
    high >>= between(0, bits);
    return between(high / 2 + 1, high);
}

/* From low to high: mostly on or beside one of them or a multiple of `step`. */
static inline int64_t edge(const int64_t low, const int64_t high, const int64_t step) {
    const int64_t spots[] = {low, high, between(low, high) / step * step};
    if (one_in(4)) return between(low, high);
    const int64_t spot = spots[between(0, 2)];
    return clamp(spot + between(-1, 1), low, high);
}

/* Calls `draw` so that it gives at most `kinds` different values in one input. */
static inline int64_t one_of(const int64_t kinds, int64_t (*const draw)(void)) {
    const uint64_t kind = (uint64_t)between(1, kinds);
    const uint64_t saved_state = random_state;
    random_state = seed << 32 | kind;
    const int64_t value = draw();
    random_state = saved_state;
    return value;
}

/* Fills `order` with 0 to count - 1, in a random order. */
static inline void shuffle(int64_t *const order, const int64_t count) {
    for (int64_t i = 0; i < count; i++) {
        const int64_t other = between(0, i);
        if (other < i) order[i] = order[other];
        order[other] = i;
    }
}

/* ---- Printing ---- */

static inline void put(const int64_t value) {
    printf(line_begun ? " %" PRId64 : "%" PRId64, value);
    line_begun = true;
}

static inline void end_line(void) {
    if (in_batch) return;
    putchar('\n');
    line_begun = false;
}

static inline void put_last(const int64_t value) {
    put(value);
    end_line();
}

static inline int generate(const Shape *shape, const int count, char **const arguments) {
    if (count == 1) {
        for (; shape->name; shape++)
            if (shape->kind) printf("%s %s\n", shape->name, shape->kind);
        return 0;
    }
    while (shape->name && strcmp(shape->name, arguments[1]) != 0) shape++;
    if (count != 4 || !shape->name) {
        fputs("usage: generate [SHAPE SEED SIZE]\n", stderr);
        return 2;
    }
    in_batch = strcmp(shape->name, "tiny") == 0 || strcmp(shape->name, "edges") == 0;
    seed = strtoull(arguments[2], NULL, 10);
    percent = strtoll(arguments[3], NULL, 10);
    for (int64_t left = in_batch ? percent : 1; left > 0; left--, seed++) {
        random_state = seed;
        line_begun = false;
        shape->print();
        if (in_batch) putchar('\n');
    }
    return fflush(stdout) != 0;
}
