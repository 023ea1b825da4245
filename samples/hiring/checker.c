/* checker INPUT OUTPUT ANSWER
 * Judges an output for Hiring, which has many right answers, in exact arithmetic. It prints one
 * line on standard error and exits with one of testlib's codes. */
#include <inttypes.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ACCEPTED = 0, WRONG = 1, MALFORMED = 2, CASE_AT_FAULT = 3, HALF_CREDIT = 7 };
enum { MAX_CANDIDATES = 500000, MAX_VALUE = 20000 };
static const int64_t MAX_BUDGET = INT64_C(10000000000);

/* An answer that does not fit the input may be the right one for the input that was meant. */
#define EITHER_AT_FAULT "the input or the expected file is at fault: "

static void finish(const int code, const char *const format, ...) {
    va_list values;
    va_start(values, format);
    vfprintf(stderr, format, values);
    va_end(values);
    fputc('\n', stderr);
    exit(code);
}

/* ---- Numbers, from a file saved in any of the ways that the solution accepts ---- */

enum { NO_MORE = -1, NOT_A_NUMBER = -2, LEADING_ZERO = -3 };
enum { CTRL_Z = 0x1A, NO_BREAK_SPACE = 0xA0, ZERO_WIDTH_SPACE = 0x200B };
static FILE *file;
static enum { BYTES, UTF16_LITTLE, UTF16_BIG } encoding;
static bool reading_output; /* there a leading zero is refused, as by testlib; not in a case */

/* A byte-order mark tells the encoding, or else a zero in the first two bytes. */
static void open_file(const char *const path, const int code_if_missing) {
    if (file) fclose(file);
    file = fopen(path, "rb");
    if (!file) finish(code_if_missing, "cannot open %s", path);
    const int first = getc(file), second = getc(file), third = getc(file);
    const bool little_mark = first == 0xFF && second == 0xFE;
    const bool big_mark = first == 0xFE && second == 0xFF;
    encoding = BYTES;
    if (little_mark || second == 0) encoding = UTF16_LITTLE;
    if (big_mark || first == 0) encoding = UTF16_BIG;
    if (first == 0xEF && second == 0xBB && third == 0xBF) return;
    fseek(file, little_mark || big_mark ? 2 : 0, SEEK_SET);
}

static bool skip_byte(const int wanted) {
    const int byte = getc(file);
    if (byte != wanted) ungetc(byte, file);
    return byte == wanted;
}

static int next_char(void) {
    const int first = getc(file);
    if (encoding == BYTES) {
        if (first == 0xC2 && skip_byte(0xA0)) return NO_BREAK_SPACE;
        if (first == 0xE2 && skip_byte(0x80) && skip_byte(0x8B)) return ZERO_WIDTH_SPACE;
        return first;
    }
    const int second = getc(file);
    if (second == EOF) return first == EOF || first == 0 || first == CTRL_Z ? EOF : '?';
    return encoding == UTF16_BIG ? first << 8 | second : second << 8 | first;
}

static bool is_blank(const int c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\n' || c == 0 || c == CTRL_Z ||
           c == NO_BREAK_SPACE || c == ZERO_WIDTH_SPACE;
}

static bool is_digit(const int c) { return c >= '0' && c <= '9'; }

/* Skips lines without digits. A digit after a '#', as in "Input #1", does not count.
 * Returns the first digit, or '?' if its line has text before it. */
static int skip_headings(void) {
    bool after_text = false, after_hash = false;
    for (int c = next_char(); c != EOF; c = next_char()) {
        if (is_digit(c) && !after_hash) return after_text ? '?' : c;
        if (c == '\n' || c == '\r') {
            after_text = false;
            after_hash = false;
        }
        if (c == '#') after_hash = true;
        if (!is_blank(c)) after_text = true;
    }
    return EOF;
}

/* The first word from `c` on, as a number. One past every limit stays so, however long it is. */
static int64_t number_from(int c) {
    while (is_blank(c)) c = next_char();
    if (c == EOF) return NO_MORE;
    int64_t value = 0;
    for (int64_t length = 0; c != EOF && !is_blank(c); length++, c = next_char()) {
        if (reading_output && length > 0 && value == 0) value = LEADING_ZERO;
        if (!is_digit(c)) value = NOT_A_NUMBER;
        if (value >= 0 && value <= MAX_BUDGET) value = value * 10 + (c - '0');
    }
    return value;
}

static int64_t next_number(void) { return number_from(next_char()); }

/* ---- The input ---- */

static int32_t wage[MAX_CANDIDATES + 1], skill[MAX_CANDIDATES + 1];
static int64_t candidate_count, budget;

static int64_t within(const int64_t value, const int64_t low, const int64_t high) {
    if (value < low || value > high)
        finish(CASE_AT_FAULT, "the input file is at fault: a number is missing or out of range");
    return value;
}

