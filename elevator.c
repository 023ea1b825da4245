/* Elevator: the cheapest way to move a safe from floor 1 to floor N by stairs and lifts.
 *
 * Idea: Dijkstra's algorithm over the lifts alone. All stops stand in one list, ordered by floor.
 *       Riding the cheapest lift removes its stops from the list, and each stop hands its cost on
 *       to its two neighbours as it goes, so no flight of stairs is walked twice.
 * Cost: O(S + L^2) time and O(S) memory, for S stops on L lifts. Proof: docs/elevator.md.
 */
#define __STDC_FORMAT_MACROS /* older libraries give C++ the integer macros only on request */
#define __STDC_LIMIT_MACROS
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PROGRAM "elevator"

/* ---- Limits ---- */

#define MAX_FLOOR 1000000
#define MAX_PRICE 1000
#define MAX_LIFTS 500
#define MAX_STOPS 100000 /* of all lifts; a message in read_building repeats it */

/* ---- From the reader, at the end of the file ---- */

static inline int64_t read_number(const char *name, int64_t low, int64_t high); /* or exits */
static void finish_input(void);  /* warns if data is left over */
static void finish_output(void); /* exits if the answer could not be written */

/* ---- The building ---- */

/* Floors 1 and N are lifts too, with one stop each. Lift l owns the stops from first_stop[l] up to
 * first_stop[l + 1]. Stop NONE belongs to lift NONE, which nobody rides: it caps both ends of the
 * list, so every other stop has two neighbours. The costs handed to it are never used. */
enum { NONE, START, FINISH, FIRST_REAL_LIFT };
#define NEVER INT32_MAX
#define FLOOR_BITS 20
#define LIFT_BITS 12 /* for the real lifts and the 3 above */
#if FLOOR_BITS > 30 || LIFT_BITS > 30
#error "Widen FLOOR_BITS and LIFT_BITS to 30 at most: 1 << bits must fit in an int"
#elif MAX_FLOOR >= (1 << FLOOR_BITS) || MAX_LIFTS + 3 > (1 << LIFT_BITS)
#error "Widen FLOOR_BITS or LIFT_BITS: they must hold every floor and every lift"
#endif

typedef struct {
    unsigned floor : FLOOR_BITS; /* packed: touching fresh memory is much of the running time */
    unsigned lift : LIFT_BITS;
    int32_t below, above; /* its neighbours in the list */
    int32_t cost;         /* the cheapest walk found to this stop */
} Stop;

static int32_t up_price, down_price, ride_price; /* U, D and I + J */
static Stop stops[FIRST_REAL_LIFT + MAX_STOPS];
static int32_t first_stop[FIRST_REAL_LIFT + MAX_LIFTS + 1];
static int32_t lift_cost[FIRST_REAL_LIFT + MAX_LIFTS]; /* the cheapest walk to any of its stops */
static int32_t stop_count, lift_count;

/* Adds a stop to the lift under construction. The remainders show the compiler that it fits. */
static void add_stop(const int64_t floor) {
    const Stop stop = {
        (uint32_t)floor % (1 << FLOOR_BITS),
        (uint32_t)lift_count % (1 << LIFT_BITS),
        NONE,  /* below */
        NONE,  /* above */
        NEVER, /* cost */
    };
    stops[stop_count] = stop;
    stop_count++;
}

static void finish_lift(void) {
    lift_cost[lift_count] = NEVER;
    lift_count++;
    first_stop[lift_count] = stop_count;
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
    finish_input();
}

/* ---- Ordering the stops ---- */

#define PILES (1 << ((FLOOR_BITS + 1) / 2)) /* 1024: a floor is a two-digit number in this base */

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

/* A lift is ridden only if it costs no more than the stairs to floor N, under 1e9. A ride adds 2000
 * and a walk at most 1e9, so every cost fits in 31 bits. */
#if MAX_FLOOR + 1 > NEVER / 2 / MAX_PRICE
#error "Widen the costs and NEVER to 64 bits"
#endif

