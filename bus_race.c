/* Bus race: the earliest time to visit checkpoints in a given order, on buses that run by a period.
 *
 * Idea: arriving earlier never hurts, so each leg is one run of Dijkstra's algorithm from the time
 *       the last leg ended. A wait and a ride take under 20000 minutes together, so the queue is a
 *       dial of one-minute slots, with a sorted shortlist in front. Of parallel routes only the
 *       best is queued. A short search back from the goal steers each leg (A*).
 * Cost: O(M * (N + K)) time and O(N + K) memory. Proof: docs/bus_race.md.
 */
#define __STDC_FORMAT_MACROS /* older libraries give C++ the integer macros only on request */
#define __STDC_LIMIT_MACROS
#define __STDC_CONSTANT_MACROS
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PROGRAM "bus_race"

/* ---- Limits ---- */

#define MAX_CHECKPOINTS 10000
#define MAX_ROUTES 50000
#define MAX_MINUTES 10000
#define MAX_SHEET 50

/* ---- From the reader, at the end of the file ---- */

static inline int64_t read_number(const char *name, int64_t low, int64_t high); /* or exits */
static void finish_input(void);  /* warns if data is left over */
static void finish_output(void); /* exits if the answer could not be written */

/* ---- The timetable ---- */

typedef uint16_t Index; /* the number of a checkpoint or of a route */
#if MAX_CHECKPOINTS > UINT16_MAX || MAX_ROUTES > UINT16_MAX
#error "Widen Index, and the bound in this test with it"
#endif

typedef struct {
    Index from, to;        /* A and B */
    uint16_t period, ride; /* C and D */
} Route;

static int32_t checkpoint_count, route_count, sheet_length; /* N, K and M */
static Route routes[MAX_ROUTES];
static Index sheet[MAX_SHEET]; /* P */

/* The routes grouped by either end. Checkpoint c's departures run from first_departure[c] up to
 * first_departure[c + 1], and its arrivals likewise. The race reads departures all the time, so
 * they are copies; an arrival is only a place in `routes`. */
typedef struct {
    Index to;
    uint16_t period, ride;
} Departure;
static Departure departures[MAX_ROUTES];
static Index arrivals[MAX_ROUTES];
static Index first_departure[MAX_CHECKPOINTS + 2], first_arrival[MAX_CHECKPOINTS + 2];

static void read_race(void) {
    checkpoint_count = (int32_t)read_number("N", 1, MAX_CHECKPOINTS);
    route_count = (int32_t)read_number("K", 0, MAX_ROUTES);
    for (int32_t i = 0; i < route_count; i++) {
        routes[i].from = (Index)read_number("A", 1, checkpoint_count);
        routes[i].to = (Index)read_number("B", 1, checkpoint_count);
        routes[i].period = (uint16_t)read_number("C", 1, MAX_MINUTES);
        routes[i].ride = (uint16_t)read_number("D", 0, MAX_MINUTES);
    }
    sheet_length = (int32_t)read_number("M", 1, MAX_SHEET);
    for (int32_t i = 0; i < sheet_length; i++)
        sheet[i] = (Index)read_number("P", 1, checkpoint_count);
    finish_input();
}

/* Two counting sorts: find where each group ends, then fill it backward to its start. The second
 * takes the routes in the order of the first, so parallel routes come to lie together. */
static void group_routes(void) {
    for (int32_t i = 0; i < route_count; i++) {
        first_departure[routes[i].from]++;
        first_arrival[routes[i].to]++;
    }
    for (int32_t c = 0; c <= checkpoint_count; c++) {
        first_departure[c + 1] += first_departure[c];
        first_arrival[c + 1] += first_arrival[c];
    }
    for (int32_t i = 0; i < route_count; i++) {
        first_arrival[routes[i].to]--;
        arrivals[first_arrival[routes[i].to]] = (Index)i;
    }
    for (int32_t i = 0; i < route_count; i++) {
        const Route route = routes[arrivals[i]];
        const Departure departure = {route.to, route.period, route.ride};
        first_departure[route.from]--;
        departures[first_departure[route.from]] = departure;
    }
}

/* ---- The dial: a priority queue with a slot for each minute ---- */

/* Times count from the start of a search, so they stay near N * 20000 = 2e8 and fit in 32 bits. */
#if MAX_CHECKPOINTS + 1 > UINT32_MAX / 2 / MAX_MINUTES
#error "Widen the times of a search to 64 bits"
#endif
typedef struct {
    uint32_t time, checkpoint;
} Visit;

