/* Hiring (IOI 2009): hire the most candidates within a budget, and among such crews the cheapest.
 *
 * Idea: a crew is paid at the highest rate S/Q in it, so at a given rate the best crew is the
 *       least skilled of those who accept that rate. A coarse census finds the band of rates that
 *       can hold the optimum; only that band is sorted and swept. All arithmetic is in integers.
 * Cost: O(N + max Q) time and memory. Proof: docs/hiring.md.
 */
#include <fcntl.h>
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define PROGRAM "hiring"

/* ---- Limits ---- */

enum { MAX_CANDIDATES = 500000, MAX_WAGE = 20000, MAX_SKILL = 20000 };
static const int64_t MAX_BUDGET = INT64_C(10000000000);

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

/* ---- Candidates and their rates ---- */

typedef struct {
    uint16_t wage, skill; /* S and Q; the pair also stands for the rate S/Q */
} Rate;

/* The census counts candidates in rows by rate and in columns by skill. Column c holds the skills
 * above c^2 and up to (c + 1)^2: small skills, where rounding hurts most, get narrow columns. */
enum { ROWS = 256, COLUMNS = 142 };
static int32_t census[ROWS][COLUMNS];

static Rate candidates[MAX_CANDIDATES];
static int32_t candidate_count; /* N */
static int64_t budget;          /* W */

static bool is_lower(const Rate a, const Rate b) { return a.wage * b.skill < b.wage * a.skill; }

/* A rate's key is the rate squeezed, in order, into (0, 2): S/Q up to 1, then 2 - Q/S. Unequal
 * rates stay at least 1/20000^2 > 2^-29 apart, so two digits of 15 bits order them exactly.
 * Long division finds either digit; each dividend is under 40000 * 2^14 < 2^30. */
enum { DIGIT_BITS = 15, DIGITS = 1 << DIGIT_BITS };
typedef enum { LOW_DIGIT, HIGH_DIGIT } Place;

static uint32_t key_digit(const Rate rate, const Place place) {
    const uint32_t larger = rate.wage > rate.skill ? rate.wage : rate.skill;
    const uint32_t dividend = (rate.wage + larger - rate.skill) << (DIGIT_BITS - 1);
    return (place == HIGH_DIGIT ? dividend : dividend % larger << DIGIT_BITS) / larger;
}

static void read_candidates(void) {
    static uint8_t column_of[MAX_SKILL + 1];
    for (int32_t skill = 1, column = 0; skill <= MAX_SKILL; skill++) {
        column += skill > (column + 1) * (column + 1);
        column_of[skill] = (uint8_t)column;
    }
    candidate_count = (int32_t)read_number("N", 0, MAX_CANDIDATES);
    budget = read_number("W", 0, MAX_BUDGET);
    for (int32_t i = 0; i < candidate_count; i++) {
        Rate rate;
        rate.wage = (uint16_t)read_number("S", 1, MAX_WAGE);
        rate.skill = (uint16_t)read_number("Q", 1, MAX_SKILL);
        candidates[i] = rate;
        census[key_digit(rate, HIGH_DIGIT) / (DIGITS / ROWS)][column_of[rate.skill]]++;
    }
}

/* ---- The band of rates that can hold the optimum ---- */

/* The lowest rate of a row: its key turned back. Row ROWS starts at infinity, a fraction over 0. */
static Rate row_start(const int32_t row) {
    const int32_t larger = ROWS / 2;
    const Rate start = {(uint16_t)(row < larger ? row : larger),
                        (uint16_t)(row < larger ? larger : ROWS - row)};
    return start;
}

/* How many of `people` the budget buys at `rate`, with skills rounded within a column. */
static int64_t crew_size(const int32_t *const people, const Rate rate, const bool round_up) {
    int64_t size = 0, room = rate.wage > 0 ? budget * rate.skill / rate.wage : INT64_MAX;
    for (int64_t column = 0; column < COLUMNS; column++) {
        const int64_t skill = round_up ? (column + 1) * (column + 1) : column * column + 1;
        if (people[column] * skill > room) return size + room / skill;
        size += people[column];
        room -= people[column] * skill;
    }
    return size;
}

/* Rounding rates and skills up gives a crew size that is surely reached; rounding them down gives
 * the most that a row can hope for. The band [low, high) spans the rows whose hope is enough. */
static void find_band(Rate *const low, Rate *const high) {
    int32_t people[COLUMNS] = {0}, first = 0, last = ROWS - 1;
    int64_t hope[ROWS], sure = 0;
    for (int32_t row = 0; row < ROWS; row++) {
        for (int32_t column = 0; column < COLUMNS; column++) people[column] += census[row][column];
        const int64_t size = crew_size(people, row_start(row + 1), true);
        if (size > sure) sure = size;
        hope[row] = crew_size(people, row_start(row), false);
    }
    while (hope[first] < sure) first++;
    while (hope[last] < sure) last--;
    *low = row_start(first);
    *high = row_start(last + 1);
}

