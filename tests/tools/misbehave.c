/* Stands in for a solution in the runner's tests: it does what the last word of its input says,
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
static bool told_to(const char *const verb) { return strstr(order, verb) == order; }
static int order_number(void) { return (int)strtol(strchr(order, '_') + 1, NULL, 10); }

/* Starts a second process, which says so on descriptor 9, and both wait to be killed. */
static void linger(void) {
    if (fork() == 0) dprintf(9, "lingering\n");
    pause();
}

/* Only in a session that a test made for the runner: any other is led by the user's shell. */
static void signal_runner(const int number) {
    const char *const session = getenv("TEST_SESSION");
    if (!session || strtol(session, NULL, 10) != getsid(0)) abort();
    kill(-getsid(0), number);
    dprintf(9, "outlived the signal\n");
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
    for (int line = 1; line <= 20; line++) {
        printf("answer %d\n", line);
        fprintf(stderr, "line %d\n", line);
    }
    fflush(stdout);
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

static void tell_limit(const char *const name, const int resource, const rlim_t unit) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0) abort();
    fprintf(stderr, "%s: %.15g\n", name, (double)limit.rlim_cur / (double)unit);
}

static void tell_limits(void) {
    tell_limit("seconds of CPU", RLIMIT_CPU, 1);
    tell_limit("bytes of core", RLIMIT_CORE, 1);
    tell_limit("MB of output", RLIMIT_FSIZE, 1 << 20);
    tell_limit("MB of memory", RLIMIT_AS, 1 << 20);
    tell_limit("MB of stack", RLIMIT_STACK, 1 << 20);
}

/* Fails if an earlier run has left a hidden folder here, and leaves one. */
static void litter(void) {
    if (mkdir(".litter", 0700) != 0) abort();
}

static void burn(const clock_t milliseconds) {
    while (clock() < CLOCKS_PER_SEC / 1000 * milliseconds) continue;
}

static void set_own_stack(void) {
    const struct rlimit stack = {64 << 20, 64 << 20};
    if (setrlimit(RLIMIT_STACK, &stack) != 0) abort();
}

int main(void) {
    static void *volatile block;
    static volatile double turns;
    while (scanf("%31s", order) == 1) continue;
    if (told("tell_limits")) tell_limits();
    if (told("own_stack")) set_own_stack();
    if (told("chatter")) fputs("just chatting\n", stderr);
    if (told("linger")) linger();
    if (told("descend")) turns = descend(1000000);
    if (told("descend_forever")) turns = descend(-1);
    if (told_to("fill_")) fill((size_t)order_number());
    if (told("local_200_mb")) turns = first_of_a_local();
    if (told("babble")) babble();
    if (told("litter")) litter();
    if (told("fault")) raise(SIGSEGV);
    if (told("stopped_early")) raise(SIGXCPU);
    if (told("kill_itself")) raise(SIGKILL);
    if (told("send_1")) signal(SIGHUP, SIG_DFL); /* undoes nohup, as GNU timeout does */
    if (told_to("send_")) signal_runner(order_number());
    if (should_crash()) abort();
    if (told_to("burn_")) burn(order_number());
    if (told_to("sleep_")) sleep((unsigned)order_number());
    if (told_to("take_")) block = malloc((size_t)order_number() << 20);
    if (told_to("take_") && !block) return 4;
    const bool to_file = told("use_a_file") || told("flood_file");
    if (to_file && !freopen("output.txt", "w", stdout)) return 2;
    if (told("silence")) return 0;
    if (told("empty_line")) return puts("") < 0;
    if (told("heading")) puts("Output:");
    if (told("dashes")) puts("-----");
    if (told("en_dash")) fputs("\342\200\223", stdout);
    if (told("zero_byte")) putchar(0);
    if (told("two_lines")) puts("7");
    while (told("spin")) turns = cos(turns); /* which needs -lm */
    while (told("flood") || told("flood_file")) printf("%4096d\n", 7);
    while (told("flood_stderr")) fprintf(stderr, "%4096d\n", 7);
    puts(told("untidy") ? "\r\n \t7 \r\n" : "7");
    fflush(stdout);
    if (told("abort")) abort();
    if (told_to("exit_")) return order_number();
    return 0;
}
