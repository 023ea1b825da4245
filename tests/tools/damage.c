/* damage SEED < TEXT
 * Copies a small text with a few bytes changed, added or lost, or with its end cut off. */
#include "../lib/generator.h"

static int any_byte(void) {
    static const char LIKELY[] = "0123456789999  \n\r\t-+.,e\x1A\xA0\xC2\xFE\xFF";
    return one_in(4) ? (int)between(0, 255) : LIKELY[between(0, sizeof LIKELY - 1)];
}

int main(const int count, char **const arguments) {
    if (count != 2) return 2;
    random_state = strtoull(arguments[1], NULL, 10);
    static char text[4096];
    const int64_t size = (int64_t)fread(text, 1, sizeof text, stdin);
    const int64_t end = one_in(10) ? between(0, size) : size, target = between(0, size);
    for (int64_t i = 0; i < end; i++) {
        const bool hit = i == target || one_in(size);
        if (hit)
            for (int64_t added = one_in(10) ? 25 : between(0, 2); added > 0; added--)
                putchar(any_byte());
        if (!hit || one_in(2)) putchar(text[i]);
    }
    return 0;
}
