/* peak REPORT COMMAND...
 * Runs a command with no limit on its stack, and ends as it does. Writes "PEAK_KB STACK_KB" to the
 * file REPORT: the most address space that it held, touched or not, and the size of its stack.
 *
 * Only Linux builds this. It keeps both figures in /proc just while a process lives, so the command
 * is traced, and read at its exit. Where tracing is not allowed, there is no report. */
#define _XOPEN_SOURCE 700
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ptrace.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { HELPER_FAILED = 125 };

/* Threads must not inflate the figure: glibc gives each a stack as large as the limit, unless there
 * is none, and reserves a heap for each only if it finds the room. */
static void become(char *const *const command) {
    const struct rlimit no_limit = {RLIM_INFINITY, RLIM_INFINITY};
    setrlimit(RLIMIT_STACK, &no_limit);
    setenv("MALLOC_ARENA_MAX", "1", 1);
    ptrace(PTRACE_TRACEME, 0, NULL, NULL);
    execv(command[0], command);
    _exit(HELPER_FAILED);
}

/* One figure from the status of a process, or 0. */
static int64_t read_kb(const pid_t process, const char *const label) {
    char path[64], line[256];
    snprintf(path, sizeof path, "/proc/%d/status", (int)process);
    FILE *const status = fopen(path, "r");
    if (!status) return 0;
    int64_t kb = 0;
    while (fgets(line, sizeof line, status))
        if (strstr(line, label) == line) kb = strtoll(line + strlen(label), NULL, 10);
    fclose(status);
    return kb;
}

static void write_report(const char *const path, const pid_t process) {
    FILE *const report = fopen(path, "w");
    if (!report) return;
    const int64_t peak_kb = read_kb(process, "VmPeak:"), stack_kb = read_kb(process, "VmStk:");
    fprintf(report, "%" PRId64 " %" PRId64 "\n", peak_kb, stack_kb);
    fclose(report);
}

/* Returns the child's last wait status. It stops with SIGTRAP at its start and at its exit; any
 * other signal is its own, and is passed on. */
static int follow(const pid_t child, const char *const report) {
    int status = 0;
    waitpid(child, &status, 0);
    ptrace(PTRACE_SETOPTIONS, child, NULL, (intptr_t)PTRACE_O_TRACEEXIT);
    intptr_t own_signal = 0;
    while (WIFSTOPPED(status)) {
        ptrace(PTRACE_CONT, child, NULL, own_signal);
        waitpid(child, &status, 0);
        const bool exiting = status >> 16 == PTRACE_EVENT_EXIT;
        if (exiting) write_report(report, child);
        own_signal = exiting ? 0 : WSTOPSIG(status);
    }
    return status;
}

int main(const int count, char **const arguments) {
    enum { REPORT = 1, COMMAND };
    if (count <= COMMAND) {
        fputs("usage: peak REPORT COMMAND...\n", stderr);
        return HELPER_FAILED;
    }
    const pid_t child = fork();
    if (child < 0) return HELPER_FAILED;
    if (child == 0) become(arguments + COMMAND);
    const int status = follow(child, arguments[REPORT]);
    return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}