/* Slots are reused round and round. A bit marks each busy slot, word of 64 and sector of 4096. */
#define SECTOR (64 * 64)
#define SECTORS 8
#define SLOTS (SECTORS * SECTOR)
#if SECTORS & (SECTORS - 1)
#error "Widen SECTORS to a power of two: pop needs SLOTS to divide 2^32"
#endif
#define TWICE (1U | 1U << SECTORS)
static struct {
    uint64_t busy_slots[SLOTS / 64], busy_words[SECTORS];
    uint32_t busy_sectors; /* its bits stand TWICE, so a shift reads them round the turn */
    uint32_t entry_count;
    Index top_entry[SLOTS]; /* a slot is a stack of entries; 0 is its bottom */
} dial;
static struct {
    Index checkpoint, below;
} entries[MAX_ROUTES + 1]; /* a route adds at most one entry to a search */

static uint32_t lowest_bit(const uint64_t nonzero) {
#if defined(__GNUC__) && !defined(__TINYC__)
    return (uint32_t)__builtin_ctzll(nonzero);
#else
    uint32_t position = 0;
    while (!(nonzero >> position & 1)) position++;
    return position;
#endif
}

static inline void push(const Visit visit) {
    dial.entry_count++;
    const uint32_t slot = visit.time % SLOTS, entry = dial.entry_count;
    entries[entry].checkpoint = (Index)visit.checkpoint;
    entries[entry].below = dial.top_entry[slot];
    dial.top_entry[slot] = (Index)entry;
    dial.busy_slots[slot / 64] |= UINT64_C(1) << (slot % 64);
    dial.busy_words[slot / SECTOR] |= UINT64_C(1) << (slot / 64 % 64);
    dial.busy_sectors |= TWICE << (slot / SECTOR);
}

/* Removes the earliest visit. All must lie between `now` and 7 sectors, 28672 minutes, after it. */
static inline Visit pop(const uint32_t now) {
    const uint32_t ahead = lowest_bit(dial.busy_sectors >> (now / SECTOR % SECTORS));
    const uint32_t sector = (now / SECTOR + ahead) % SECTORS;
    const uint32_t word = sector * 64 + lowest_bit(dial.busy_words[sector]);
    const uint32_t slot = word * 64 + lowest_bit(dial.busy_slots[word]);
    const Visit visit = {now + (slot - now) % SLOTS, entries[dial.top_entry[slot]].checkpoint};
    dial.top_entry[slot] = entries[dial.top_entry[slot]].below;
    /* Unmark whatever became empty, with no branch: x &= x - 1 clears the lowest bit. */
    dial.busy_slots[word] &= dial.busy_slots[word] - (dial.top_entry[slot] == 0);
    dial.busy_words[sector] &= dial.busy_words[sector] - (dial.busy_slots[word] == 0);
    dial.busy_sectors ^= ((dial.busy_words[sector] == 0) * TWICE) << sector;
    return visit;
}

/* ---- The shortlist: the earliest few visits, kept out of the dial ---- */

/* It runs from the latest visit to the earliest, and none in the dial is earlier. It is empty only
 * if the dial is too. A narrow city has few visits pending, so there the dial is hardly used. */
#define MAX_SHORTLIST 8
static Visit shortlist[MAX_SHORTLIST + 1];
static int32_t listed;

/* One step of insertion sort. If the list overflows, its latest visit goes to the dial. */
static inline void enqueue(const Visit visit) {
    if (dial.busy_sectors && visit.time >= shortlist[0].time) {
        push(visit);
        return;
    }
    int32_t place = listed;
    while (place > 0 && shortlist[place - 1].time < visit.time) {
        shortlist[place] = shortlist[place - 1];
        place--;
    }
    shortlist[place] = visit;
    listed++;
    if (listed > MAX_SHORTLIST) {
        push(shortlist[0]);
        memmove(shortlist, shortlist + 1, MAX_SHORTLIST * sizeof(Visit));
        listed--;
    }
}

/* Removes the earliest visit. The next is fetched now, so that the processor can work on both. */
static inline Visit dequeue(void) {
    listed--;
    const Visit visit = shortlist[listed];
    if (listed == 0 && dial.busy_sectors) {
        shortlist[0] = pop(visit.time);
        listed = 1;
    }
    return visit;
}

/* ---- Dijkstra's algorithm ---- */

