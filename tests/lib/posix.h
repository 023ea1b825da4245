/* What the tools that start other programs share. Include it first. */
#define _XOPEN_SOURCE 700
#define _DARWIN_C_SOURCE
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { TOOL_FAILED = 125 };

static inline void require(const bool succeeded, const char *const what) {
    if (succeeded) return;
    perror(what);
    exit(TOOL_FAILED);
}

static inline void require_usage(const bool followed, const char *const usage) {
    if (followed) return;
    fprintf(stderr, "usage: %s\n", usage);
    exit(TOOL_FAILED);
}

static inline void become(char **const command) {
    execvp(command[0], command);
    require(false, command[0]);
}

/* A wait status as a shell would report it. */
static inline int exit_code(const int status) {
    return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}
