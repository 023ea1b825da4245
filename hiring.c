/* Hiring (IOI 2009): hire the most candidates within a budget, and among such crews the cheapest.
 *
 * Idea: a crew is paid at the highest rate S/Q in it, so at a given rate the best crew is the
 *       least skilled of those who accept that rate. A coarse census finds the band of rates that
 *       can hold the optimum; only that band is sorted and swept. All arithmetic is in integers.
 * Cost: O(N + max Q) time and memory. Proof: docs/hiring.md.
 */
#define __STDC_FORMAT_MACROS /* older libraries give C++ the integer macros only on request */
#define __STDC_LIMIT_MACROS
#define __STDC_CONSTANT_MACROS
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PROGRAM "hiring"

/* ---- Limits ---- */

#define MAX_CANDIDATES 500000
#define MAX_WAGE 20000
#define MAX_SKILL 20000
#define MAX_BUDGET INT64_C(10000000000)

/* ---- From the reader, at the end of the file ---- */

static inline int64_t read_number(const char *name, int64_t low, int64_t high); /* or exits */
static void finish_input(void);  /* warns if data is left over */
static void finish_output(void); /* exits if the answer could not be written */

/* ---- Candidates and their rates ---- */

typedef struct {
    uint16_t wage, skill; /* S and Q; the pair also stands for the rate S/Q */
} Rate;

/* The census counts candidates in rows by rate and in columns by skill. Column c holds the skills
 * above c^2 and up to (c + 1)^2: small skills, where rounding hurts most, get narrow columns. */
#define ROWS 256
#define COLUMNS 142
#if MAX_SKILL > COLUMNS * COLUMNS
#error "Widen the census: COLUMNS squared must reach MAX_SKILL"
#endif
static int32_t census[ROWS][COLUMNS];

static Rate candidates[MAX_CANDIDATES];
static int32_t candidate_count; /* N */
static int64_t budget;          /* W */

static bool is_lower(const Rate a, const Rate b) { return a.wage * b.skill < b.wage * a.skill; }

/* A rate's key is the rate squeezed, in order, into (0, 2): S/Q up to 1, then 2 - Q/S. Unequal
 * rates stay at least 1/20000^2 > 2^-29 apart, so two digits of 15 bits order them exactly.
 * Long division finds either digit; each dividend is under 40000 * 2^14 < 2^30. */
#define DIGIT_BITS 15
#define DIGITS (1 << DIGIT_BITS)
#define KEY_SCALE (DIGITS / 2U * DIGITS) /* 2^29, the key of the rate 1 */
#if MAX_WAGE > KEY_SCALE / MAX_WAGE || MAX_SKILL > KEY_SCALE / MAX_SKILL || DIGIT_BITS > 16
#error "Widen the key: DIGIT_BITS can be 16; past that, widen Rate, is_lower and key_digit too"
#endif
typedef enum { LOW_DIGIT, HIGH_DIGIT } Place;

static uint32_t key_digit(const Rate rate, const Place place) {
    const uint32_t larger = rate.wage > rate.skill ? rate.wage : rate.skill;
    const uint32_t dividend = (rate.wage + larger - rate.skill) << (DIGIT_BITS - 1);
    if (place == HIGH_DIGIT) return dividend / larger;
    return ((dividend % larger) << DIGIT_BITS) / larger;
}

static void read_candidates(void) {
    static uint8_t column_of[MAX_SKILL + 1];
    for (int32_t skill = 1, column = 0; skill <= MAX_SKILL; skill++) {
        if (skill > (column + 1) * (column + 1)) column++;
        column_of[skill] = (uint8_t)column;
    }
    candidate_count = (int32_t)read_number("N", 0, MAX_CANDIDATES);
    budget = read_number("W", 0, MAX_BUDGET);
    for (int32_t i = 0; i < candidate_count; i++) {
        Rate rate;
        rate.wage = (uint16_t)read_number("S", 1, MAX_WAGE);
        rate.skill = (uint16_t)read_number("Q", 1, MAX_SKILL);
        candidates[i] = rate;
        const uint32_t row = key_digit(rate, HIGH_DIGIT) / (DIGITS / ROWS);
        census[row][column_of[rate.skill]]++;
    }
    finish_input();
}

