/* limit SECONDS MEMORY_MB STACK_KB REPORT COMMAND...
 * Runs a command as a judge would, and writes "ENDING CODE CPU_MS PEAK_KB" to the file REPORT. The
 * ending is exit, signal, output or time, whose code is late, computing or waiting. A memory or
 * stack limit of 0 is left as it is.
 *
 * limit SECONDS MEMORY_MB STACK_KB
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
enum { OUTPUT_MB = 16, HELPER_FAILED = 125 };

extern char **environ;
static volatile sig_atomic_t child, stopped_by;
static bool probing;

static void require(const bool succeeded, const char *const what) {
    if (succeeded) return;
    perror(what);
    exit(HELPER_FAILED);
}

static void stop_child(const int signal_number) {
    stopped_by = signal_number;
    if (child > 0) kill(-child, SIGKILL);
}

/* Sets a limit, or comes as near to it as the caller's own allows. */
static bool cap(const int resource, const rlim_t soft, const rlim_t hard) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0) return false;
    if (limit.rlim_max > hard) limit.rlim_max = hard;
    limit.rlim_cur = soft < limit.rlim_max ? soft : limit.rlim_max;
    return setrlimit(resource, &limit) == 0 && limit.rlim_cur == soft;
}

/* Some systems take this limit and ignore it, so a probe tries to exceed it. */
static bool cap_memory(const rlim_t bytes) {
    static void *volatile block;
    if (!cap(RLIMIT_AS, bytes, bytes)) return false;
    if (probing) block = malloc((size_t)(2 * bytes));
    return block == NULL;
}

/* The command inherits these. The kernel's count of CPU time is rough, so it gets a second more. */
static void set_limits(const rlim_t seconds, const rlim_t memory, const rlim_t stack) {
    cap(RLIMIT_CORE, 0, 0);
    if (!cap(RLIMIT_CPU, seconds + 1, seconds + 2) && probing) printf("CPU time, ");
    if (!cap(RLIMIT_FSIZE, OUTPUT_MB * MB, OUTPUT_MB * MB) && probing) printf("output, ");
    if (stack && !cap(RLIMIT_STACK, stack, stack) && probing) printf("stack, ");
    if (memory && !cap_memory(memory) && probing) printf("memory, ");
    signal(SIGXCPU, SIG_DFL);
    signal(SIGXFSZ, SIG_DFL);
}

/* Returns the command's wait status. It gets a process group of its own, so one kill takes all
 * that it starts. Unlike fork, posix_spawn adds next to nothing to the CPU time measured. */
static int run(char *const *const command, const rlim_t seconds) {
    static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGALRM};
    for (size_t i = 0; i < sizeof SIGNALS / sizeof *SIGNALS; i++) signal(SIGNALS[i], stop_child);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    pid_t started = 0;
    errno = posix_spawnp(&started, command[0], NULL, &attributes, command, environ);
    require(errno == 0, command[0]);
    child = started;
    if (stopped_by) stop_child(stopped_by);
    alarm((unsigned)(2 * seconds + 2)); /* a program that sleeps uses no CPU time */

    int status = 0;
    while (waitpid(child, &status, 0) < 0) require(errno == EINTR, "waitpid");
    kill(-child, SIGKILL);
    return status;
}

static void write_report(const char *const path, const int status, const rlim_t seconds) {
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    const double cpu_ms = (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1e3 +
                          (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e3;
#ifdef __APPLE__
    usage.ru_maxrss /= KB; /* bytes there, kilobytes elsewhere */
#endif
    FILE *const report = fopen(path, "w");
    require(report != NULL, path);
    const int killer = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    if (killer == SIGXFSZ) {
        fprintf(report, "output %d", OUTPUT_MB);
    } else if (killer == SIGXCPU || cpu_ms > (double)seconds * 1e3) {
        fprintf(report, "time %s", killer == SIGXCPU || killer == SIGKILL ? "computing" : "late");
    } else if (stopped_by == SIGALRM) {
        fprintf(report, "time waiting");
    } else if (killer) {
        fprintf(report, "signal %d", killer);
    } else {
        fprintf(report, "exit %d", WEXITSTATUS(status));
    }
    fprintf(report, " %.2f %ld\n", cpu_ms, usage.ru_maxrss);
    require(fclose(report) == 0, path);
}

int main(const int count, char **const arguments) {
    probing = count == 4;
    if (!probing && count < 6) {
        fputs("usage: limit SECONDS MEMORY_MB STACK_KB [REPORT COMMAND...]\n", stderr);
        return HELPER_FAILED;
    }
    const rlim_t seconds = strtoul(arguments[1], NULL, 10);
    set_limits(seconds, strtoul(arguments[2], NULL, 10) * MB, strtoul(arguments[3], NULL, 10) * KB);
    if (probing) return 0;
    const int status = run(arguments + 5, seconds);
    if (stopped_by && stopped_by != SIGALRM) return 128 + stopped_by;
    write_report(arguments[4], status, seconds);
    return 0;
}
