/* Makes one libc call for each line of "NAME NUMBER STRUCT", where STRUCT is in hexadecimal, and
 * prints "ERRNO RESULT STRUCT". The calls that need a terminal use the pty of the last "open". */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#define IS(call) (strcmp(name, #call) == 0)
#define GETTER(call) if (IS(call)) return call(attrs)
#define SETTER(call) if (IS(call)) return call(attrs, number)

static int master = -1, slave = -1;

static long long call(const char *name, long long number, struct termios *attrs)
{
    GETTER(cfgetispeed);
    GETTER(cfgetospeed);
    SETTER(cfsetispeed);
    SETTER(cfsetospeed);
    SETTER(cfsetspeed);
#ifdef BAUD_MAX
    GETTER(cfgetibaud);
    GETTER(cfgetobaud);
    SETTER(cfsetibaud);
    SETTER(cfsetobaud);
    SETTER(cfsetbaud);
#endif
    if (IS(cfmakeraw))
        return cfmakeraw(attrs), 0;
    if (IS(tcgetattr))
        return tcgetattr(slave, attrs);
    if (IS(tcsetattr))
        return tcsetattr(slave, number, attrs);
    if (!IS(open))
        abort();
    close(master);
    close(slave);
    master = posix_openpt(O_RDWR | O_NOCTTY);
    if (master < 0 || grantpt(master) || unlockpt(master))
        return -1;
    slave = open(ptsname(master), O_RDWR | O_NOCTTY);
    return slave < 0 ? -1 : 0;
}

int main(void)
{
    char name[32];
    long long number;
    struct termios attrs;
    unsigned char *bytes = (unsigned char *)&attrs;

    while (scanf("%31s %lld ", name, &number) == 2) {
        for (size_t i = 0; i < sizeof attrs; i++)
            if (scanf("%2hhx", &bytes[i]) != 1)
                return 1;
        long long result = call(name, number, &attrs);
        printf("%d %lld ", result == -1 ? errno : 0, result);
        for (size_t i = 0; i < sizeof attrs; i++)
            printf("%02x", bytes[i]);
        printf("\n");
        fflush(stdout);
    }
    return 0;
}
