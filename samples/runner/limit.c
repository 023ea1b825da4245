/* limit SECONDS DEADLINE MEMORY_MB STACK_KB REPORT COMMAND...
 * Runs a command as a judge would, and writes "ENDING CODE CPU_MS RESIDENT_KB" to the file REPORT.
 * The ending is exit, signal, output or time, whose code is late, computing or waiting. A crash
 * after the time is over ends in late_exit or late_signal. SECONDS are of CPU time, and the
 * DEADLINE's are by the clock. A deadline, memory or stack of 0 is no limit.
 *
 * limit SECONDS DEADLINE MEMORY_MB STACK_KB
 * Prints which of the limits this system cannot set.
 *
 * This is C because a watchdog in sh leaves processes behind. */
#define _XOPEN_SOURCE 700
#define _DARWIN_C_SOURCE
#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define KB ((rlim_t)1024)
#define MB (KB * KB)
enum { OUTPUT_MB = 16, LAST_SIGNAL = 31, HELPER_FAILED = 125, INTERRUPTED = 130 };

extern char **environ;
static volatile sig_atomic_t child, stopped_by;

typedef struct {
    rlim_t seconds, memory, stack; /* the last two in bytes */
} Limits;
typedef struct {
    bool time, output, memory, stack;
} Held;

static void require(const bool succeeded, const char *const what) {
    if (succeeded) return;
    perror(what);
    exit(HELPER_FAILED);
}

/* ---- The limits, which the command inherits ---- */

/* Sets a limit, or comes as near to it as the caller's own allows. Returns what it set, or 0. */
static rlim_t cap(const int resource, const rlim_t soft, const rlim_t hard) {
    struct rlimit limit;
    const int unknown = getrlimit(resource, &limit);
    if (unknown) return 0;
    if (limit.rlim_max > hard) limit.rlim_max = hard;
    limit.rlim_cur = soft < limit.rlim_max ? soft : limit.rlim_max;
    const int refused = setrlimit(resource, &limit);
    return refused ? 0 : limit.rlim_cur;
}

/* Only the soft limit is set, so a program may set its own stack; the memory's cap still holds. */
static bool cap_stack(const rlim_t bytes) {
    const rlim_t shortfall = 16 * KB; /* macOS allows a page less than 64 MB */
    return cap(RLIMIT_STACK, bytes, RLIM_INFINITY) >= bytes - shortfall;
}

static Held set_limits(const Limits limits) {
    const rlim_t seconds = limits.seconds + 1; /* the kernel's count of CPU time is rough */
    const rlim_t output = OUTPUT_MB * MB, memory = limits.memory;
    Held held = {true, true, true, true};
    cap(RLIMIT_CORE, 1, 1); /* too little for a file; and unlike 0, it stops a piped dump too */
    held.time = cap(RLIMIT_CPU, seconds, seconds + 1) == seconds;
    held.output = cap(RLIMIT_FSIZE, output, output) == output;
    if (limits.stack) held.stack = cap_stack(limits.stack);
    if (memory) held.memory = cap(RLIMIT_AS, memory, memory) == memory;
    return held;
}

/* Some systems take the limit on memory and ignore it, and some runtimes reserve all of it. */
static void print_missing(const Limits limits, const Held held) {
    static void *volatile little, *volatile too_much;
    little = malloc(MB);
    if (limits.memory) too_much = malloc((size_t)(2 * limits.memory));
    if (!held.time) printf("CPU time, ");
    if (!held.output) printf("output, ");
    if (!held.stack) printf("stack, ");
    if (!held.memory || too_much || !little) printf("memory, ");
}

/* ---- The run ---- */

static void stop_child(const int signal_number) {
    stopped_by = signal_number;
    if (child > 0) kill(-child, SIGKILL);
}

/* Of the caller's signal state only an ignored hang-up stays, for nohup. The command inherits the
 * result, less the handlers. Pauses are ignored: a paused helper would miss the deadline, and a
 * command just leaving the runner's process group would stop where `fg` cannot reach it. */
