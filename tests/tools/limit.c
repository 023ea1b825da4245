/* limit SECONDS MEMORY_MB STACK_KB STDIN STDOUT STDERR COMMAND...
 * Runs a command as a judge would, and prints "ENDING CODE CPU_MS PEAK_KB". The ending is exit,
 * signal, time or output. A memory or stack limit of 0 means none.
 *
 * limit --can-cap-memory
 * Succeeds if this system enforces a limit on address space; macOS, for one, does not. */
#include "../lib/posix.h"

#include <errno.h>
#include <string.h>
#include <sys/resource.h>

enum { KB = 1024, MB = KB * KB, OUTPUT_MB = 16 };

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

static void redirect(const int descriptor, const char *const path, const int flags) {
    const int file = open(path, flags, 0666);
    require(file >= 0 && dup2(file, descriptor) >= 0, path);
    close(file);
}

/* A limit that cannot be set is one that the caller's own limits already undercut. */
static void start_command(const rlim_t seconds, char **const arguments) {
    const rlim_t memory = strtoul(arguments[2], NULL, 10) * MB;
    const rlim_t stack = strtoul(arguments[3], NULL, 10) * KB;
    redirect(0, arguments[4], O_RDONLY);
    redirect(1, arguments[5], O_WRONLY | O_CREAT | O_TRUNC);
    redirect(2, arguments[6], O_WRONLY | O_CREAT | O_TRUNC);
    cap(RLIMIT_CORE, 0, 0);
    cap(RLIMIT_CPU, seconds, seconds + 1);
    cap(RLIMIT_FSIZE, (rlim_t)OUTPUT_MB * MB, (rlim_t)OUTPUT_MB * MB);
    if (stack) cap(RLIMIT_STACK, stack, stack);
    if (memory) cap(RLIMIT_AS, memory, memory);
    signal(SIGXCPU, SIG_DFL);
    signal(SIGXFSZ, SIG_DFL);
    become(arguments + 7);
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

    /* The command gets a process group of its own, so one kill takes all that it started. */
    static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGALRM};
    for (size_t i = 0; i < sizeof SIGNALS / sizeof *SIGNALS; i++) signal(SIGNALS[i], stop_child);
    child = fork();
    require(child >= 0, "fork");
    setpgid(child, child);
    if (child == 0) start_command(seconds, arguments);
    if (stopped_by) stop_child(stopped_by);
    alarm((unsigned)(2 * seconds + 2)); /* a program that sleeps uses no CPU time */

    int status = 0;
    while (waitpid(child, &status, 0) < 0) require(errno == EINTR, "waitpid");
    kill(-child, SIGKILL);
    if (stopped_by && stopped_by != SIGALRM) return 128 + stopped_by;
    print_report(status, seconds);
    return 0;
}