/* Gets out at every stop of the lift and walks to the nearest stops left above and below. */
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
    link_stops_by_floor();
    printf("%" PRId32 "\n", cheapest_move());
    finish_output();
    return 0;
}

/* ---- Input reader: the same in all three solutions, and no part of their ideas ---- */

/* Unlike fread, the low-level read hands over a console's line at once. */
#include <sys/stat.h>
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>

static int read_block(unsigned char *const block, const size_t room) {
    _setmode(0, _O_BINARY); /* text mode would damage UTF-16 */
    return _read(0, block, (unsigned)room);
}

static bool input_is_file(void) {
    struct _stat input;
    return _fstat(0, &input) == 0 && (input.st_mode & _S_IFMT) == _S_IFREG;
}
#else
#include <unistd.h>

static int read_block(unsigned char *const block, const size_t room) {
    return (int)read(0, block, room);
}

static bool input_is_file(void) {
    struct stat input;
    return fstat(0, &input) == 0 && S_ISREG(input.st_mode);
}
#endif

#define BUFFER_SIZE 65536
enum { END = -1, CTRL_Z = 0x1A, NO_BREAK_SPACE = 0xA0, ZERO_WIDTH_SPACE = 0x200B };
typedef enum { UNKNOWN, BYTES, UTF16_LITTLE, UTF16_BIG } Encoding;

static unsigned char buffer[BUFFER_SIZE + 1];
static size_t cursor, filled;             /* buffer[cursor..filled) is unread; a 0 follows */
static size_t allowance = (64 << 20) + 4; /* bytes still to be taken: 64 MB, and a blank after */
static Encoding encoding;
static bool closed, after_cr;
static int64_t line = 1;

static void require_io(const bool succeeded) {
    if (succeeded) return;
    perror(PROGRAM);
    exit(1);
}

static void refill(void) {
    filled -= cursor;
    memmove(buffer, buffer + cursor, filled);
    cursor = 0;
    const size_t room = BUFFER_SIZE - filled;
    const int got = read_block(buffer + filled, room < allowance ? room : allowance);
    require_io(got >= 0);
    closed = got == 0;
    allowance -= (size_t)got;
    filled += (size_t)got;
    buffer[filled] = 0;
}

/* Waits for `count` unread bytes. */
static bool has_bytes(const size_t count) {
    while (filled - cursor < count && !closed) refill();
    return filled - cursor >= count;
}

static bool skip_bytes(const char *const text) {
    const size_t count = strlen(text);
    const bool found = has_bytes(count) && memcmp(buffer + cursor, text, count) == 0;
    if (found) cursor += count;
    return found;
}

/* A byte-order mark tells the encoding, or else a zero in the first two bytes. */
static Encoding detect_encoding(void) {
    if (skip_bytes("\xFF\xFE")) return UTF16_LITTLE;
    if (skip_bytes("\xFE\xFF")) return UTF16_BIG;
    if (skip_bytes("\xEF\xBB\xBF") || !has_bytes(2)) return BYTES;
    if (buffer[cursor] == 0) return UTF16_BIG;
    return buffer[cursor + 1] == 0 ? UTF16_LITTLE : BYTES;
}

/* The next byte, or pair of bytes in UTF-16. A zero or Ctrl-Z ends the input. */
static int32_t read_unit(void) {
    const size_t width = encoding == BYTES ? 1 : 2;
    const bool whole = has_bytes(width);
    int32_t unit = buffer[cursor];
    if (whole && encoding == UTF16_LITTLE) unit = buffer[cursor + 1] << 8 | unit;
    if (whole && encoding == UTF16_BIG) unit = unit << 8 | buffer[cursor + 1];
    if (unit == 0 || unit == CTRL_Z) return END;
    cursor += whole ? width : 1;
    return whole ? unit : '?';
}

