/* A libc that stores one setting, reads it back, and never applies it. Use with LD_PRELOAD.
 *
 * DEAF_TO is "WORD MASK": WORD is 0 to 3 for c_iflag, c_oflag, c_cflag and c_lflag, or 4 for c_cc,
 * where MASK is an index. The terminal keeps the value that it had. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <termios.h>

static struct termios asked;
static int was_asked;

static void copy_setting(struct termios *to, const struct termios *from)
{
    tcflag_t *words[] = {&to->c_iflag, &to->c_oflag, &to->c_cflag, &to->c_lflag};
    const tcflag_t sources[] = {from->c_iflag, from->c_oflag, from->c_cflag, from->c_lflag};
    unsigned word, mask;

    if (sscanf(getenv("DEAF_TO"), "%u %u", &word, &mask) != 2)
        abort();
    if (word == 4)
        to->c_cc[mask] = from->c_cc[mask];
    else
        *words[word] = (*words[word] & ~mask) | (sources[word] & mask);
}

static int real_tcgetattr(int fd, struct termios *settings)
{
    int (*real)(int, struct termios *) = dlsym(RTLD_NEXT, "tcgetattr");
    return real(fd, settings);
}

int tcgetattr(int fd, struct termios *settings)
{
    int status = real_tcgetattr(fd, settings);

    if (status == 0 && was_asked)
        copy_setting(settings, &asked);
    return status;
}

int tcsetattr(int fd, int when, const struct termios *settings)
{
    int (*real)(int, int, const struct termios *) = dlsym(RTLD_NEXT, "tcsetattr");
    struct termios current, applied = *settings;

    /* Descriptors 0 to 2 are the agent's own console, which must go on working. */
    if (fd > 2 && real_tcgetattr(fd, &current) == 0) {
        copy_setting(&applied, &current);
        asked = *settings;
        was_asked = 1;
    }
    return real(fd, when, &applied);
}
