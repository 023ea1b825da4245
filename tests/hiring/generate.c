/* Inputs for hiring.c. A full-size one has 500000 candidates. */
#include "../lib/generator.h"

enum { CANDIDATES = 500000, MOST = 20000 };
static const int64_t MAX_BUDGET = INT64_C(10000000000);
static int64_t count, wage[CANDIDATES], skill[CANDIDATES];

static void put_in_order(const int64_t budget, const int64_t *const order) {
    put(count);
    put_last(clamp(budget, 0, MAX_BUDGET));
    for (int64_t i = 0; i < count; i++) {
        put(wage[order ? order[i] : i]);
        put_last(skill[order ? order[i] : i]);
    }
}

static void put_all(const int64_t budget) { put_in_order(budget, NULL); }

static void put_shuffled(const int64_t budget) {
    static int64_t order[CANDIDATES];
    shuffle(order, count);
    put_in_order(budget, order);
}

static void set(const int64_t i, const int64_t its_wage, const int64_t its_skill) {
    wage[i] = its_wage;
    skill[i] = its_skill;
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

/* ---- Random applicants, as untidy as the solution allows ---- */

static int64_t most, own_skill; /* the largest value in this input; the skill last drawn */

/* What a random crew costs at one candidate's rate, rounded either way. Half the time it is a crew
 * that the sweep meets: all who accept the rate, up to some skill. */
static int64_t cost_of_some_crew(void) {
    if (count == 0) return 0;
    const int64_t top = between(0, count - 1), share = one_in(2) ? 4 : between(1, 4);
    const int64_t limit = one_in(2) ? MOST : skill[between(0, count - 1)];
    int64_t total_skill = 0;
    for (int64_t i = 0; i < count; i++) {
        const bool accepts = wage[i] * skill[top] <= wage[top] * skill[i];
        if (accepts && skill[i] <= limit && between(1, 4) <= share) total_skill += skill[i];
    }
    return (total_skill * wage[top] + (one_in(2) ? skill[top] - 1 : 0)) / skill[top];
}

static void tiny(void) {
    const int64_t people = between(one_in(8) ? 0 : 4, 10);
    const int64_t most_wage = any_scale(MOST), small = between(1, 8), style = between(1, 6);
    if (style == 1) {
        draw_close(people, MOST - small, 1);
    } else if (style == 2) {
        draw_up_to(people, most_wage, any_scale(MOST));
    } else {
        draw_up_to(people, small, between(1, 8));
    }
    const int64_t cost = cost_of_some_crew();
    put_all(cost - one_in(5));
}

/* The census's columns end at the squares. */
static int64_t edge_skill(void) {
    if (one_in(2)) return edge(1, most, 128);
    int64_t root = between(1, 141);
    while (root * root > most) root /= 2;
    return clamp(root * root + between(-1, 1), 1, most);
}

/* Its rows start at the rates k/128 and 128/k. */
static int64_t edge_wage(void) {
    if (one_in(2)) return edge(1, most, 128);
    const int64_t k = edge(1, 128, 1);
    const int64_t border = one_in(2) ? own_skill * k / 128 : own_skill * 128 / k;
    return clamp(border + between(-1, 1), 1, MOST);
}

static void put_applicants(const int64_t people) {
    const int64_t skills = any_scale(2 * people), wages = any_scale(2 * people);
    most = one_in(2) ? MOST : any_scale(MOST);
    count = people;
    for (int64_t i = 0; i < count; i++) {
        own_skill = one_of(skills, edge_skill);
        skill[i] = own_skill;
        wage[i] = one_of(wages, edge_wage);
    }
    if (one_in(8)) draw_close(people, MOST - any_scale(MOST - 3), 0);
    const int64_t cost = cost_of_some_crew();
    put_all(one_in(3) ? any_scale(cost + 1) : cost - one_in(5));
}

static void edges(void) { put_applicants(1 + any_scale(120)); }

/* Numbers are printed as thousands and an ending. */
static void mixed(void) {
    const int64_t thousands = any_scale(20);
    put_applicants(thousands * 1000 + (one_in(3) ? 0 : edge(-900, 1, 100)));
}

/* ---- Strictly legal and few ---- */

/* Some low rates come with high skills, so the best crew lets them go. */
static void legal(void) {
    draw(between(6, 9), (const int64_t[]){3, 8}, (const int64_t[]){2, 5});
    for (int64_t i = 0; i < 2; i++) skill[i] = between(15, 25);
    put_shuffled(between(16, 28));
}

static void wide(void) {
    count = between(3, 12);
    for (int64_t i = 0; i < count; i++) {
        wage[i] = one_in(4) ? any_scale(MOST) : edge(MOST / 2, MOST, 1);
        skill[i] = one_in(2) ? any_scale(MOST) : edge(1, MOST, 1);
    }
    put_all(clamp(cost_of_some_crew(), 1, MAX_BUDGET));
}

/* ---- Shapes that come in two sizes ---- */

static void put_random(const int64_t people) {
    draw_up_to(people, MOST, MOST);
    put_all(4000 * people);
}

/* As the rate rises the crew grows, shrinks to nearly nothing, and grows a little larger than
 * before: a third have high skills at low rates, and a third the reverse. */
static void put_two_peaks(const int64_t people) {
    draw_up_to(people, MOST, MOST);
    for (int64_t i = 0; i < count; i++) {
        if (i % 3 == 0) set(i, 9000 + wage[i] % 1000, MOST - skill[i] % 1000);
        if (i % 3 == 1) set(i, MOST - wage[i] % 1000, 100 + skill[i] % 900);
        if (i % 3 == 2) set(i, 8000 + wage[i] % 1000, 1);
    }
    put_all(2000 * people);
}

/* Only one of the two dear candidates fits the budget. With the others' skills adding up to
 * (q(q + 1) + sign) / gap, the two crews differ by 1 / (q(q + 1)), which a double cannot see. */
static void put_near_costs(const int64_t people, const int64_t gap, const int64_t sign) {
    count = people;
    const int64_t others = count - 2;
    int64_t q = clamp(others * gap, 0, MOST) - between(2, 99);
    while (q + gap >= MOST || (q * (q + 1) + sign) % gap != 0) q--;
    const int64_t total = (q * (q + 1) + sign) / gap;
    for (int64_t i = 0; i < others; i++) set(i, 1, (total + i) / others);
    set(others, q + gap, q);
    set(others + 1, q + gap + 1, q + 1);
    put_shuffled((total + q) * (q + gap) / q + 2);
}

static void candidates_5000(void) { put_random(5000); }
static void candidates_5000_two_peaks(void) { put_two_peaks(5000); }
static void candidates_5000_near_a(void) { put_near_costs(5000, 5, -1); }
static void candidates_5000_near_b(void) { put_near_costs(5000, 3, 1); }

static void random_people(void) { put_random(scaled(CANDIDATES)); }
static void two_peaks(void) { put_two_peaks(scaled(CANDIDATES)); }
static void near_costs_a(void) { put_near_costs(scaled(CANDIDATES), 1, -1); }
static void near_costs_b(void) { put_near_costs(scaled(CANDIDATES), 1, 1); }

/* ---- Shapes of the one size that a mistake needs ---- */

/* All together cost exactly the budget, at the rate of the one who has this wage and skill. */
static void put_exact(const int64_t people, const int64_t its_wage, const int64_t its_skill,
                      const int64_t budget) {
    count = people;
    const int64_t others = count - 1, total = budget * its_skill / its_wage - its_skill;
    for (int64_t i = 0; i < others; i++) set(i, 1, (total + i) / others);
    set(others, its_wage, its_skill);
    put_shuffled(budget);
}

/* Each formula in floating point errs on inputs of its own, and by more than a tolerance only where
 * the budget or the total skill is large. These numbers were chosen to fail many at once. */
static void exact_109(void) { put_exact(109, 12351, 3, 8534804488); }
static void exact_129_a(void) { put_exact(129, 19935, 5, 9743793417); }
static void exact_129_b(void) { put_exact(129, 12029, 3, 9920220068); }
static void exact_5000_a(void) { put_exact(5000, 13173, 102, 7947275291); }
static void exact_5000_b(void) { put_exact(5000, 9927, 75, 9811307433); }
static void exact_5000_c(void) { put_exact(5000, 6345, 99, 4225653675); }
static void exact_5000_d(void) { put_exact(5000, 18450, 153, 9890526350); }
static void exact_5000_top(void) { put_exact(5000, MOST, 100, MAX_BUDGET); }
static void exact_101000(void) { put_exact(101000, 6341, 1870, 6809284715); }
static void exact_443000(void) { put_exact(443000, 5507, 5487, 8880681819); }

/* Those of one skill add up to over 2^32. The last candidate has a rate higher by a hair, and can
 * take the place of one of them: that saves 2 in skill, but costs about 9 more. */
static void one_skill(void) {
    draw(215000, (const int64_t[]){1, 1}, (const int64_t[]){MOST, MOST});
    set(count - 2, MOST, MOST - 1);
    set(count - 1, MOST - 1, MOST - 2);
    put_all(count * (MOST + 1) - MOST / 2);
}

/* ---- Full-size shapes ---- */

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
    for (int64_t i = 0; i < count; i++) {
        if (wage[i] == 2) wage[i] = MOST;
        if (skill[i] == 2) skill[i] = MOST;
    }
    put_all(scaled(MAX_BUDGET / 2));
}