/* ---- The sweep ---- */

/* Of those who accept `rate`: everyone with a skill under `limit`, and `at_limit` with just it. */
typedef struct {
    Rate rate;
    int32_t size, limit, at_limit;
    int64_t total_skill;
} Crew;

static Rate band[MAX_CANDIDATES], half_sorted[MAX_CANDIDATES];
static int32_t band_size, hired[MAX_SKILL + 1]; /* hired[q]: members of skill q */

/* Hires everyone below the band, and sets aside those inside it. Neither step branches. */
static void split_candidates(void) {
    Rate low, high;
    find_band(&low, &high);
    for (int32_t i = 0; i < candidate_count; i++) {
        const Rate rate = candidates[i];
        hired[rate.skill] += is_lower(rate, low);
        band[band_size] = rate;
        band_size += is_lower(rate, high) - is_lower(rate, low);
    }
}

/* One pass of a radix sort: a stable counting sort of the band. */
static void sort_by_digit(const Rate *const from, Rate *const to, const Place place) {
    static int32_t end[DIGITS];
    memset(end, 0, sizeof end);
    for (int32_t i = 0; i < band_size; i++) end[key_digit(from[i], place)]++;
    for (int32_t digit = 1; digit < DIGITS; digit++) end[digit] += end[digit - 1];
    for (int32_t i = band_size; i-- > 0;) to[--end[key_digit(from[i], place)]] = from[i];
}

/* A crew costs total_skill * S/Q. Each side is at most W * Q * Q = 4e18, which fits in 63 bits. */
static bool is_no_worse(const Crew a, const Crew b) {
    if (a.size != b.size) return a.size > b.size;
    return a.total_skill * a.rate.wage * b.rate.skill <= b.total_skill * b.rate.wage * a.rate.skill;
}

/* Raises the rate through the band, letting the most skilled go whenever the budget is short.
 * A skill let go is never worth hiring again, so the limit only falls and counts replace a heap.
 * A later crew wins a tie, so the best one has seen everyone who accepts its rate. */
static Crew best_crew(void) {
    Crew crew = {{0, 1}, 0, MAX_SKILL, 0, 0}, best = crew;
    for (int32_t skill = 1; skill <= MAX_SKILL; skill++) {
        crew.size += hired[skill];
        crew.total_skill += (int64_t)hired[skill] * skill;
    }
    for (int32_t i = 0; i < band_size; i++) {
        crew.rate = band[i];
        if (crew.rate.skill > crew.limit) continue;
        hired[crew.rate.skill]++;
        crew.size++;
        crew.total_skill += crew.rate.skill;
        while (crew.total_skill * crew.rate.wage > budget * crew.rate.skill) {
            while (hired[crew.limit] == 0) crew.limit--;
            hired[crew.limit]--;
            crew.size--;
            crew.total_skill -= crew.limit;
        }
        crew.at_limit = hired[crew.limit];
        if (is_no_worse(crew, best)) best = crew;
    }
    return best;
}

/* ---- The answer ---- */

/* Lines gather in the reader's buffer. A line is its thousands and a ready-made ending; it is
 * written for every candidate and kept for the hired, which is cheaper than a branch. */
static void print_crew(Crew crew) {
    char thousands[12] = "", endings[1001 * 4] = "";
    for (int32_t at = 0; at < 4000; at += 4) sprintf(&endings[at], "%03" PRId32 "\n", at / 4);
    int32_t size = sprintf((char *)buffer, "%" PRId32 "\n", crew.size), length = 0;
    for (int32_t number = 1; number <= candidate_count; number++) {
        const Rate rate = candidates[number - 1];
        const bool accepts = !is_lower(crew.rate, rate);
        bool is_hired = accepts & (rate.skill < crew.limit);
        if (rate.skill == crew.limit && accepts) is_hired = crew.at_limit-- > 0;
        if (number % 1000 == 0) length = sprintf(thousands, "%" PRId32, number / 1000);
        const int32_t leading_zeros = (number < 10) + (number < 100);
        memcpy(&buffer[size], thousands, 4);
        memcpy(&buffer[size + length], &endings[number % 1000 * 4 + leading_zeros], 4);
        size += is_hired * (length + 4 - leading_zeros);
        if (size > BUFFER_SIZE - 8) {
            fwrite(buffer, 1, (size_t)size, stdout);
            size = 0;
        }
    }
    fwrite(buffer, 1, (size_t)size, stdout);
    require_io(fflush(stdout) == 0 && !ferror(stdout));
}

int main(void) {
    read_candidates();
    warn_of_leftovers();
    split_candidates();
    sort_by_digit(band, half_sorted, LOW_DIGIT);
    sort_by_digit(half_sorted, band, HIGH_DIGIT);
    print_crew(best_crew());
    return 0;
}
