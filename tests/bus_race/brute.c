/* Lives through the race minute by minute, keeping every state that a racer could be in.
 * For up to 8 checkpoints, 16 routes and 6 marks. */
#include "../lib/textbook.h"

enum { CHECKPOINTS = 8, ROUTES = 16, MARKS = 6, MINUTES = (MARKS - 1) * CHECKPOINTS * 20000 + 1 };
static struct { int64_t from, to, period, ride; } routes[ROUTES];
static int64_t route_count, sheet_length, sheet[MARKS];

/* Bit m of marks[t][c]: at minute t one can stand at c, with the sheet done up to its entry m. */
static uint8_t marks[MINUTES][CHECKPOINTS + 1];

/* Lets buses arrive and racers mark; true if that changed anything. */
static bool step(const int64_t minute) {
    uint8_t *const now = marks[minute], before[CHECKPOINTS + 1];
    memcpy(before, now, sizeof before);
    for (int64_t i = 0; i < route_count; i++) {
        const int64_t departure = minute - routes[i].ride;
        if (departure >= 0 && departure % routes[i].period == 0)
            now[routes[i].to] |= marks[departure][routes[i].from];
    }
    for (int64_t m = 1; m < sheet_length; m++)
        if (now[sheet[m]] >> (m - 1) & 1) now[sheet[m]] |= (uint8_t)(1 << m);
    return memcmp(before, now, sizeof before) != 0;
}

static int64_t finish_time(void) {
    const int64_t checkpoints = scan();
    int64_t longest = 0;
    route_count = scan();
    for (int64_t i = 0; i < route_count; i++) {
        routes[i].from = scan(), routes[i].to = scan();
        routes[i].period = scan(), routes[i].ride = scan();
        if (routes[i].period + routes[i].ride > longest)
            longest = routes[i].period + routes[i].ride;
    }
    sheet_length = scan();
    for (int64_t m = 0; m < sheet_length; m++) sheet[m] = scan();

    memset(marks[0], 0, sizeof marks[0]);
    marks[0][sheet[0]] = 1;
    for (int64_t minute = 0; minute <= (sheet_length - 1) * checkpoints * longest; minute++) {
        if (minute > 0) memcpy(marks[minute], marks[minute - 1], sizeof marks[0]);
        while (step(minute)) continue;
        if (marks[minute][sheet[sheet_length - 1]] >> (sheet_length - 1) & 1) return minute;
    }
    return -1;
}

int main(void) {
    for (;;) printf("%" PRId64 "\n", finish_time());
}
