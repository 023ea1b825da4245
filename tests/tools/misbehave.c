/* Stands in for a solution in the runner's tests, and does what the first word of its input says.
 */
#define _XOPEN_SOURCE 700
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

static char order[16];

static bool told(const char *const word) { return strcmp(order, word) == 0; }

/* Starts a second process, which says so on descriptor 9, and both wait to be killed. */
static void linger(void) {
    if (fork() == 0) dprintf(9, "lingering\n");
    pause();
}

int main(void) {
    static void *volatile block;
    static volatile unsigned turns;
    struct rlimit cpu;
    if (scanf("%15s", order) != 1 || getrlimit(RLIMIT_CPU, &cpu) != 0) return 2;
    if (told("abort")) abort();
    if (told("linger")) linger();
    if (told("chatter")) fputs("just chatting\n", stderr);
    if (told("take_48_mb") && !(block = malloc((size_t)48 << 20))) return 4;
    if (told("take_65_mb") && !(block = malloc((size_t)65 << 20))) return 4;
    while (told("spin")) turns++;
    while (told("flood")) printf("%4096d\n", 7);
    if (told("tell_limit")) return fprintf(stderr, "limit of %ld s\n", (long)cpu.rlim_cur) < 0;
    puts("7");
    return told("exit_3") ? 3 : 0;
}
