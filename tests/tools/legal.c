/* legal PROBLEM FILE... A scoring group in place of the problem narrows its bounds.
 * Succeeds if every file keeps strictly to the statement, in its values and in the examples'
 * layout: single spaces, LF after every line, no leading zeros, and nothing after the end. Then
 * prints a line for each of the statement's bounds, low and high: whether some file reached it, or
 * all missed it. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    int64_t low, high;
    bool low_reached, high_reached;
} Range;
static Range ranges[16];
static const char *path;

static void require(const bool holds, const char *const what) {
    if (holds) return;
    printf("%s breaks the statement at: %s\n", path, what);
    exit(1);
}

static int64_t within(const char *const name, const int64_t low, const int64_t high,
                      const int64_t value) {
    require(value >= low && value <= high, name);
    Range *range = ranges;
    while (range->name && strcmp(range->name, name) != 0) range++;
    if (!range->name) *range = (Range){name, low, high, false, false};
    if (value == low) range->low_reached = true;
    if (value == high) range->high_reached = true;
    return value;
}

static int64_t number(const char *const name, const int64_t low, const int64_t high,
                      const char after) {
    int64_t value = 0, digits = 0;
    int c = getchar();
    while (c >= '0' && c <= '9' && value <= high && (digits == 0 || value > 0)) {
        value = value * 10 + (c - '0');
        digits++;
        c = getchar();
    }
    require(digits > 0 && c == after, name);
    return within(name, low, high, value);
}

static void elevator(const int64_t floors, const int64_t most_stops) {
    number("N", 1, floors, ' ');
    number("U", 0, 1000, ' ');
    number("D", 0, 1000, ' ');
    number("I", 0, 1000, ' ');
    number("J", 0, 1000, ' ');
    int64_t all_stops = 0;
    for (int64_t lifts = number("L", 0, 500, '\n'); lifts > 0; lifts--) {
        int64_t stops = number("K", 2, floors < 1000 ? floors : 1000, ' ');
        all_stops += stops;
        for (int64_t below = 0; stops > 0; stops--) {
            const int64_t floor = number("floor", 1, floors, stops > 1 ? ' ' : '\n');
            require(floor > below, "rising floors");
            below = floor;
        }
    }
    within("all K", 0, most_stops, all_stops);
}

static void bus_race(void) {
    const int64_t checkpoints = number("N", 2, 10000, ' ');
    for (int64_t routes = number("K", 1, 50000, '\n'); routes > 0; routes--) {
        require(number("A", 1, 10000, ' ') <= checkpoints, "A");
        require(number("B", 1, 10000, ' ') <= checkpoints, "B");
        number("C", 1, 10000, ' ');
        number("D", 1, 10000, '\n');
    }
    for (int64_t marks = number("M", 2, 50, '\n'); marks > 0; marks--)
        require(number("P", 1, 10000, marks > 1 ? ' ' : '\n') <= checkpoints, "P");
}

static void hiring(const int64_t most_candidates) {
    int64_t candidates = number("N", 1, most_candidates, ' ');
    number("W", 1, INT64_C(10000000000), '\n');
    for (; candidates > 0; candidates--) {
        number("S", 1, 20000, ' ');
        number("Q", 1, 20000, '\n');
    }
}

static void report(const bool reached, const char *const name, const int64_t bound) {
    printf("%s %s = %" PRId64 "\n", reached ? "reached" : "missed", name, bound);
}

int main(const int count, char **const arguments) {
    if (count < 3) return 2;
    for (int i = 2; i < count; i++) {
        path = arguments[i];
        if (!freopen(path, "rb", stdin)) return 2;
        if (strcmp(arguments[1], "elevator") == 0) elevator(1000000, 100000);
        if (strcmp(arguments[1], "floors_100") == 0) elevator(100, 50000);
        if (strcmp(arguments[1], "floors_1000") == 0) elevator(1000, 100000);
        if (strcmp(arguments[1], "stops_1000") == 0) elevator(1000000, 1000);
        if (strcmp(arguments[1], "bus_race") == 0) bus_race();
        if (strcmp(arguments[1], "hiring") == 0) hiring(500000);
        if (strcmp(arguments[1], "candidates_5000") == 0) hiring(5000);
        require(getchar() == EOF, "the end");
    }
    for (const Range *range = ranges; range->name; range++) {
        report(range->low_reached, range->name, range->low);
        report(range->high_reached, range->name, range->high);
    }
    return 0;
}