/* The textbook's best case: short numbers, and one rate. The census can rule nobody out. */
static void equal_rates(void) {
    draw_up_to(scaled(CANDIDATES), 1, 3);
    for (int64_t i = 0; i < count; i++) set(i, 3 * skill[i], 2 * skill[i]);
    put_all(scaled(2500000));
}

/* Sorted by rate, and each of 100 rates buys a crew of one size: the band holds everyone. One in
 * the middle is the cheapest. */
static void flat_optimum(void) {
    count = scaled(CANDIDATES);
    for (int64_t i = 0; i < count; i++) {
        const int64_t step = i * 100 / count;
        set(i, 10000 - (step == 61), MOST - step * 199);
    }
    put_all(scaled(3000) * 10000);
}

/* The fractions with a skill up to 1300, from 1 downward: bad for a naive sort. Each
 * follows from the two before it, as in any Farey sequence. */
static void falling_rates(void) {
    const int64_t most_skill = 1300;
    count = scaled(CANDIDATES);
    set(0, 1, 1);
    set(1, most_skill - 1, most_skill);
    for (int64_t i = 2; i < count; i++) {
        const int64_t times = (most_skill + skill[i - 2]) / skill[i - 1];
        set(i, times * wage[i - 1] - wage[i - 2], times * skill[i - 1] - skill[i - 2]);
    }
    put_all(scaled(100000000));
}