/* ---- The band of rates that can hold the optimum ---- */

/* The lowest rate of a row: its key turned back. Row ROWS starts at infinity, a fraction over 0. */
static Rate row_start(const int32_t row) {
    const Rate below_one = {(uint16_t)row, ROWS / 2};
    const Rate from_one_up = {ROWS / 2, (uint16_t)(ROWS - row)};
    return row < ROWS / 2 ? below_one : from_one_up;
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
    for (int32_t i = band_size - 1; i >= 0; i--) {
        const uint32_t digit = key_digit(from[i], place);
        end[digit]--;
        to[end[digit]] = from[i];
    }
}

/* A crew costs total_skill * S/Q. Each side is at most W * Q * Q = 4e18, which fits in 63 bits. */
#if MAX_BUDGET > INT64_MAX / MAX_SKILL / MAX_SKILL
#error "Widen the products in is_no_worse beyond 64 bits"
#endif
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

/* Call once for each candidate: those with just the limit's skill use up the places for it. */
static inline bool takes(Crew *const crew, const Rate candidate) {
    const bool accepts = !is_lower(crew->rate, candidate);
    if (candidate.skill == crew->limit && accepts) {
        crew->at_limit--;
        return crew->at_limit >= 0;
    }
    return accepts & (candidate.skill < crew->limit); /* & has no branch, as && would */
}

/* From 1000 on, a line is two ready-made pieces: the thousands, and an ending such as "042\n". */
#define PIECE 4
#if MAX_CANDIDATES > 9999999
#error "Widen the copy of the thousands in print_thousand: it takes four digits"
#endif
static char endings[1000][PIECE];

static void fill_endings(void) {
    for (int32_t i = 0; i < 1000; i++) {
        endings[i][0] = (char)('0' + i / 100);
        endings[i][1] = (char)('0' + i / 10 % 10);
        endings[i][2] = (char)('0' + i % 10);
        endings[i][3] = '\n';
    }
}

/* A line is written for every candidate and kept for the hired, which is cheaper than a branch. */
static void print_thousand(Crew *const crew, const int32_t first) {
    char lines[1000 * 2 * PIECE];
    char thousands[sizeof "-2147483648"] = ""; /* room for any int32_t, so no compiler warns */
    const int32_t length = snprintf(thousands, sizeof thousands, "%" PRId32, first / 1000);
    int32_t size = 0;
    for (int32_t i = 0; i < 1000 && first + i <= candidate_count; i++) {
        memcpy(lines + size, thousands, PIECE);
        memcpy(lines + size + length, endings[i], PIECE);
        size += takes(crew, candidates[first + i - 1]) * (length + PIECE);
    }
    fwrite(lines, 1, (size_t)size, stdout);
}

/* Numbers under 1000 have no thousands, and are too few to need the pieces. */
static void print_crew(Crew crew) {
    static char output[1 << 16]; /* larger than the usual buffer, for fewer writes */
    setvbuf(stdout, output, _IOFBF, sizeof output);
    printf("%" PRId32 "\n", crew.size);
    for (int32_t number = 1; number < 1000 && number <= candidate_count; number++)
        if (takes(&crew, candidates[number - 1])) printf("%" PRId32 "\n", number);
    fill_endings();
    for (int32_t first = 1000; first <= candidate_count; first += 1000)
        print_thousand(&crew, first);
}

int main(void) {
    read_candidates();
    split_candidates();
    sort_by_digit(band, half_sorted, LOW_DIGIT);
    sort_by_digit(half_sorted, band, HIGH_DIGIT);
    print_crew(best_crew());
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
