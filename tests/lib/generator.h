/* What the three generators share: seeded random numbers and the command line.
 *
 * generate                     lists the full-size shapes, each with its kind: typical or hard
 * generate SHAPE SEED PERCENT  prints one input at that share of full size
 * generate tiny SEED COUNT     prints the tiny inputs of COUNT seeds from SEED on, one a line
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

static uint64_t random_state;
static int64_t percent = 100;
static char row_end = '\n';

/* A number from low to high inclusive, by SplitMix64. */
static inline int64_t between(const int64_t low, const int64_t high) {
    uint64_t bits = random_state += UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return low + (int64_t)((bits ^ bits >> 31) % (uint64_t)(high - low + 1));
}

static inline bool one_in(const int64_t count) { return between(1, count) == 1; }
static inline int64_t scaled(const int64_t full) { return (full * percent + 99) / 100; }

/* From 1 to `high`, with every order of magnitude about as likely. */
static inline int64_t any_scale(int64_t high) {
    int64_t bits = 0;
    while (high >> (bits + 1)) bits++;
    high >>= between(0, bits);
    return between(high / 2 + 1, high);
}

static inline void put(const int64_t value) { printf("%" PRId64 " ", value); }
static inline void put_last(const int64_t value) { printf("%" PRId64 "%c", value, row_end); }

static inline int generate(const Shape *shape, const int count, char **const arguments) {
    for (; shape->name && (count != 4 || strcmp(shape->name, arguments[1]) != 0); shape++)
        if (count == 1 && shape->kind) printf("%s %s\n", shape->name, shape->kind);
    if (!shape->name) return count > 1 && fputs("usage: generate [SHAPE SEED SIZE]\n", stderr) >= 0;
    const uint64_t seed = strtoull(arguments[2], NULL, 10), size = strtoull(arguments[3], NULL, 10);
    const bool tiny = strcmp(shape->name, "tiny") == 0;
    percent = (int64_t)size;
    row_end = tiny ? ' ' : '\n';
    for (uint64_t i = 0; i < (tiny ? size : 1); i++) {
        random_state = seed + i;
        shape->print();
        if (tiny) putchar('\n');
    }
    return fflush(stdout) != 0;
}