static void read_input(const char *const path) {
    open_file(path, CASE_AT_FAULT);
    candidate_count = within(number_from(skip_headings()), 0, MAX_CANDIDATES);
    budget = within(next_number(), 0, MAX_BUDGET);
    for (int64_t i = 1; i <= candidate_count; i++) {
        wage[i] = (int32_t)within(next_number(), 1, MAX_VALUE);
        skill[i] = (int32_t)within(next_number(), 1, MAX_VALUE);
    }
}

/* ---- Crews ---- */

/* A crew costs pay / per. With pay <= 2e14 and per <= 2e4, cross products fit in 63 bits. */
typedef struct {
    int64_t size, pay, per;
    char fault[160];    /* empty if the list is a crew within the budget */
    bool exceeds_input; /* the fault is a number over N, or a cost over the budget */
} Crew;

static bool listed[MAX_CANDIDATES + 1];

static const char *fault_of_entry(const int64_t i) {
    if (i == NO_MORE) return "is missing";
    if (i == NOT_A_NUMBER) return "is not a whole number";
    if (i == LEADING_ZERO) return "has a leading zero";
    if (i < 1 || i > candidate_count) return "is not between 1 and N";
    return listed[i] ? "repeats an earlier one" : NULL;
}

static void read_members(Crew *const crew) {
    memset(listed, 0, (size_t)candidate_count + 1);
    int64_t total_skill = 0, top_wage = 0;
    for (int64_t place = 1; place <= crew->size; place++) {
        const int64_t i = next_number();
        const char *const fault = fault_of_entry(i);
        if (fault) {
            snprintf(crew->fault, sizeof crew->fault, "entry %" PRId64 " of the list %s", place,
                     fault);
            crew->exceeds_input = i > candidate_count;
            return;
        }
        listed[i] = true;
        total_skill += skill[i];
        if (wage[i] * crew->per > top_wage * skill[i]) {
            top_wage = wage[i];
            crew->per = skill[i];
        }
    }
    crew->pay = total_skill * top_wage;
    if (next_number() != NO_MORE) {
        snprintf(crew->fault, sizeof crew->fault, "the list has more than %" PRId64 " entries",
                 crew->size);
    } else if (crew->pay > budget * crew->per) {
        const double over = (double)(crew->pay - budget * crew->per) / (double)crew->per;
        snprintf(crew->fault, sizeof crew->fault,
                 "the crew costs %" PRId64 "/%" PRId64 ", over the budget of %" PRId64 " by %.3g",
                 crew->pay, crew->per, budget, over);
        crew->exceeds_input = true;
    }
}

static Crew read_crew(const int first_char) {
    Crew crew = {number_from(first_char), 0, 1, "it does not start with the size of a crew", false};
    if (crew.size < 0) return crew;
    crew.fault[0] = '\0';
    read_members(&crew);
    return crew;
}

int main(const int count, char **const arguments) {
    if (count != 4) finish(CASE_AT_FAULT, "usage: checker INPUT OUTPUT ANSWER");
    read_input(arguments[1]);
    open_file(arguments[3], CASE_AT_FAULT);
    const Crew best = read_crew(skip_headings());
    if (best.exceeds_input) finish(CASE_AT_FAULT, EITHER_AT_FAULT "%s", best.fault);
    if (best.fault[0]) finish(CASE_AT_FAULT, "the expected file is at fault: %s", best.fault);
    open_file(arguments[2], MALFORMED);
    reading_output = true;
    const Crew crew = read_crew(next_char()); /* no judge forgives a heading in an output */
    if (crew.size == LEADING_ZERO) finish(MALFORMED, "malformed output: H has a leading zero");
    if (crew.size < 0) finish(MALFORMED, "malformed output: %s", crew.fault);

    if (crew.size > best.size && !crew.fault[0])
        finish(CASE_AT_FAULT, EITHER_AT_FAULT "%" PRId64 " can be hired, not %" PRId64, crew.size,
               best.size);
    if (crew.size != best.size)
        finish(WRONG, "H is %" PRId64 ", expected %" PRId64, crew.size, best.size);
    if (crew.fault[0]) finish(HALF_CREDIT, "H is right, but %s", crew.fault);

    const int64_t excess = crew.pay * best.per - best.pay * crew.per;
    const double gap = (double)(excess > 0 ? excess : -excess) / (double)(crew.per * best.per);
    if (excess != 0)
        finish(excess > 0 ? HALF_CREDIT : CASE_AT_FAULT,
               "%s by %.3g: it costs %" PRId64 "/%" PRId64 ", the expected one %" PRId64
               "/%" PRId64,
               excess > 0 ? "H is right, but the crew is dearer"
                          : EITHER_AT_FAULT "the crew is cheaper",
               gap, crew.pay, crew.per, best.pay, best.per);
    finish(ACCEPTED, "ok: %" PRId64 " hired at the least cost", crew.size);
    return ACCEPTED;
}