/* The next character. Every line end comes out as '\n', every other blank as ' '. */
static int32_t read_char(void) {
    const int32_t c = read_unit();
    if (c == '\r' || (c == '\n' && !after_cr)) line++;
    after_cr = c == '\r';
    if (c == '\r') return '\n';
    if (c == '\t' || c == NO_BREAK_SPACE || c == ZERO_WIDTH_SPACE) return ' ';
    /* The last two again, as UTF-8 spells them. */
    if (encoding == BYTES && c == 0xC2 && skip_bytes("\xA0")) return ' ';
    if (encoding == BYTES && c == 0xE2 && skip_bytes("\x80\x8B")) return ' ';
    return c;
}

static bool is_digit(const int32_t c) { return c >= '0' && c <= '9'; }
static bool is_blank(const int32_t c) { return c == ' ' || c == '\n'; }

/* Skips lines without digits. A digit after a '#', as in "Input #1", does not count.
 * Returns the first digit, or '?' if its line has text before it. */
static int32_t skip_headings(void) {
    bool after_text = false, after_hash = false;
    for (int32_t c = read_char(); c != END; c = read_char()) {
        if (is_digit(c) && !after_hash) return after_text ? '?' : c;
        if (c == '\n') {
            after_text = false;
            after_hash = false;
        }
        if (c == '#') after_hash = true;
        if (!is_blank(c)) after_text = true;
    }
    return END;
}

/* The character where the next number should begin. */
static int32_t start_number(void) {
    if (encoding == UNKNOWN) {
        encoding = detect_encoding();
        return skip_headings();
    }
    int32_t c = read_char();
    while (is_blank(c)) c = read_char();
    return c;
}

/* Reads a number in any layout, or refuses the input. */
static int64_t read_number_slowly(const char *const name, const int64_t low, const int64_t high) {
    const int32_t first = start_number();
    const int64_t its_line = line;
    int64_t value = 0;
    int32_t c = first;
    while (is_digit(c)) {
        if (value <= high) value = value * 10 + (c - '0'); /* stops short of overflow */
        c = read_char();
    }

    const char *fault = NULL;
    if (closed && allowance == 0) {
        fault = "is not within the first 64 MB; it must be";
    } else if (first == END) {
        fault = "is missing; it must be";
    } else if (c != END && !is_blank(c)) {
        fault = "must be a whole number";
    } else if (value < low || value > high) {
        fault = "must be";
    }
    if (fault) {
        fprintf(stderr, PROGRAM ": line %" PRId64 ": %s %s between %" PRId64 " and %" PRId64 "\n",
                its_line, name, fault, low, high);
        exit(1);
    }
    return value;
}

/* The usual case, plain digits and one blank, is taken straight from the buffer. */
static inline int64_t read_number(const char *const name, const int64_t low, const int64_t high) {
    size_t at = cursor;
    int64_t value = 0;
    while (is_digit(buffer[at]) && value <= high) {
        value = value * 10 + (buffer[at] - '0');
        at++;
    }
    const bool in_range = at > cursor && low <= value && value <= high && encoding == BYTES;
    if (buffer[at] == '\r' && buffer[at + 1] == '\n') at++;
    if (!in_range || !is_blank(buffer[at])) return read_number_slowly(name, low, high);
    line += buffer[at] == '\n';
    after_cr = false;
    cursor = at + 1;
    return value;
}

/* A file is read to its end. A pipe or a console is never waited for, so what has arrived may end
 * in the middle of a character, and is looked at byte by byte. */
static void finish_input(void) {
    static const char BYTES_OF_BLANKS[] = " \t\r\n\x1A\xC2\xA0\xE2\x80\x8B\x0B"; /* and a zero */
    if (!input_is_file()) closed = true;
    while (has_bytes(1) && strchr(BYTES_OF_BLANKS, buffer[cursor])) cursor++;
#ifndef ONLINE_JUDGE /* some judges fail any text on standard error */
    if (has_bytes(1)) fputs(PROGRAM ": warning: data after the last number is ignored\n", stderr);
#endif
}

static void finish_output(void) { require_io(fflush(stdout) == 0 && !ferror(stdout)); }
