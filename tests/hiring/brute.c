/* Prices every subset of up to 12 candidates. */
#include "../lib/textbook.h"

enum { CANDIDATES = 12 };
static int64_t count, wage[CANDIDATES], skill[CANDIDATES];

typedef struct {
    uint32_t members;
    int64_t size, pay, per; /* it costs pay / per */
} Crew;

/* Whoever is paid just their minimum fixes the others' pay; the dearest choice satisfies all. */
static Crew price(const uint32_t members) {
    Crew crew = {members, 0, 0, 1};
    for (int64_t i = 0; i < count; i++) {
        if (!(members >> i & 1)) continue;
        int64_t pay = 0;
        for (int64_t j = 0; j < count; j++) pay += (members >> j & 1) * wage[i] * skill[j];
        if (pay * crew.per > crew.pay * skill[i]) crew.pay = pay, crew.per = skill[i];
        crew.size++;
    }
    return crew;
}

static void answer_case(void) {
    count = scan();
    const int64_t budget = scan();
    for (int64_t i = 0; i < count; i++) wage[i] = scan(), skill[i] = scan();
    Crew best = price(0);
    for (uint32_t members = 1; members < 1U << count; members++) {
        const Crew crew = price(members);
        if (crew.pay > budget * crew.per || crew.size < best.size) continue;
        if (crew.size > best.size || crew.pay * best.per < best.pay * crew.per) best = crew;
    }
    printf("%" PRId64, best.size);
    for (int64_t i = 0; i < count; i++)
        if (best.members >> i & 1) printf(" %" PRId64, i + 1);
    putchar('\n');
}

int main(void) {
    for (;;) answer_case();
}
