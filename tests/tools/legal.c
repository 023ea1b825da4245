/* legal PROBLEM < INPUT
 * Succeeds if the input keeps strictly to the statement, in its values and in the examples' layout:
 * single spaces, LF after every line, no leading zeros, and nothing after the end. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int64_t number(const int64_t low, const int64_t high, const char after) {
    int64_t value = 0, digits = 0;
    int c = getchar();
    while (c >= '0' && c <= '9' && value <= high && (digits == 0 || value > 0)) {
        value = value * 10 + (c - '0');
        digits++;
        c = getchar();
    }
    if (digits == 0 || value < low || value > high || c != after) {
        printf("at %" PRId64 ": expected %" PRId64 " to %" PRId64 ", then byte %d\n", value, low,
               high, after);
        exit(1);
    }
    return value;
}

static void elevator(void) {
    number(1, 1000000, ' ');
    for (int32_t price = 0; price < 4; price++) number(0, 1000, ' ');
    int64_t room = 100000;
    for (int64_t lifts = number(0, 500, '\n'); lifts > 0; lifts--) {
        int64_t stops = number(2, room < 1000 ? room : 1000, ' ');
        room -= stops;
        for (int64_t floor = 0; stops > 0; stops--)
            floor = number(floor + 1, 1000000, stops > 1 ? ' ' : '\n');
    }
}

static void bus_race(void) {
    const int64_t checkpoints = number(2, 10000, ' ');
    for (int64_t routes = number(1, 50000, '\n'); routes > 0; routes--) {
        number(1, checkpoints, ' ');
        number(1, checkpoints, ' ');
        number(1, 10000, ' ');
        number(1, 10000, '\n');
    }
    for (int64_t marks = number(2, 50, '\n'); marks > 0; marks--)
        number(1, checkpoints, marks > 1 ? ' ' : '\n');
}

static void hiring(void) {
    int64_t candidates = number(1, 500000, ' ');
    number(1, INT64_C(10000000000), '\n');
    for (; candidates > 0; candidates--) {
        number(1, 20000, ' ');
        number(1, 20000, '\n');
    }
}

int main(const int count, char **const arguments) {
    if (count != 2) return 2;
    if (strcmp(arguments[1], "elevator") == 0) elevator();
    if (strcmp(arguments[1], "bus_race") == 0) bus_race();
    if (strcmp(arguments[1], "hiring") == 0) hiring();
    return getchar() != EOF;
}
