/* Elevator: the cheapest way to move a safe from floor 1 to floor N by stairs and lifts.
 *
 * Idea: Dijkstra's algorithm over the lifts alone. All stops stand in one list, ordered by floor.
 *       Riding the cheapest lift removes its stops from the list, and each stop hands its cost on
 *       to its two neighbours as it goes, so no flight of stairs is walked twice.
 * Cost: O(S + L^2) time and O(S) memory, for S stops on L lifts. Proof: docs/elevator.md.
 */
#include <fcntl.h>
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define PROGRAM "elevator"

/* ---- Limits ---- */

enum { MAX_FLOOR = 1000000, MAX_PRICE = 1000, MAX_LIFTS = 500, MAX_STOPS = 100000 };

/* ---- Input reader: the same in all three solutions; skip it on a first reading ---- */

enum { BUFFER_SIZE = 1 << 16 };
static const int32_t END = -1;
static enum { UNKNOWN, BYTES, UTF16_LITTLE, UTF16_BIG } encoding;
static unsigned char buffer[BUFFER_SIZE + 1];
static size_t cursor, filled; /* buffer[cursor..filled) is unread; a 0 follows */
static bool closed, after_cr;
static int64_t line = 1;

static void require_io(const bool succeeded) {
    if (succeeded) return;
    perror(PROGRAM);
    exit(1);
}

/* Waits for `count` unread bytes. Unlike fread, read hands over a console's line at once. */
static bool has_bytes(const size_t count) {
    while (filled - cursor < count && !closed) {
        memmove(buffer, buffer + cursor, filled -= cursor);
        const ssize_t got = read(0, buffer + filled, (unsigned)(BUFFER_SIZE - filled));
        require_io(got >= 0);
        closed = got == 0;
        cursor = 0;
        buffer[filled += (size_t)got] = 0;
    }
    return filled - cursor >= count;
}

static bool skip_bytes(const char *const text) {
    const size_t count = strlen(text);
    const bool found = has_bytes(count) && memcmp(buffer + cursor, text, count) == 0;
    if (found) cursor += count;
    return found;
}

static void read_byte_order_mark(void) {
#ifdef _WIN32
    _setmode(0, _O_BINARY); /* text mode would damage UTF-16 */
#endif
    encoding = skip_bytes("\xFF\xFE") ? UTF16_LITTLE : skip_bytes("\xFE\xFF") ? UTF16_BIG : BYTES;
    skip_bytes("\xEF\xBB\xBF");
}

/* The next character. Every line end comes out as '\n', every other blank as ' '. */
static int32_t read_char(void) {
    const size_t width = encoding == BYTES ? 1 : 2;
    if (!has_bytes(width)) return cursor < filled ? '?' : END; /* '?' is half a character */
    int32_t c = buffer[cursor + (encoding == UTF16_BIG)];
    if (width == 2) c |= buffer[cursor + (encoding == UTF16_LITTLE)] << 8;
    if (c == 0x1A) return END; /* Ctrl-Z */
    cursor += width;
    line += c == '\r' || (c == '\n' && !after_cr);
    after_cr = c == '\r';
    const bool no_break_space = c == 0xA0 || (c == 0xC2 && width == 1 && skip_bytes("\xA0"));
    return after_cr ? '\n' : c == '\t' || no_break_space ? ' ' : c;
}

static bool is_digit(const int32_t c) { return c >= '0' && c <= '9'; }
static bool is_blank(const int32_t c) { return c == ' ' || c == '\n'; }

