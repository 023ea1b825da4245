/* Stands in for a solution in the runner's tests: it does what the first word of its input says,
 * and prints 7. GLOBAL_MB sizes a global array. */
#define _XOPEN_SOURCE 700
#include <math.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#ifdef GLOBAL_MB
char global[(size_t)GLOBAL_MB << 20];
#endif
static char order[32];

static bool told(const char *const word) { return strcmp(order, word) == 0; }

/* Starts a second process, which says so on descriptor 9, and both wait to be killed. */
static void linger(void) {
    if (fork() == 0) dprintf(9, "lingering\n");
    pause();
}

/* NOLINTNEXTLINE(misc-no-recursion): a deep stack is the point */
static int descend(const int depth) {
    const volatile int here = depth;
    return depth == 0 ? 0 : descend(depth - 1) ^ here;
}

static void fill(const size_t megabytes) {
    volatile char *const bytes = malloc(megabytes << 20);
    if (!bytes) abort();
    for (size_t i = 0; i < megabytes << 20; i += 4096) bytes[i] = 1;
    free((char *)bytes);
}

static char first_of_a_local(void) {
    volatile char local[200 << 20];
    local[0] = 0;
    return local[0];
}

/* The assertion of a program that prints many lines, and then one very long one. */
static void babble(void) {
    for (int line = 1; line <= 20; line++) fprintf(stderr, "line %d\n", line);
    fprintf(stderr, "%0500d the last words\n", 0);
    abort();
}

/* Each of these holds on about half the runs. */
static bool should_crash(void) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    if (told("crash_by_clock")) return now.tv_nsec / 1000 % 2;
    if (told("crash_by_address")) return (uintptr_t)&now / 4096 % 2;
    return told("crash_by_turns") && rmdir("../crashed") != 0 && mkdir("../crashed", 0700) == 0;
}

static void tell_limits(void) {
    struct rlimit cpu, core;
    if (getrlimit(RLIMIT_CPU, &cpu) != 0 || getrlimit(RLIMIT_CORE, &core) != 0) abort();
    fprintf(stderr, "stopped at %ld s, core limit %ld\n", (long)cpu.rlim_cur, (long)core.rlim_cur);
}

static void set_own_stack(void) {
    const struct rlimit stack = {64 << 20, 64 << 20};
    if (setrlimit(RLIMIT_STACK, &stack) != 0) abort();
}

int main(void) {
    static void *volatile block;
    static volatile double turns;
    if (scanf("%31s", order) != 1) return 2;
    if (told("tell_limit")) tell_limits();
    if (told("own_stack")) set_own_stack();
    if (told("chatter")) fputs("just chatting\n", stderr);
    if (told("linger")) linger();
    if (told("descend")) turns = descend(1000000);
    if (told("descend_forever")) turns = descend(-1);
    if (told("fill_67_mb")) fill(67);
    if (told("fill_300_mb")) fill(300);
    if (told("local_200_mb")) turns = first_of_a_local();
    if (told("babble")) babble();
    if (told("fault")) raise(SIGSEGV);
    if (told("stopped_early")) raise(SIGXCPU);
    if (should_crash()) abort();
    while (told("burn_900_ms") && clock() < CLOCKS_PER_SEC / 10 * 9) continue;
    while (told("burn_1200_ms") && clock() < CLOCKS_PER_SEC / 10 * 12) continue;
    if (told("take_48_mb")) block = malloc((size_t)48 << 20);
    if (told("take_65_mb")) block = malloc((size_t)65 << 20);
    if (told("take_100_mb")) block = malloc((size_t)100 << 20);
    if (strstr(order, "take") && !block) return 4;
    if (told("use_a_file") && !freopen("output.txt", "w", stdout)) return 2;
    if (told("silence")) return 0;
    if (told("en_dash")) fputs("\342\200\223", stdout);
    if (told("zero_byte")) putchar(0);
    while (told("spin")) turns = cos(turns); /* which needs -lm */
    while (told("flood")) printf("%4096d\n", 7);
    puts(told("crlf") ? "7\r" : "7");
    fflush(stdout);
    if (told("abort")) abort();
    if (told("exit_124")) return 124;
    return told("exit_3") ? 3 : 0;
}
