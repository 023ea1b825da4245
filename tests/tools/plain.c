/* plain < TEXT
 * Copies text in the form that is compared: ASCII words, one space apart, on non-empty lines that
 * end in LF. It reads UTF-8 with or without a byte-order mark, and UTF-16 with one. */
#include <stdbool.h>
#include <stdio.h>

static int ahead[3]; /* the next three bytes */

static int next_byte(void) {
    const int byte = ahead[0];
    ahead[0] = ahead[1];
    ahead[1] = ahead[2];
    ahead[2] = getchar();
    return byte;
}

static void skip(const int count) {
    for (int i = 0; i < count; i++) next_byte();
}

static int next_char(const bool little, const bool big) {
    const int first = next_byte();
    if (first == EOF) return EOF;
    if (!little && !big) return first == 0xC2 && ahead[0] == 0xA0 ? next_byte() : first;
    const int second = next_byte();
    if (second == EOF) return '?';
    return little ? second << 8 | first : first << 8 | second;
}

int main(void) {
    skip(3);
    const bool little = ahead[0] == 0xFF && ahead[1] == 0xFE;
    const bool big = ahead[0] == 0xFE && ahead[1] == 0xFF;
    if (little || big) skip(2);
    if (ahead[0] == 0xEF && ahead[1] == 0xBB && ahead[2] == 0xBF) skip(3);

    bool line_begun = false, gap = false;
    for (int c = 0; c != EOF;) {
        c = next_char(little, big);
        if (c == EOF || c == '\n' || c == '\r') {
            if (line_begun) putchar('\n');
            line_begun = gap = false;
        } else if (c == ' ' || c == '\t' || c == 0xA0 || c == 0x1A) {
            gap = line_begun;
        } else {
            if (gap) putchar(' ');
            putchar(c > ' ' && c <= '~' ? c : '?');
            line_begun = true;
            gap = false;
        }
    }
    return fflush(stdout) != 0 || ferror(stdin);
}
