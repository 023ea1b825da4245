/* terminal COMMAND...
 * Runs the command at a terminal: types standard input there, never ends it, and copies what the
 * command prints. Exits as the command does. */
#include "../lib/posix.h"

#include <termios.h>

int main(const int count, char **const arguments) {
    require_usage(count > 1, "terminal COMMAND...");
    const int outside = posix_openpt(O_RDWR | O_NOCTTY);
    require(outside >= 0 && grantpt(outside) == 0 && unlockpt(outside) == 0, "posix_openpt");
    const int inside = open(ptsname(outside), O_RDWR | O_NOCTTY);
    struct termios modes;
    require(inside >= 0 && tcgetattr(inside, &modes) == 0, "tcgetattr");
    modes.c_lflag &= ~(tcflag_t)ECHO;
    modes.c_oflag &= ~(tcflag_t)OPOST;
    require(tcsetattr(inside, TCSANOW, &modes) == 0, "tcsetattr");

    const pid_t child = fork();
    require(child >= 0, "fork");
    if (child == 0) {
        dup2(inside, 0);
        dup2(inside, 1);
        become(arguments + 1);
    }
    close(inside);
    char text[512];
    const size_t typed = fread(text, 1, sizeof text, stdin);
    require(typed == 0 || write(outside, text, typed) == (ssize_t)typed, "write");
    for (ssize_t got = 0; (got = read(outside, text, sizeof text)) > 0;)
        fwrite(text, 1, (size_t)got, stdout);
    int status = 0;
    waitpid(child, &status, 0);
    return exit_code(status);
}