/* Reads a number in any layout, or refuses the input. Headings may precede the first one. */
static int64_t read_number_slowly(const char *const name, const int64_t low, const int64_t high) {
    const bool first = encoding == UNKNOWN;
    if (first) read_byte_order_mark();
    bool in_heading = false;
    int32_t c = read_char();
    for (; c != END && (first ? !is_digit(c) : is_blank(c)); c = read_char())
        in_heading = c != '\n' && (in_heading || c != ' ');
    const int64_t where = line;
    const char *fault = c == END ? "is missing; it must be" : NULL;
    int64_t value = 0;
    for (; is_digit(c); c = read_char())
        if (value <= high) value = value * 10 + (c - '0'); /* stops short of overflow */
    if (!fault && (in_heading || !(is_blank(c) || c == END))) fault = "must be a whole number";
    if (fault || value < low || value > high) {
        fprintf(stderr, PROGRAM ": line %" PRId64 ": %s %s between %" PRId64 " and %" PRId64 "\n",
                where, name, fault ? fault : "must be", low, high);
        exit(1);
    }
    return value;
}

/* The usual case, plain digits and one blank, is taken straight from the buffer. */
static inline int64_t read_number(const char *const name, const int64_t low, const int64_t high) {
    size_t at = cursor;
    int64_t value = 0;
    while (is_digit(buffer[at]) && value <= high) value = value * 10 + (buffer[at++] - '0');
    const bool in_range = at > cursor && low <= value && value <= high && encoding == BYTES;
    if (buffer[at] == '\r' && buffer[at + 1] == '\n') at++;
    if (!in_range || !is_blank(buffer[at])) return read_number_slowly(name, low, high);
    line += buffer[at] == '\n';
    after_cr = false;
    cursor = at + 1;
    return value;
}

/* A file is read to its end; a pipe or a console is never waited for. */
static void warn_of_leftovers(void) {
    struct stat input;
    if (fstat(0, &input) != 0 || !S_ISREG(input.st_mode)) closed = true;
    while (has_bytes(1) && strchr(" \t\r\n\x1A\xC2\xA0", buffer[cursor])) cursor++;
    if (has_bytes(1)) fputs(PROGRAM ": warning: data after the last number is ignored\n", stderr);
}

/* ---- End of the input reader ---- */

/* ---- The building ---- */

/* Floors 1 and N are lifts too, with one stop each. Lift l owns the stops from first_stop[l] up to
 * first_stop[l + 1]. Stop NONE belongs to lift NONE, which nobody rides: it caps both ends of the
 * list, so every other stop has two neighbours. The costs handed to it are never used. */
enum { NONE, START, FINISH, FIRST_REAL_LIFT };
enum { NEVER = INT32_MAX };

typedef struct {
    unsigned floor : 20, lift : 12; /* packed: touching fresh memory is much of the running time */
    int32_t below, above;           /* its neighbours in the list */
    int32_t cost;                   /* the cheapest walk found to this stop */
} Stop;

static int32_t up_price, down_price, ride_price; /* U, D and I + J */
static Stop stops[FIRST_REAL_LIFT + MAX_STOPS];
static int32_t first_stop[FIRST_REAL_LIFT + MAX_LIFTS + 1];
static int32_t lift_cost[FIRST_REAL_LIFT + MAX_LIFTS]; /* the cheapest walk to any of its stops */
static int32_t stop_count, lift_count;

/* Adds a stop to the lift under construction. */
static void add_stop(const int64_t floor) {
    /* The remainders change nothing; they show the compiler that the values fit their fields. */
    const Stop stop = {(uint32_t)floor % (1 << 20), (uint32_t)lift_count % (1 << 12), 0, 0, NEVER};
    stops[stop_count++] = stop;
}

static void finish_lift(void) {
    lift_cost[lift_count] = NEVER;
    first_stop[++lift_count] = stop_count;
}

