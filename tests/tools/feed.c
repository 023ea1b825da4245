/* feed SIZE COMMAND...
 * Passes standard input to the command through a pipe, SIZE bytes at a time. Each piece is read
 * before the next is sent, so tokens really are split across reads. Exits as the command does. */
#include "../lib/posix.h"

#include <poll.h>
#include <time.h>

static const struct timespec MOMENT = {0, 200000};

int main(const int count, char **const arguments) {
    static char piece[512]; /* a pipe takes this much at once on any system */
    const size_t size = count > 2 ? strtoul(arguments[1], NULL, 10) : 0;
    require_usage(size > 0 && size <= sizeof piece, "feed SIZE COMMAND...");
    int ends[2], status = 0;
    require(pipe(ends) == 0, "pipe");
    const pid_t child = fork();
    require(child >= 0, "fork");
    if (child == 0) {
        dup2(ends[0], 0);
        close(ends[1]);
        become(arguments + 2);
    }
    for (size_t got = 0; (got = fread(piece, 1, size, stdin)) > 0;) {
        require(write(ends[1], piece, got) == (ssize_t)got, "write");
        for (struct pollfd unread = {ends[0], POLLIN, 0}; poll(&unread, 1, 0) > 0;
             nanosleep(&MOMENT, NULL))
            if (waitpid(child, &status, WNOHANG) == child) return exit_code(status);
    }
    close(ends[1]);
    waitpid(child, &status, 0);
    return exit_code(status);
}
