/* Bus race: the earliest time to visit checkpoints in a given order, on buses that run by a period.
 *
 * Idea: arriving earlier never hurts, so each leg is one run of Dijkstra's algorithm from the time
 *       the last leg ended. A wait and a ride take under 20000 minutes together, so the queue is a
 *       dial of one-minute slots, not a heap. A short search back from the goal steers it (A*).
 * Cost: O(M * (N + K)) time and O(N + K) memory. Proof: docs/bus_race.md.
 */
#include <fcntl.h>
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define PROGRAM "bus_race"

/* ---- Limits ---- */

enum { MAX_CHECKPOINTS = 10000, MAX_ROUTES = 50000, MAX_MINUTES = 10000, MAX_SHEET = 50 };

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

/* ---- The timetable ---- */

enum { FROM, TO };
typedef struct {
    uint16_t end[2], period, ride; /* A and B, C, D */
} Route;

/* Routes counting-sorted by one end: checkpoint c has those from first[c] up to first[c + 1]. */
typedef struct {
    Route routes[MAX_ROUTES];
    uint16_t first[MAX_CHECKPOINTS + 2];
} Timetable;

static Timetable leaving, entering;
static int32_t checkpoint_count, route_count, sheet_length; /* N, K and M */
static uint16_t sheet[MAX_SHEET];                           /* P */

static void group_routes(const Route *const routes, const int side, Timetable *const table) {
    for (int32_t i = 0; i < route_count; i++) table->first[routes[i].end[side]]++;
    for (int32_t c = 0; c <= checkpoint_count; c++) table->first[c + 1] += table->first[c];
    for (int32_t i = 0; i < route_count; i++)
        table->routes[--table->first[routes[i].end[side]]] = routes[i];
}

static void read_race(void) {
    checkpoint_count = (int32_t)read_number("N", 1, MAX_CHECKPOINTS);
    route_count = (int32_t)read_number("K", 0, MAX_ROUTES);
    for (Route *route = entering.routes; route < entering.routes + route_count; route++) {
        route->end[FROM] = (uint16_t)read_number("A", 1, checkpoint_count);
        route->end[TO] = (uint16_t)read_number("B", 1, checkpoint_count);
        route->period = (uint16_t)read_number("C", 1, MAX_MINUTES);
        route->ride = (uint16_t)read_number("D", 0, MAX_MINUTES);
    }
    sheet_length = (int32_t)read_number("M", 1, MAX_SHEET);
    for (int32_t i = 0; i < sheet_length; i++)
        sheet[i] = (uint16_t)read_number("P", 1, checkpoint_count);
    group_routes(entering.routes, FROM, &leaving); /* `entering` only lent its room so far */
    group_routes(leaving.routes, TO, &entering);
}

/* ---- The dial: a priority queue with a slot for each minute ---- */

/* Times count from the start of a search, so they stay near N * 20000 = 2e8 and fit in 32 bits. */
typedef struct {
    uint32_t time, checkpoint;
} Visit;
static const Visit NO_VISIT = {UINT32_MAX,
                               0}; /* checkpoint 0 does not exist and is never reached */

/* Slots are reused round and round. A bit marks each busy slot, word of 64 and sector of 4096. */
enum { SECTOR = 64 * 64, SECTORS = 8, SLOTS = SECTORS * SECTOR };
static struct {
    uint64_t busy_slots[SLOTS / 64], busy_words[SECTORS];
    uint32_t busy_sectors; /* its 8 bits stand twice, so a shift reads them round the turn */
    uint32_t entry_count;
    uint16_t top_entry[SLOTS]; /* a slot is a stack of entries; 0 is its bottom */
} dial;
static struct {
    uint16_t checkpoint, below;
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
    const uint32_t slot = visit.time % SLOTS, entry = ++dial.entry_count;
    entries[entry].checkpoint = (uint16_t)visit.checkpoint;
    entries[entry].below = dial.top_entry[slot];
    dial.top_entry[slot] = (uint16_t)entry;
    dial.busy_slots[slot / 64] |= UINT64_C(1) << slot % 64;
    dial.busy_words[slot / SECTOR] |= UINT64_C(1) << slot / 64 % 64;
    dial.busy_sectors |= 0x101U << slot / SECTOR;
}