#define NOWHERE 0 /* checkpoints count from 1 */
static uint32_t earliest[MAX_CHECKPOINTS + 1];

static void start_search(const uint32_t checkpoint, const uint32_t time) {
    memset(earliest, 0xFF, sizeof earliest);
    memset(&dial, 0, sizeof dial);
    listed = 0;
    earliest[checkpoint] = time;
}

static inline void offer(const Visit visit) {
    if (visit.time >= earliest[visit.checkpoint]) return;
    earliest[visit.checkpoint] = visit.time;
    enqueue(visit);
}

/* The checkpoint of the earliest pending visit that no other has outdated. Its time is in
 * `earliest`: returned together, the two would make the next visit wait for this one's division. */
static inline uint32_t take_next(void) {
    while (listed > 0) {
        const Visit visit = dequeue();
        if (visit.time == earliest[visit.checkpoint]) return visit.checkpoint;
    }
    return NOWHERE;
}

/* ---- The race ---- */

/* estimate[c] never exceeds the time from c to the goal. */
#define SURVEYED_ROUTES 1000
#define MAX_ESTIMATE 8192
#if 2 * MAX_MINUTES + MAX_ESTIMATE > (SECTORS - 1) * SECTOR || SECTORS > 16
#error "Widen the dial: SECTORS can be 16; past that, widen busy_sectors, TWICE, period and ride"
#endif
static uint16_t estimate[MAX_CHECKPOINTS + 1];

static uint32_t least(const uint32_t a, const uint32_t b) { return a < b ? a : b; }

/* Searches back from the goal, ignoring waits, and returns the radius that it covered. */
static uint32_t survey(const uint32_t goal) {
    int32_t surveyed = 0;
    start_search(goal, 0);
    for (uint32_t at = goal; at != NOWHERE && earliest[at] < MAX_ESTIMATE; at = take_next()) {
        const int32_t first = first_arrival[at], end = first_arrival[at + 1];
        surveyed += end - first;
        if (surveyed > SURVEYED_ROUTES) return earliest[at];
        for (int32_t i = first; i < end; i++) {
            const Route route = routes[arrivals[i]];
            const Visit visit = {earliest[at] + route.ride, route.from};
            offer(visit);
        }
    }
    return MAX_ESTIMATE;
}

static void estimate_times_to(const uint32_t goal) {
    const uint32_t radius = survey(goal);
    for (int32_t c = 1; c <= MAX_CHECKPOINTS; c++)
        estimate[c] = (uint16_t)least(earliest[c], radius);
}

static uint32_t wait_and_ride(const Departure *const route, const uint64_t now) {
    const uint32_t period = route->period;
    const uint32_t wait = period - 1 - (uint32_t)((now + period - 1) % period);
    return wait + route->ride;
}

/* Offers one visit to each neighbour, by the best of the parallel routes that lead there. A visit
 * that is no earlier than the goal's best would never come up. */
static void catch_buses(const uint32_t from, const uint32_t goal, const uint32_t elapsed,
                        const uint64_t now) {
    const Departure *route = departures + first_departure[from];
    const Departure *const end = departures + first_departure[from + 1];
    while (route < end) {
        const uint32_t to = route->to;
        uint32_t minutes = wait_and_ride(route, now);
        for (route++; route < end && route->to == to; route++)
            minutes = least(minutes, wait_and_ride(route, now));
        const Visit visit = {elapsed + minutes + estimate[to], to};
        if (visit.time < earliest[goal]) offer(visit);
    }
}

/* The clock on reaching the goal, or -1. As in any A*, a visit's time includes its estimate. */
static int64_t run_leg(const uint32_t start, const uint32_t goal, const int64_t clock) {
    estimate_times_to(goal);
    start_search(start, estimate[start]);
    for (uint32_t at = start; at != NOWHERE; at = take_next()) {
        const uint32_t elapsed = earliest[at] - estimate[at];
        const int64_t now = clock + elapsed; /* up to M * 2e8 = 1e10 */
        if (at == goal) return now;
        catch_buses(at, goal, elapsed, (uint64_t)now);
    }
    return -1;
}

static int64_t finish_time(void) {
    int64_t clock = 0;
    for (int32_t i = 1; i < sheet_length && clock >= 0; i++)
        clock = run_leg(sheet[i - 1], sheet[i], clock);
    return clock;
}

int main(void) {
    read_race();
    group_routes();
    printf("%" PRId64 "\n", finish_time());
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
