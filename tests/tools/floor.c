/* The least that any solution must do: start, read every number, and print one. */
#define __STDC_FORMAT_MACROS /* it is also built as C++, on old libraries */
#include <inttypes.h>
#include <stdio.h>
#include <unistd.h>

int main(void) {
    static unsigned char buffer[1 << 16];
    uint64_t number = 0, digest = 0;
    for (;;) {
        const ssize_t size = read(0, buffer, sizeof buffer);
        if (size <= 0) return printf("%" PRIu64 "\n", digest ^ number) < 0;
        for (const unsigned char *c = buffer; c < buffer + size; c++) {
            if (*c > ' ') {
                number = number * 10 + (*c & 15U);
            } else {
                digest ^= number;
                number = 0;
            }
        }
    }
}
