/* Bus race: the earliest time to visit checkpoints in a given order, on buses that run by a period.
 *
 * Idea: arriving earlier never hurts, so each leg is one run of Dijkstra's algorithm from the time
 *       the last leg ended. A wait and a ride take under 20000 minutes together, so the queue is a
 *       dial with one slot a minute instead of a heap.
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

enum { BUFFER_SIZE = 1 << 16, END = -1 };
static enum { UNKNOWN, BYTES, UTF16_LITTLE, UTF16_BIG } encoding;
static unsigned char buffer[BUFFER_SIZE + 8]; /* read_number looks up to 8 bytes past the data */
static size_t cursor, filled;                 /* buffer[cursor..filled) is unread; a 0 follows */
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
    if (!fault && low <= value && value <= high) return value;
    fprintf(stderr, PROGRAM ": line %" PRId64 ": %s %s between %" PRId64 " and %" PRId64 "\n",
            where, name, fault ? fault : "must be", low, high);
    exit(1);
}

/* The position of the lowest set bit; `bits` must not be 0. */
static uint32_t lowest_bit(const uint64_t bits) {
#if defined(__GNUC__) && !defined(__TINYC__)
    return (uint32_t)__builtin_ctzll(bits);
#else
    uint32_t position = 0;
    while (!(bits >> position & 1)) position++;
    return position;
#endif
}

/* The usual case, up to 7 digits and one blank, is parsed as one word with no loop to mispredict:
 * the digits move to its top, and each multiplication joins neighbours: 1 2 3 4, 12 34, 1234. */
static inline int64_t read_number(const char *const name, const int64_t low, const int64_t high) {
    const unsigned char *const p = buffer + cursor;
    uint64_t word = p[0] | (uint64_t)p[1] << 8 | (uint64_t)p[2] << 16 | (uint64_t)p[3] << 24 |
                    (uint64_t)p[4] << 32 | (uint64_t)p[5] << 40 | (uint64_t)p[6] << 48 |
                    (uint64_t)p[7] << 56;
    word ^= 0x3030303030303030U; /* digits become 0..9; adding 0x76 overflows any larger byte */
    const uint64_t others = ((word + 0x7676767676767676U) | word) & 0x8080808080808080U;
    size_t length = lowest_bit(others | 0x8000000000000000U) / 8;
    if (length == 0 || encoding != BYTES) return read_number_slowly(name, low, high);
    word = (word << (64 - 8 * length)) * (1 + (10 << 8)) >> 8 & 0x00FF00FF00FF00FFU;
    word = word * (1 + (100 << 16)) >> 16 & 0x0000FFFF0000FFFFU;
    const int64_t value = (int64_t)(word * (1 + (UINT64_C(10000) << 32)) >> 32);
    if (p[length] == '\r' && p[length + 1] == '\n') length++;
    if (!is_blank(p[length]) || value < low || value > high)
        return read_number_slowly(name, low, high);
    line += p[length] == '\n';
    after_cr = false;
    cursor += length + 1;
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

typedef struct {
    uint16_t from, to, period, ride; /* A, B, C and D */
} Route;

static Route listed[MAX_ROUTES], routes[MAX_ROUTES];
static uint16_t first_route[MAX_CHECKPOINTS + 2], sheet[MAX_SHEET];
static int32_t checkpoint_count, sheet_length;

static void read_timetable(void) {
    checkpoint_count = (int32_t)read_number("N", 1, MAX_CHECKPOINTS);
    const int32_t route_count = (int32_t)read_number("K", 0, MAX_ROUTES);
    for (Route *route = listed; route < listed + route_count; route++) {
        route->from = (uint16_t)read_number("A", 1, checkpoint_count);
        route->to = (uint16_t)read_number("B", 1, checkpoint_count);
        route->period = (uint16_t)read_number("C", 1, MAX_MINUTES);
        route->ride = (uint16_t)read_number("D", 0, MAX_MINUTES);
        first_route[route->from]++;
    }
    for (int32_t c = 1; c <= checkpoint_count + 1; c++) first_route[c] += first_route[c - 1];
    for (int32_t i = 0; i < route_count; i++) routes[--first_route[listed[i].from]] = listed[i];
}

static void read_route_sheet(void) {
    sheet_length = (int32_t)read_number("M", 1, MAX_SHEET);
    for (int32_t i = 0; i < sheet_length; i++)
        sheet[i] = (uint16_t)read_number("P", 1, checkpoint_count);
}

/* ---- The dial ---- */

enum { SLOTS = 1 << 15, WORDS = SLOTS / 64, GROUPS = WORDS / 64 };
static struct { uint16_t checkpoint, next; } entries[MAX_ROUTES + 2];
static uint16_t head[SLOTS];
static uint64_t busy[WORDS], busy_words[GROUPS];
static uint32_t pushed, popped;
static uint32_t arrival[MAX_CHECKPOINTS + 1];

static inline void push(const uint16_t checkpoint, const uint32_t time) {
    const uint32_t slot = time % SLOTS;
    entries[++pushed].checkpoint = checkpoint;
    entries[pushed].next = busy[slot / 64] >> slot % 64 & 1 ? head[slot] : 0;
    head[slot] = (uint16_t)pushed;
    busy[slot / 64] |= UINT64_C(1) << slot % 64;
    busy_words[slot / 4096] |= UINT64_C(1) << slot / 64 % 64;
}

static inline uint16_t pop(uint32_t *const time) {
    uint32_t slot = *time % SLOTS, word = slot / 64;
    uint64_t bits = busy[word] >> slot % 64 << slot % 64;
    if (!bits) {
        word = (word + 1) % WORDS;
        uint32_t group = word / 64;
        uint64_t words = busy_words[group] >> word % 64 << word % 64;
        while (!words) words = busy_words[group = (group + 1) % GROUPS];
        word = group * 64 + lowest_bit(words);
        bits = busy[word];
    }
    slot = word * 64 + lowest_bit(bits);
    *time += (slot - *time) % SLOTS;
    const uint16_t entry = head[slot];
    head[slot] = entries[entry].next;
    busy[word] ^= (uint64_t)(head[slot] == 0) << slot % 64;
    busy_words[word / 64] ^= (uint64_t)(busy[word] == 0) << word % 64;
    popped++;
    return entries[entry].checkpoint;
}

static int64_t run_leg(const uint16_t start, const uint16_t goal, const int64_t clock) {
    memset(arrival, 0xFF, sizeof arrival);
    memset(busy, 0, sizeof busy);
    memset(busy_words, 0, sizeof busy_words);
    uint32_t now = pushed = popped = 0;
    push(start, arrival[start] = 0);
    while (popped < pushed) {
        const uint16_t here = pop(&now);
        if (here == goal) return clock + now;
        if (arrival[here] != now) continue;
        for (const Route *r = routes + first_route[here], *end = routes + first_route[here + 1]; r < end; r++) {
            const uint32_t wait = r->period - 1 - (uint32_t)((uint64_t)(clock + now + r->period - 1) % r->period);
            const uint32_t time = now + wait + r->ride;
            if (time < arrival[r->to]) push(r->to, arrival[r->to] = time);
        }
    }
    return -1;
}

static int64_t finish_time(void) {
    int64_t clock = 0;
    for (int32_t i = 1; i < sheet_length && clock >= 0; i++) clock = run_leg(sheet[i - 1], sheet[i], clock);
    return clock;
}

int main(void) {
    read_timetable();
    read_route_sheet();
    warn_of_leftovers();
    require_io(printf("%" PRId64 "\n", finish_time()) > 0 && fflush(stdout) == 0);
    return 0;
}
