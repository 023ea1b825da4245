/* limit SECONDS MEMORY_MB STACK_KB STDIN STDOUT STDERR COMMAND...
 * Runs a command as a judge would, and prints "ENDING CODE CPU_MS PEAK_KB". The ending is exit,
 * signal, time or output. A memory or stack limit of 0 means none.
 *
 * limit --can-cap-memory
 * Succeeds if this system enforces a limit on address space; macOS, for one, does not. */
#include "../lib/posix.h"

#include <errno.h>
#include <spawn.h>
#include <string.h>
#include <sys/resource.h>

enum { KB = 1024, MB = KB * KB, OUTPUT_MB = 16 };

extern char **environ;
static volatile sig_atomic_t child, stopped_by;

static void stop_child(const int signal_number) {
    stopped_by = signal_number;
    if (child > 0) kill(-child, SIGKILL);
}

static bool cap(const int resource, const rlim_t soft, const rlim_t hard) {
    const struct rlimit limit = {soft, hard};
    return setrlimit(resource, &limit) == 0;
}

static bool can_cap_memory(void) {
    static void *volatile block;
    if (!cap(RLIMIT_AS, (rlim_t)64 * MB, (rlim_t)64 * MB)) return false;
    block = malloc((size_t)128 * MB);
    return block == NULL;
}

/* The command inherits these. One that cannot be set is one that the caller's already undercut. */
static void set_limits(const rlim_t seconds, const rlim_t memory, const rlim_t stack) {
    cap(RLIMIT_CORE, 0, 0);
    cap(RLIMIT_CPU, seconds, seconds + 1);
    cap(RLIMIT_FSIZE, (rlim_t)OUTPUT_MB * MB, (rlim_t)OUTPUT_MB * MB);
    if (stack) cap(RLIMIT_STACK, stack, stack);
    if (memory) cap(RLIMIT_AS, memory, memory);
    signal(SIGXCPU, SIG_DFL);
    signal(SIGXFSZ, SIG_DFL);
}

/* The command gets a process group of its own, so one kill takes all that it starts. Unlike fork,
 * posix_spawn adds next to nothing to the CPU time that is measured. */
static pid_t start(char *const *const files, char *const *const command) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int stream = 0; stream < 3; stream++)
        posix_spawn_file_actions_addopen(&actions, stream, files[stream],
                                         stream ? O_WRONLY | O_CREAT | O_TRUNC : O_RDONLY, 0666);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    pid_t started = 0;
    errno = posix_spawnp(&started, command[0], &actions, &attributes, command, environ);
    require(errno == 0, command[0]);
    return started;
}

static void print_report(const int status, const rlim_t seconds) {
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    const double cpu_ms = (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1e3 +
                          (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e3;
#ifdef __APPLE__
    usage.ru_maxrss /= KB; /* bytes there, kilobytes elsewhere */
#endif
    const int killer = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    if (killer == SIGXFSZ) {
        printf("output %d", OUTPUT_MB);
    } else if (stopped_by == SIGALRM || killer == SIGXCPU || cpu_ms > (double)seconds * 1e3) {
        printf("time 0");
    } else {
        printf("%s %d", killer ? "signal" : "exit", killer ? killer : WEXITSTATUS(status));
    }
    printf(" %.2f %ld\n", cpu_ms, usage.ru_maxrss);
}

int main(const int count, char **const arguments) {
    if (count == 2 && strcmp(arguments[1], "--can-cap-memory") == 0) return !can_cap_memory();
    require_usage(count > 7, "limit SECONDS MEMORY_MB STACK_KB STDIN STDOUT STDERR COMMAND...");
    const rlim_t seconds = strtoul(arguments[1], NULL, 10);
    set_limits(seconds, strtoul(arguments[2], NULL, 10) * MB, strtoul(arguments[3], NULL, 10) * KB);
    static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGALRM};
    for (size_t i = 0; i < sizeof SIGNALS / sizeof *SIGNALS; i++) signal(SIGNALS[i], stop_child);
    child = start(arguments + 4, arguments + 7);
    if (stopped_by) stop_child(stopped_by);
    alarm((unsigned)(2 * seconds + 2)); /* a program that sleeps uses no CPU time */

    int status = 0;
    while (waitpid(child, &status, 0) < 0) require(errno == EINTR, "waitpid");
    kill(-child, SIGKILL);
    if (stopped_by && stopped_by != SIGALRM) return 128 + stopped_by;
    print_report(status, seconds);
    return 0;
}