/* Removes the earliest visit. All must lie between `now` and 7 sectors, 28672 minutes, after it. */
static inline Visit pop(const uint32_t now) {
    const uint32_t ahead = lowest_bit(dial.busy_sectors >> now / SECTOR % SECTORS);
    const uint32_t sector = (now / SECTOR + ahead) % SECTORS;
    const uint32_t word = sector * 64 + lowest_bit(dial.busy_words[sector]);
    const uint32_t slot = word * 64 + lowest_bit(dial.busy_slots[word]);
    const Visit visit = {now + (slot - now) % SLOTS, entries[dial.top_entry[slot]].checkpoint};
    dial.top_entry[slot] = entries[dial.top_entry[slot]].below;
    /* Unmark whatever became empty, with no branch: x &= x - 1 clears the lowest bit. */
    dial.busy_slots[word] &= dial.busy_slots[word] - (dial.top_entry[slot] == 0);
    dial.busy_words[sector] &= dial.busy_words[sector] - (dial.busy_slots[word] == 0);
    dial.busy_sectors ^= (dial.busy_words[sector] == 0) * 0x101U << sector;
    return visit;
}

/* ---- Dijkstra's algorithm ---- */

/* The earliest pending visit is held outside the dial: a chain of routes then never touches it. */
static Visit next;
static uint32_t earliest[MAX_CHECKPOINTS + 1];

static uint32_t least(const uint32_t a, const uint32_t b) { return a < b ? a : b; }

static inline void offer(const Visit visit) {
    if (visit.checkpoint == next.checkpoint) { /* parallel routes, most often */
        earliest[next.checkpoint] = next.time = least(next.time, visit.time);
    } else if (visit.time < earliest[visit.checkpoint]) {
        earliest[visit.checkpoint] = visit.time;
        if (visit.time >= next.time) {
            push(visit);
        } else {
            if (next.checkpoint) push(next);
            next = visit;
        }
    }
}

static inline Visit take_next(void) {
    const Visit visit = next;
    do next = dial.busy_sectors ? pop(visit.time) : NO_VISIT;
    while (next.time != earliest[next.checkpoint]); /* until one is not outdated, or none is left */
    return visit;
}

static Visit start_search(const uint32_t checkpoint, const uint32_t time) {
    memset(earliest, 0xFF, sizeof earliest);
    memset(&dial, 0, sizeof dial);
    earliest[next.checkpoint = checkpoint] = next.time = time;
    return take_next();
}

/* ---- The race ---- */

/* estimate[c] never exceeds the time from c to the goal. 20000 + MAX_ESTIMATE fits in the dial. */
enum { SURVEYED_ROUTES = 1000, MAX_ESTIMATE = 8192 };
static uint16_t estimate[MAX_CHECKPOINTS + 1];

/* Searches back from the goal, ignoring waits; all beyond where it stops is at least that far. */
static void estimate_times_to(const uint32_t goal) {
    Visit at = start_search(goal, 0);
    for (int32_t surveyed = 0; at.time < MAX_ESTIMATE; at = take_next()) {
        const uint16_t *const first = &entering.first[at.checkpoint];
        if ((surveyed += first[1] - first[0]) > SURVEYED_ROUTES) break;
        for (const Route *r = entering.routes + first[0]; r < entering.routes + first[1]; r++) {
            const Visit visit = {at.time + r->ride, r->end[FROM]};
            offer(visit);
        }
    }
    const uint32_t radius = least(at.time, MAX_ESTIMATE);
    for (int32_t c = 1; c <= MAX_CHECKPOINTS; c++)
        estimate[c] = (uint16_t)least(earliest[c], radius);
}

/* Offers the first bus of every route. Whether one helps is a coin toss to the processor, so the
 * helpful ones are sifted without a branch; on a chain, with nothing pending, that does not pay. */
static void take_buses(const uint32_t from, const uint32_t elapsed, const uint64_t now) {
    static Visit helpful[MAX_ROUTES];
    const bool on_chain = !next.checkpoint;
    int32_t count = 0;
    const Route *const end = leaving.routes + leaving.first[from + 1];
    for (const Route *r = leaving.routes + leaving.first[from]; r < end; r++) {
        const uint32_t wait = r->period - 1U - (uint32_t)((now + r->period - 1) % r->period);
        const Visit visit = {elapsed + wait + r->ride + estimate[r->end[TO]], r->end[TO]};
        if (on_chain) {
            offer(visit);
        } else {
            helpful[count] = visit;
            count += visit.time < earliest[visit.checkpoint];
        }
    }
    for (int32_t i = 0; i < count; i++) offer(helpful[i]);
}

/* The clock on reaching the goal, or -1. As in any A*, a visit's time includes its estimate. */
static int64_t run_leg(const uint32_t start, const uint32_t goal, const int64_t clock) {
    estimate_times_to(goal);
    for (Visit at = start_search(start, estimate[start]); at.checkpoint; at = take_next()) {
        const uint32_t elapsed = at.time - estimate[at.checkpoint];
        const int64_t now = clock + elapsed; /* up to M * 2e8 = 1e10 */
        if (at.checkpoint == goal) return now;
        take_buses(at.checkpoint, elapsed, (uint64_t)now);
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
    warn_of_leftovers();
    require_io(printf("%" PRId64 "\n", finish_time()) > 0 && fflush(stdout) == 0);
    return 0;
}