/* All together cost 1/19999 more than the budget, which is near its largest. Only one candidate
 * has a high rate, so two costs meet in a cross product near 4e18. */
static void just_over(void) {
    draw(scaled(CANDIDATES), (const int64_t[]){1, 9}, (const int64_t[]){19000, MOST});
    set(0, MOST - 2, MOST - 1);
    int64_t total = 0;
    for (int64_t i = 0; i < count; i++) total += skill[i];
    for (int64_t i = 1; (total + 1) % skill[0] != 0; i = i + 1 < count ? i + 1 : 1) {
        skill[i]--;
        total--;
    }
    put_shuffled(total * wage[0] / skill[0]);
}

/* Each asks a little more than the budget, but for `affordable` of them. */
static void put_dear(const int64_t affordable) {
    draw(scaled(CANDIDATES), (const int64_t[]){91, 99}, (const int64_t[]){1, 99});
    for (int64_t i = 0; i < affordable; i++) wage[i] = 90 - i;
    put_shuffled(90);
}

static void all_too_dear(void) { put_dear(0); }
static void only_one(void) { put_dear(20); }

int main(const int argument_count, char **const arguments) {
    static const Shape SHAPES[] = {
        {"tiny", NULL, tiny},
        {"edges", NULL, edges},
        {"mixed", NULL, mixed},
        {"legal", NULL, legal},
        {"wide", NULL, wide},
        {"candidates_5000", "group", candidates_5000},
        {"candidates_5000_two_peaks", "group", candidates_5000_two_peaks},
        {"candidates_5000_near_a", "group", candidates_5000_near_a},
        {"candidates_5000_near_b", "group", candidates_5000_near_b},
        {"exact_109", "group", exact_109},
        {"exact_129_a", "group", exact_129_a},
        {"exact_129_b", "group", exact_129_b},
        {"exact_5000_a", "group", exact_5000_a},
        {"exact_5000_b", "group", exact_5000_b},
        {"exact_5000_c", "group", exact_5000_c},
        {"exact_5000_d", "group", exact_5000_d},
        {"exact_5000_top", "group", exact_5000_top},
        {"exact_101000", "group", exact_101000},
        {"exact_443000", "group", exact_443000},
        {"one_skill", "group", one_skill},
        {"random", "typical", random_people},
        {"everyone", "typical", everyone},
        {"close_rates", "typical", close_rates},
        {"extreme", "hard", extreme},
        {"corners", "hard", corners},
        {"equal_rates", "hard", equal_rates},
        {"flat_optimum", "hard", flat_optimum},
        {"near_costs_a", "hard", near_costs_a},
        {"near_costs_b", "hard", near_costs_b},
        {"two_peaks", "hard", two_peaks},
        {"falling_rates", "hard", falling_rates},
        {"just_over", "hard", just_over},
        {"all_too_dear", "hard", all_too_dear},
        {"only_one", "hard", only_one},
        {NULL, NULL, NULL}};
    return generate(SHAPES, argument_count, arguments);
}