static void read_building(void) {
    const int64_t special_floors[FIRST_REAL_LIFT] = {0, 1, read_number("N", 1, MAX_FLOOR)};
    for (int32_t lift = NONE; lift < FIRST_REAL_LIFT; lift++) {
        add_stop(special_floors[lift]);
        finish_lift();
    }
    up_price = (int32_t)read_number("U", 0, MAX_PRICE);
    down_price = (int32_t)read_number("D", 0, MAX_PRICE);
    ride_price = (int32_t)read_number("I", 0, MAX_PRICE);
    ride_price += (int32_t)read_number("J", 0, MAX_PRICE);
    for (int64_t lifts = read_number("L", 0, MAX_LIFTS); lifts > 0; lifts--) {
        const int32_t room = FIRST_REAL_LIFT + MAX_STOPS - stop_count;
        for (int64_t count = read_number("K (at most 100000 in all)", 0, room); count > 0; count--)
            add_stop(read_number("floor", 1, MAX_FLOOR));
        finish_lift();
    }
}

/* ---- Ordering the stops ---- */

enum { PILES = 1024 }; /* a floor is a two-digit number in this base */

static void join(const int32_t lower, const int32_t upper) {
    stops[lower].above = upper;
    stops[upper].below = lower;
}

/* A radix sort done on the links themselves, so it needs no second array: deal the stops into
 * piles by the low digit, deal those in order into runs by the high digit, and join the runs. */
static void link_stops_by_floor(void) {
    static int32_t pile[PILES], bottom[PILES], top[PILES];
    for (int32_t stop = START; stop < stop_count; stop++) {
        const int32_t low = stops[stop].floor % PILES;
        stops[stop].below = pile[low];
        pile[low] = stop;
    }
    for (int32_t low = 0; low < PILES; low++)
        while (pile[low] != NONE) {
            const int32_t stop = pile[low], high = stops[stop].floor / PILES;
            pile[low] = stops[stop].below;
            if (top[high] == NONE) bottom[high] = stop;
            join(top[high], stop);
            top[high] = stop;
        }
    int32_t highest = NONE;
    for (int32_t high = 0; high < PILES; high++)
        if (top[high] != NONE) {
            join(highest, bottom[high]);
            highest = top[high];
        }
}

/* ---- The search ---- */

static int32_t least(const int32_t a, const int32_t b) { return a < b ? a : b; }

static void walk_to(Stop *const stop, const int32_t cost) {
    stop->cost = least(stop->cost, cost);
    lift_cost[stop->lift] = least(lift_cost[stop->lift], cost);
}

/* Gets out at every stop of the lift and walks to the nearest stops left above and below.
 * A lift is ridden only if it costs no more than the stairs to floor N, under 1e9. A ride adds
 * 2000 and a walk at most 1e9, so every cost fits in 31 bits. */
static void ride(const int32_t lift) {
    const int32_t exit_cost = lift_cost[lift] + ride_price;
    for (int32_t i = first_stop[lift]; i < first_stop[lift + 1]; i++) {
        const Stop stop = stops[i];
        Stop *const below = &stops[stop.below], *const above = &stops[stop.above];
        const int32_t cost = least(stop.cost, exit_cost); /* walking past may beat getting out */
        walk_to(below, cost + (stop.floor - below->floor) * down_price);
        walk_to(above, cost + (above->floor - stop.floor) * up_price);
        join(stop.below, stop.above);
    }
    lift_cost[lift] = NEVER; /* its stops are gone, so nothing offers it again */
}

/* With so few lifts a scan beats a heap. FINISH wins ties, which ends the search soonest. */
static int32_t cheapest_lift(void) {
    int32_t best = FINISH, best_cost = lift_cost[FINISH];
    for (int32_t lift = FIRST_REAL_LIFT; lift < lift_count; lift++)
        if (lift_cost[lift] < best_cost) {
            best = lift;
            best_cost = lift_cost[lift];
        }
    return best;
}

static int32_t cheapest_move(void) {
    walk_to(&stops[START], 0);
    for (int32_t lift = START; lift != FINISH; lift = cheapest_lift()) ride(lift);
    return lift_cost[FINISH];
}

int main(void) {
    read_building();
    warn_of_leftovers();
    link_stops_by_floor();
    require_io(printf("%" PRId32 "\n", cheapest_move()) > 0 && fflush(stdout) == 0);
    return 0;
}
