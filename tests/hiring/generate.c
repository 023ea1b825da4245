/* Inputs for hiring.c. A full-size one has 500000 candidates. */
#include "../lib/generator.h"

enum { CANDIDATES = 500000, MOST = 20000 };
static const int64_t MAX_BUDGET = INT64_C(10000000000);
static int64_t count, wage[CANDIDATES], skill[CANDIDATES];

static void put_all(const int64_t budget) {
    put(count), put_last(budget < 0 ? 0 : budget > MAX_BUDGET ? MAX_BUDGET : budget);
    for (int64_t i = 0; i < count; i++) put(wage[i]), put_last(skill[i]);
}

static void draw(const int64_t people, const int64_t wages[2], const int64_t skills[2]) {
    count = people;
    for (int64_t i = 0; i < count; i++) {
        wage[i] = between(wages[0], wages[1]);
        skill[i] = between(skills[0], skills[1]);
    }
}

static void draw_up_to(const int64_t people, const int64_t most_wage, const int64_t most_skill) {
    draw(people, (const int64_t[]){1, most_wage}, (const int64_t[]){1, most_skill});
}

/* Rates just under 1. Near the largest skills, neighbours are as close as two rates can be. */
static void draw_close(const int64_t people, const int64_t least_skill, const int64_t least_gap) {
    draw(people, (const int64_t[]){least_gap, 2}, (const int64_t[]){least_skill, MOST});
    for (int64_t i = 0; i < count; i++) wage[i] = skill[i] - wage[i];
}

/* What a random crew costs, rounded either way; exact where that is a whole number. */
static int64_t cost_of_some_crew(void) {
    const int64_t share = between(1, 4);
    int64_t total_skill = 0, top_wage = 0, per = 1;
    for (int64_t i = 0; i < count; i++) {
        if (between(1, 4) > share) continue;
        total_skill += skill[i];
        if (wage[i] * per > top_wage * skill[i]) top_wage = wage[i], per = skill[i];
    }
    return (total_skill * top_wage + (one_in(2) ? per - 1 : 0)) / per;
}

static void tiny(void) {
    const int64_t people = between(one_in(8) ? 0 : 4, 10), most_wage = any_scale(MOST),
                  small = between(1, 8);
    switch (between(1, 6)) {
    case 1:
        draw_close(people, MOST - small, 1);
        break;
    case 2:
        draw_up_to(people, most_wage, any_scale(MOST));
        break;
    default:
        draw_up_to(people, small, between(1, 8));
    }
    const int64_t cost = cost_of_some_crew();
    put_all(cost - one_in(5));
}

static void mixed(void) {
    const int64_t people = any_scale(20000), most_wage = any_scale(MOST);
    draw_up_to(people, most_wage, any_scale(MOST));
    if (one_in(5)) draw_close(people, MOST - any_scale(MOST - 3), 0);
    put_all(any_scale(cost_of_some_crew() + 1));
}

static void random_people(void) {
    draw_up_to(scaled(CANDIDATES), MOST, MOST);
    put_all(scaled(2000000000));
}

static void everyone(void) {
    draw(scaled(CANDIDATES), (const int64_t[]){1, 9000}, (const int64_t[]){10000, MOST});
    put_all(MAX_BUDGET);
}

static void close_rates(void) {
    draw_close(scaled(CANDIDATES), 10000, 0);
    put_all(scaled(4000000000));
}

/* Every value at its largest; all together cost exactly the budget. */
static void extreme(void) {
    draw(scaled(CANDIDATES), (const int64_t[]){MOST, MOST}, (const int64_t[]){MOST, MOST});
    put_all(scaled(MAX_BUDGET));
}

/* Rates from 1/20000 to 20000, and total skill enough to test the overflow bounds. */
static void corners(void) {
    draw_up_to(scaled(CANDIDATES), 2, 2);
    for (int64_t i = 0; i < count; i++)
        wage[i] = wage[i] == 1 ? 1 : MOST, skill[i] = skill[i] == 1 ? 1 : MOST;
    put_all(scaled(MAX_BUDGET / 2));
}

/* The textbook's best case: short numbers, all alike. The census can rule nobody out. */
static void equal_rates(void) {
    draw(scaled(CANDIDATES), (const int64_t[]){7, 7}, (const int64_t[]){3, 3});
    put_all(scaled(3000000));
}

/* Sorted by rate, and each of 100 rates buys a crew of one size: the band holds everyone. */
static void flat_optimum(void) {
    count = scaled(CANDIDATES);
    for (int64_t i = 0; i < count; i++) wage[i] = 10000, skill[i] = MOST - i * 100 / count * 199;
    put_all(scaled(3000) * 10000);
}

/* Only one of the last two fits the budget. With the others' skills adding up to q(q + 1) + sign,
 * the two crews cost about q^2 = 4e8 and differ by 1 / (q(q + 1)), which a double cannot see. */
static void near_costs(const int64_t sign) {
    count = scaled(CANDIDATES);
    const int64_t others = count - 2, q = (others < MOST ? others : MOST) - between(2, 99);
    const int64_t total = q * (q + 1) + sign;
    for (int64_t i = 0; i < others; i++) wage[i] = 1, skill[i] = (total + i) / others;
    wage[others] = q + 1, skill[others] = q;
    wage[others + 1] = q + 2, skill[others + 1] = q + 1;
    put_all((total + q) * (q + 1) / q + 2);
}

static void near_costs_a(void) { near_costs(-1); }
static void near_costs_b(void) { near_costs(1); }

int main(const int argument_count, char **const arguments) {
    static const Shape SHAPES[] = {{"tiny", NULL, tiny},
                                   {"mixed", NULL, mixed},
                                   {"random", "typical", random_people},
                                   {"everyone", "typical", everyone},
                                   {"close_rates", "typical", close_rates},
                                   {"extreme", "hard", extreme},
                                   {"corners", "hard", corners},
                                   {"equal_rates", "hard", equal_rates},
                                   {"flat_optimum", "hard", flat_optimum},
                                   {"near_costs_a", "hard", near_costs_a},
                                   {"near_costs_b", "hard", near_costs_b},
                                   {NULL, NULL, NULL}};
    return generate(SHAPES, argument_count, arguments);
}