static void set_signals(void) {
    static const int ENDINGS[] = {SIGINT, SIGTERM, SIGQUIT, SIGALRM};
    for (int number = SIGHUP + 1; number <= LAST_SIGNAL; number++) signal(number, SIG_DFL);
    for (size_t i = 0; i < sizeof ENDINGS / sizeof *ENDINGS; i++) signal(ENDINGS[i], stop_child);
    if (signal(SIGHUP, SIG_IGN) != SIG_IGN) signal(SIGHUP, stop_child);
    signal(SIGTSTP, SIG_IGN);
    signal(SIGTTIN, SIG_IGN);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
}

/* Returns the command's wait status. It gets a process group of its own, so one kill takes all
 * that it starts. Unlike fork, posix_spawn adds next to nothing to the CPU time measured. */
static int run(char *const *const command, const unsigned deadline) {
    set_signals();
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    pid_t started = 0;
    errno = posix_spawnp(&started, command[0], NULL, &attributes, command, environ);
    require(errno == 0, command[0]);
    child = started;
    signal(SIGTTOU, SIG_IGN); /* only now: a command that ignores it can change the terminal */
    if (stopped_by) stop_child(stopped_by);
    alarm(deadline); /* a program that sleeps uses no CPU time */

    int status = 0;
    while (waitpid(child, &status, 0) < 0) require(errno == EINTR, "waitpid");
    kill(-child, SIGKILL);
    return status;
}

/* ---- The report ---- */

static double milliseconds(const struct timeval time) {
    return (double)time.tv_sec * 1e3 + (double)time.tv_usec / 1e3;
}

static void print_ending(FILE *const report, const int status, const bool over_time) {
    const int killer = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    const char *const late = over_time ? "late_" : "";
    if (killer == SIGXFSZ) {
        fprintf(report, "output %d", OUTPUT_MB);
    } else if (killer == SIGXCPU || (over_time && killer == SIGKILL)) {
        fprintf(report, "time computing");
    } else if (over_time && status == 0) {
        fprintf(report, "time late");
    } else if (stopped_by == SIGALRM && killer == SIGKILL) {
        /* If the helper was held up, the alarm can come when the command has long ended. */
        fprintf(report, "time waiting");
    } else if (killer) {
        fprintf(report, "%ssignal %d", late, killer);
    } else {
        fprintf(report, "%sexit %d", late, WEXITSTATUS(status));
    }
}

static void write_report(const char *const path, const int status, const rlim_t seconds) {
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    const double cpu_ms = milliseconds(usage.ru_utime) + milliseconds(usage.ru_stime);
#ifdef __APPLE__
    usage.ru_maxrss /= KB; /* bytes there, kilobytes elsewhere */
#endif
    FILE *const report = fopen(path, "w");
    require(report != NULL, path);
    print_ending(report, status, cpu_ms > (double)seconds * 1e3);
    fprintf(report, " %.2f %ld\n", cpu_ms, usage.ru_maxrss);
    const int unwritten = fclose(report);
    require(!unwritten, path);
}

int main(const int count, char **const arguments) {
    enum { SECONDS = 1, DEADLINE, MEMORY_MB, STACK_KB, REPORT, COMMAND };
    const bool probing = count == REPORT;
    if (!probing && count <= COMMAND) {
        fputs("usage: limit SECONDS DEADLINE MEMORY_MB STACK_KB [REPORT COMMAND...]\n", stderr);
        return HELPER_FAILED;
    }
    const Limits limits = {
        .seconds = strtoul(arguments[SECONDS], NULL, 10),
        .memory = strtoul(arguments[MEMORY_MB], NULL, 10) * MB,
        .stack = strtoul(arguments[STACK_KB], NULL, 10) * KB,
    };
    const Held held = set_limits(limits);
    if (probing) {
        print_missing(limits, held);
        return 0;
    }
    const unsigned deadline = (unsigned)strtoul(arguments[DEADLINE], NULL, 10);
    const int status = run(arguments + COMMAND, deadline);
    if (stopped_by && stopped_by != SIGALRM) return INTERRUPTED;
    write_report(arguments[REPORT], status, limits.seconds);
    return 0;
}
